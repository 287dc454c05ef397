package org.krylov.block;

import org.krylov.score.Decoder;
import org.krylov.score.SeriesModel;

/** What the block estimator learnt. */
public abstract class BlockModel implements SeriesModel {
    BlockModel() {}

    public static BlockModel read(Decoder in) {
        throw new UnsupportedOperationException();
    }
}

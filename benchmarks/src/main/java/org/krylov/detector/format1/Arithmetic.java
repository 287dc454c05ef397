package org.krylov.detector.format1;

import org.krylov.codec.Decoder;
import org.krylov.codec.Encoder;
import org.krylov.detector.SeriesModel;

/** Counts a block model's work. It lies in the model's package, so that the core need not show its operators. */
public final class Arithmetic {
    private Arithmetic() {}

    /**
     * Those of the distances to the landmarks, the prediction and the whitening. Exponentials, states, smoothing and
     * calibration take time too, but are not counted.
     */
    public static long multiplyAddsPerRow(SeriesModel model) {
        Encoder out = new Encoder();
        model.write(out);
        Decoder in = new Decoder(out.toBytes());
        // The training rows come before the panel.
        in.count();
        return Panel.read(in).rungs().stream()
                .map(Rung::operator)
                .mapToLong(operator ->
                        entries(operator.landmarks()) + entries(operator.predictor()) + entries(operator.whitening()))
                .sum();
    }

    private static long entries(float[][] matrix) {
        long count = 0;
        for (float[] row : matrix) {
            count += row.length;
        }
        return count;
    }
}

package org.krylov.series.group;

import java.util.function.LongUnaryOperator;
import org.krylov.run.Monitor;
import org.krylov.series.column.ColumnReader;
import org.krylov.table.Rows;

/** Fills a store of its own with further channels of rows that are stored already. */
final class ExtraChannels {
    private ExtraChannels() {}

    /** Each reader has a slot, and the rows come in the table's order. */
    static void copy(Rows rows, ColumnReader[] readers, SpooledLongs store, Monitor monitor) {
        store.fill(
                (row, block, place) -> {
                    TableReader.requireUnchanged(rows.next());
                    for (int slot = 0; slot < readers.length; slot++) {
                        block[slot][place] = readers[slot].key(rows, row);
                    }
                },
                monitor,
                "Reading the scores");
    }

    /** Moves the rows from the table's order to the places that they have among the tagged ones. */
    static void arrange(SpooledLongs store, SpooledLongs tagged, Monitor monitor) {
        try (SpooledLongs places = new SpooledLongs(1, store.rows(), monitor)) {
            places.fill((row, block, place) -> block[0][place] = row, monitor.serial(), "");
            places.permute(tagged, RowTag.SLOT, RowTag::row, monitor);
            store.permute(places, 0, LongUnaryOperator.identity(), monitor);
        }
    }
}

package org.krylov.series.group;

import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import org.krylov.run.Monitor;
import org.krylov.series.column.ColumnReader;
import org.krylov.table.Rows;

/** Fills a store of its own with further channels of rows that are stored already. */
final class ExtraChannels {
    private ExtraChannels() {}

    /** Each reader has a slot, and the rows come in the table's order. */
    static void copy(Rows rows, ColumnReader[] readers, SpooledLongs store, Monitor monitor) {
        long[][] block = store.newBlock();
        for (int first = 0; first < store.rows(); first += block[0].length) {
            monitor.checkCancelled();
            monitor.progress((double) first / store.rows(), "Reading the scores");
            int count = Math.min(block[0].length, store.rows() - first);
            for (int i = 0; i < count; i++) {
                copyRow(rows, readers, first + i, block, i);
            }
            for (int slot = 0; slot < block.length; slot++) {
                store.write(slot, first, block[slot], count);
            }
        }
    }

    private static void copyRow(Rows rows, ColumnReader[] readers, int row, long[][] block, int place) {
        TableReader.requireUnchanged(rows.next());
        for (int slot = 0; slot < readers.length; slot++) {
            block[slot][place] = readers[slot].key(rows, row);
        }
    }

    /** Moves the rows from the table's order to the places that they have among the tagged ones. */
    static void arrange(SpooledLongs store, SpooledLongs tagged, Monitor monitor) {
        try (SpooledLongs places = new SpooledLongs(1, store.rows(), monitor)) {
            places.scan(0, 0, store.rows(), (first, values, count) -> {
                Arrays.setAll(values, i -> first + i);
                places.write(0, first, values, count);
            });
            places.permute(tagged, RowTag.SLOT, RowTag::row, monitor);
            store.permute(places, 0, LongUnaryOperator.identity(), monitor);
        }
    }
}

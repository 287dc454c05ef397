package org.krylov.settings;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.krylov.run.InputException;

/** What puts a table's rows in order. */
public sealed interface TimeChoice {
    /** The first column that holds dates or times, or else rises evenly; the table's order if there is none. */
    record Automatic() implements TimeChoice {}

    /** The table's own order. */
    record RowOrder() implements TimeChoice {}

    record Named(String column) implements TimeChoice {}

    /** A time that is spread over several columns, of which one holds the date or the year. */
    record Parts(Map<TimePart, String> columns) implements TimeChoice {
        public Parts {
            if (!columns.containsKey(TimePart.DATE) && !columns.containsKey(TimePart.YEAR)) {
                throw new InputException("A time in parts needs a column that holds the date or the year.");
            }
            columns = Collections.unmodifiableMap(new TreeMap<>(columns));
        }
    }
}

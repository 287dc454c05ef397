package org.krylov.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.krylov.run.InputException;
import org.krylov.run.Warnings;
import org.krylov.settings.TableSettings.DateOrder;
import org.krylov.table.Column;
import org.krylov.table.Rows;
import org.krylov.time.DateText;
import org.krylov.time.TimeAxis;

/**
 * The columns whose names are times. A name may tell only a part, as "Jan" and "08:30" do; a column of years or of dates
 * then leads each row.
 */
final class TimeHeaders {
    private static final Pattern YEAR = Pattern.compile("(?i)(?:FY ?)?((?:19|20|21)\\d\\d)(?:\\.0)?");
    private static final Pattern YEAR_AND_MONTH = Pattern.compile("(?i)((?:19|20|21)\\d\\d)[M._]?(0[1-9]|1[0-2])");
    private static final Pattern PREFIX = Pattern.compile("\\p{L}+[ _]");
    private static final Pattern YEAR_NAME = Pattern.compile("(?iu)year|yr|jahr|ann[ée]e|a[ñn]n?o|jaar|rok|год|年");
    private static final Pattern DATE_NAME = Pattern.compile("(?iu)date|day|datum|tag|jour|fecha|data|日");

    private final Kind kind;
    private final int[] positions;
    private final List<String> spellings;
    private final OptionalInt lead;
    private final boolean leadIsNumber;

    /** What a name tells, the fullest first. */
    private enum Kind {
        DATE,
        YEAR,
        PART_OF_YEAR,
        TIME_OF_DAY
    }

    private record Header(int position, Kind kind, String spelling) {}

    private TimeHeaders(List<Column> columns, List<Header> headers) {
        kind = headers.get(0).kind();
        positions = headers.stream().mapToInt(Header::position).toArray();
        spellings = headers.stream().map(Header::spelling).toList();
        lead = IntStream.range(0, columns.size())
                .filter(column -> leads(columns.get(column)))
                .findFirst();
        leadIsNumber = lead.isPresent() && columns.get(lead.getAsInt()).type().isNumeric();
    }

    /** The names of the commonest kind; empty unless at least two are times. */
    static Optional<TimeHeaders> among(List<Column> columns) {
        List<Header> headers = new ArrayList<>();
        DateText date = new DateText();
        for (int column = 0; column < columns.size(); column++) {
            String name = columns.get(column).name().strip();
            int position = column;
            Matcher prefix = PREFIX.matcher(name);
            read(position, name, date)
                    .or(() -> prefix.lookingAt()
                            ? read(position, name.substring(prefix.end()), date)
                                    .filter(header -> header.kind() != Kind.PART_OF_YEAR)
                            : Optional.empty())
                    .ifPresent(headers::add);
        }
        return Arrays.stream(Kind.values())
                .map(kind ->
                        headers.stream().filter(header -> header.kind() == kind).toList())
                .filter(alike -> alike.size() > 1)
                .max(Comparator.comparingInt(List::size))
                .map(alike -> new TimeHeaders(columns, alike));
    }

    /** @throws InputException if the names are no times, or lack their year */
    static TimeHeaders require(List<Column> columns) {
        TimeHeaders headers = among(columns)
                .orElseThrow(() -> new InputException("The times are to run across the columns, but the columns "
                        + Warnings.list(columns.stream().map(Column::name).toList())
                        + " are not named like times. Name them like 2025-03, Mar 2025 or 2025 Q1, and check that"
                        + " the header row was read as such."));
        if (headers.kind == Kind.PART_OF_YEAR && headers.lead.isEmpty()) {
            throw new InputException("Columns such as "
                    + Warnings.quote(columns.get(headers.position(0)).name())
                    + " lack their year. Add a column named Year, or name them like Jan 2025.");
        }
        return headers;
    }

    int count() {
        return positions.length;
    }

    int position(int header) {
        return positions[header];
    }

    /** The column that holds each row's year or date, if the names need one. */
    OptionalInt lead() {
        return lead;
    }

    /** Whether the column is one of the times, or leads them. */
    boolean uses(int column) {
        return Arrays.binarySearch(positions, column) >= 0 || lead.equals(OptionalInt.of(column));
    }

    /** The time of a cell in the cursor's row, as text. */
    String time(int header, Rows row) {
        if (lead.isEmpty()) {
            return spellings.get(header);
        }
        String led = leadIsNumber ? Long.toString((long) row.number(lead.getAsInt())) : row.text(lead.getAsInt());
        return kind == Kind.TIME_OF_DAY ? led + " " + spellings.get(header) : spellings.get(header) + " " + led;
    }

    private boolean leads(Column column) {
        return kind == Kind.PART_OF_YEAR
                ? YEAR_NAME.matcher(column.name()).matches()
                : kind == Kind.TIME_OF_DAY
                        && (column.type().isTemporal()
                                || DATE_NAME.matcher(column.name()).matches());
    }

    private static Optional<Header> read(int position, String name, DateText date) {
        Matcher year = YEAR.matcher(name);
        if (year.matches()) {
            return Optional.of(new Header(position, Kind.YEAR, year.group(1) + "-01"));
        }
        Matcher month = YEAR_AND_MONTH.matcher(name);
        if (month.matches()) {
            return Optional.of(new Header(position, Kind.DATE, month.group(1) + "-" + month.group(2)));
        }
        // After a day, the months of other languages are known too.
        boolean worded = !name.isEmpty() && Character.isLetter(name.charAt(0));
        for (String spelling : List.of(name, worded ? "1 " + name : name.replace('_', '-'))) {
            if (isTime(spelling, date)) {
                return Optional.of(
                        new Header(position, date.axis() == TimeAxis.TIME ? Kind.TIME_OF_DAY : Kind.DATE, spelling));
            }
        }
        return name.matches("\\p{L}+\\.?|Q[1-4]") && isTime("1 " + name + " 2000", date)
                ? Optional.of(new Header(position, Kind.PART_OF_YEAR, "1 " + name))
                : Optional.empty();
    }

    private static boolean isTime(String text, DateText date) {
        return date.read(text)
                && (date.key(DateOrder.DAY_FIRST) != TimeAxis.MISSING
                        || date.key(DateOrder.MONTH_FIRST) != TimeAxis.MISSING);
    }
}

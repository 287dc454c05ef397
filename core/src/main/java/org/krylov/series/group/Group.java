package org.krylov.series.group;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.krylov.run.InputException;
import org.krylov.run.SettingName;
import org.krylov.run.Warnings;
import org.krylov.series.ContextColumn;
import org.krylov.series.GroupKey;
import org.krylov.series.RecentRows;
import org.krylov.series.RowTimes;
import org.krylov.series.Series;
import org.krylov.time.NumberedTime;
import org.krylov.time.Pace;
import org.krylov.time.TimeAxis;

/** One group's rows that have a time, in time order. It holds no cells: each call reads them, on any thread. */
public final class Group {
    private static final double MOST_OF_HEAP = 0.5;

    private final StoredCells cells;
    private final int index;
    private final GroupKey key;
    private final GroupCells recorded;
    private final long position;
    private final int rows;
    private final Optional<NumberedTime> numbered;

    /** Takes the step into a row, from the time of the row before it. */
    interface StepVisitor {
        void visit(int row, long from, double length);
    }

    /** @param numbered the form of times that are integers like 20250304, whose steps are then counted in its unit */
    Group(StoredCells cells, int index, GroupKey key, int start, int rows, Optional<NumberedTime> numbered) {
        this(new GroupCells(cells, start, RecentRows.NONE), 0, index, key, rows, numbered);
    }

    private Group(
            GroupCells recorded, long position, int index, GroupKey key, int rows, Optional<NumberedTime> numbered) {
        this.recorded = recorded;
        this.position = position;
        this.cells = recorded.table();
        this.index = index;
        this.key = key;
        this.rows = rows;
        this.numbered = numbered;
    }

    /** The position in {@link SeriesTable#groups}. */
    public int index() {
        return index;
    }

    public GroupKey key() {
        return key;
    }

    /** How a sentence about the group starts: "Group 'Pump 7'", or "The table". */
    public String subject() {
        return cells.roles().group().isPresent() ? "Group " + key.quoted() : "The table";
    }

    /** What names the group after a noun: " of group 'Pump 7'", or nothing without a group column. */
    public String where() {
        return cells.roles().group().isPresent() ? " of group " + key.quoted() : "";
    }

    public int rows() {
        return rows;
    }

    /** How many rows that a model remembers come before the table's. They have the numbers below 0. */
    public int earlierRows() {
        return recorded.earlier().rows();
    }

    /** How many steps a row lies after the first one that was ever learnt from. An outage counts for those it lasts. */
    public long position(int row, Pace pace) {
        long[] steps = {row};
        int sign = Integer.signum(row);
        forEachStep(
                Math.min(row, 0),
                Math.max(row, 0) + 1,
                (next, before, length) -> steps[0] += sign * (pace.steps(length) - 1));
        return position + steps[0];
    }

    /** The pace of the first so many rows. */
    public Pace pace(int rows) {
        return pace(0, rows);
    }

    Pace pace(int from, int to) {
        return new Spacing(this, cells.axis()).pace(from, to, cells.roles().gapSteps());
    }

    /** The mean step, outages left out; 0 if there is none. */
    public double meanStep(Pace pace) {
        double[] sumAndCount = new double[2];
        forEachStep(0, rows, (row, from, length) -> {
            if (length >= 0 && length <= pace.gap()) {
                sumAndCount[0] += length;
                sumAndCount[1]++;
            }
        });
        return sumAndCount[0] / Math.max(1, sumAndCount[1]);
    }

    /** Warns of outages and uneven steps. */
    public void reportSpacing(Pace pace, Warnings warnings) {
        new Spacing(this, cells.axis()).report(pace, warnings);
    }

    /** The signals, in the order of {@link Roles#signals}, and then the extra channels. Of a running total it has the increments. */
    public Series series(int from, int to, Pace pace) {
        requireMemory(to - from, cells.channels().size() + cells.contextSlots().size());
        IntStream.Builder starts = IntStream.builder().add(0);
        forEachStep(from, to, (row, before, length) -> {
            if (length > pace.gap()) {
                starts.add(row - from);
            }
        });
        double[][] channels = new double[cells.channels().size()][];
        Arrays.setAll(
                channels,
                channel -> isTotal(channel) ? increments(channel, from, to, pace) : values(channel, from, to));
        return new Series(channels, starts.build().toArray(), context(from, to), localTimes(from, to, pace));
    }

    /** The same, with each stretch's {@link #position} as its origin. That takes reading all earlier times. */
    public Series placedSeries(int from, int to, Pace pace) {
        long[] shift = {position(from, pace) - from};
        LongStream.Builder origins = LongStream.builder().add(shift[0] + from);
        forEachStep(from, to, (row, before, length) -> {
            shift[0] += pace.steps(length) - 1;
            if (length > pace.gap()) {
                origins.add(shift[0] + row);
            }
        });
        return series(from, to, pace).withOrigins(origins.build().toArray());
    }

    /** The keys of the times; see {@link TimeAxis}. */
    public long[] times(int from, int to) {
        return recorded.times(from, to);
    }

    /** The form of times that are integers like 20250304. */
    public Optional<NumberedTime> numbered() {
        return numbered;
    }

    /** The step from one key to another, in the units of a {@link Pace}. */
    public double between(long from, long to) {
        return numbered.isPresent()
                ? numbered.get().between(from, to)
                : cells.axis().between(from, to);
    }

    /** One channel's values, NaN where they are missing or a code says so. */
    public double[] values(int channel, int from, int to) {
        StoredCells.Channel stored = cells.channels().get(channel);
        return ValueSearch.withoutCodes(
                recorded.channel(channel, from, to),
                cells.roles().values().codes().getOrDefault(stored.reader().name(), List.of()));
    }

    /** The zone that each row's time was given in. */
    public ZoneId[] zones(int from, int to) {
        return recorded.zones(from, to);
    }

    /** One row's time as a cell of {@link TimeAxis#type}, in the row's own zone. */
    public Object time(int row) {
        return cells.axis().cell(times(row, row + 1)[0], zone(row));
    }

    /** Where the rows are in the table, counted from 0. */
    public int[] tableRows(int from, int to) {
        int start = start();
        int[] positions = new int[to - from];
        cells.store().scan(RowTag.SLOT, start + from, start + to, (first, tags, count) -> {
            for (int i = 0; i < count; i++) {
                positions[first - start - from + i] = RowTag.row(tags[i]);
            }
        });
        return positions;
    }

    /** How many rows come before the first one that is at or after the end. */
    public int rowsBefore(NormalEnd end) {
        if (rows == 0) {
            return 0;
        }
        long first = numbered.isPresent()
                ? end.key(numbered.get(), cells.roles().dateOrder())
                : end.key(cells.axis(), cells.roles().dateOrder(), zone(0));
        for (int from = 0; from < rows; from += SpooledLongs.BLOCK) {
            long[] times = times(from, Math.min(rows, from + SpooledLongs.BLOCK));
            for (int i = 0; i < times.length; i++) {
                if (times[i] >= first) {
                    return from + i;
                }
            }
        }
        return rows;
    }

    /** The same rows, read by other rules. */
    Group in(StoredCells others) {
        return new Group(others, index, key, start(), rows, numbered);
    }

    /** The same rows after these, the first of its own being at this {@link #position}. */
    Group after(RecentRows earlier, long first) {
        return new Group(new GroupCells(cells, start(), earlier), first, index, key, rows, numbered);
    }

    /** That of the table's first row. */
    long position() {
        return position;
    }

    TimeAxis axis() {
        return cells.axis();
    }

    long[] offsets(int from, int to) {
        return recorded.offsets(from, to);
    }

    /** The columns that {@link RecentRows} holds. */
    List<double[]> recorded(int from, int to) {
        return Stream.concat(
                        IntStream.range(0, cells.roles().signals().size()).mapToObj(signal -> values(signal, from, to)),
                        context(from, to).stream().map(ContextColumn::values))
                .toList();
    }

    /** The first row's position in the store. */
    int start() {
        return recorded.start();
    }

    /** Where a row is, for a message. */
    String place(int row) {
        return "row " + (tableRows(row, row + 1)[0] + 1) + (cells.axis().isCalendar() ? ", " + time(row) : "")
                + (cells.roles().group().isPresent() ? ", group " + key.quoted() : "");
    }

    /** Without a time column there are no steps. */
    void forEachStep(int from, int to, StepVisitor visitor) {
        TimeAxis axis = cells.axis();
        for (int first = from; axis != TimeAxis.ROWS && first + 1 < to; first += SpooledLongs.BLOCK - 1) {
            long[] times = times(first, Math.min(to, first + SpooledLongs.BLOCK));
            for (int i = 1; i < times.length; i++) {
                visitor.visit(first + i, times[i - 1], between(times[i - 1], times[i]));
            }
        }
    }

    /** Refuses to hold so many of this group's rows, of so many numbers each, if the heap is too small for it. */
    void requireMemory(int heldRows, double numbersPerRow) {
        if (heldRows * numbersPerRow * Double.BYTES
                > MOST_OF_HEAP * Runtime.getRuntime().maxMemory()) {
            throw tooLarge(heldRows);
        }
    }

    InputException tooLarge(int heldRows) {
        return new InputException(subject() + " has " + heldRows + " rows to work on at once, too many for the "
                + (Runtime.getRuntime().maxMemory() >> 20) + " MB of memory that Java has. Raise that limit ("
                + SettingName.MEMORY_LIMIT + "), or"
                + " learn from fewer rows or signals.");
    }

    private boolean isTotal(int channel) {
        return channel < cells.roles().signals().size()
                && cells.roles()
                        .values()
                        .chosenCounters()
                        .contains(cells.roles().signals().get(channel));
    }

    private double[] increments(int channel, int from, int to, Pace pace) {
        int first = Math.max(-earlierRows(), from - RunningTotal.LONGEST_HOLE);
        double[] steps = new double[to - first];
        Arrays.fill(steps, 1);
        if (pace.step() > 0) {
            forEachStep(
                    first,
                    to,
                    (row, before, length) -> steps[row - first] =
                            length > pace.gap() ? Double.POSITIVE_INFINITY : length > 0 ? length / pace.step() : 1);
        }
        return Arrays.copyOfRange(RunningTotal.increments(values(channel, first, to), steps), from - first, to - first);
    }

    private Optional<RowTimes> localTimes(int from, int to, Pace pace) {
        TimeAxis axis = cells.axis();
        if (!axis.isCalendar() && numbered.isEmpty()) {
            return Optional.empty();
        }
        long[] local = times(from, to);
        numbered.ifPresent(form -> Arrays.setAll(local, row -> form.key(local[row])));
        if (axis == TimeAxis.ZONED_DATE_TIME) {
            long[] offsets = offsets(from, to);
            Arrays.setAll(local, row -> local[row] + offsets[row]);
        }
        return Optional.of(new RowTimes(
                local, pace.step() * numbered.map(NumberedTime::unit).orElse(1L), axis != TimeAxis.TIME));
    }

    private ZoneId zone(int row) {
        return zones(row, row + 1)[0];
    }

    private List<ContextColumn> context(int from, int to) {
        List<ContextColumn> context = new ArrayList<>();
        cells.contextSlots()
                .forEach((reader, slot) ->
                        context.add(reader.column(recorded.context(reader, context.size(), slot, from, to))));
        return List.copyOf(context);
    }
}

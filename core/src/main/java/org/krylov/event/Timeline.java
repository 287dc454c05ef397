package org.krylov.event;

import java.util.Arrays;
import java.util.Optional;
import org.krylov.series.group.Group;
import org.krylov.time.NumberedTime;
import org.krylov.time.Pace;
import org.krylov.time.TimeAxis;

/** A group's times as numbers that can be subtracted: microseconds for dates and times, also if spelt like 20250304. */
final class Timeline {
    private final Group group;
    private final TimeAxis axis;
    private final Optional<NumberedTime> numbered;

    Timeline(Group group, TimeAxis axis) {
        this.group = group;
        this.axis = axis;
        numbered = group.numbered();
    }

    boolean isTimed() {
        return axis.isCalendar() || numbered.isPresent();
    }

    boolean isDated() {
        return isTimed() && axis != TimeAxis.TIME;
    }

    /** 0 if no two rows differ in time. */
    double step(Pace pace) {
        return axis == TimeAxis.ROWS
                ? 1
                : pace.step() * numbered.map(NumberedTime::unit).orElse(1L);
    }

    double[] times(int from, int to) {
        return Arrays.stream(group.times(from, to))
                .mapToDouble(key -> numbered.isPresent() ? numbered.get().key(key) : axis.value(key))
                .toArray();
    }

    double time(int row) {
        return times(row, row + 1)[0];
    }
}

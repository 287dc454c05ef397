package org.krylov.operator.published;

import java.util.List;
import java.util.stream.IntStream;
import org.krylov.state.States;

/**
 * The states of the rows {@code from..to-1}, all in one stretch.
 *
 * @param origin the stretch's first state, into which no step leads
 */
public record StateRange(States states, int origin, int from, int to) {
    /** All states of each stretch. */
    public static List<StateRange> all(States states) {
        return IntStream.range(0, states.series().stretches())
                .mapToObj(stretch -> {
                    int first = states.first(stretch);
                    return new StateRange(states, first, first, states.series().end(stretch));
                })
                .toList();
    }

    int length() {
        return Math.max(0, to - from);
    }

    double[] state(int row) {
        double[] state = new double[states.width()];
        states.read(row, state);
        return state;
    }

    /** The part within the rows {@code start..end-1}, which may be empty. */
    StateRange within(long start, long end) {
        return new StateRange(
                states, origin, (int) Math.min(to, Math.max(from, start)), (int) Math.max(0, Math.min(to, end)));
    }
}

package org.krylov.block;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.krylov.block.SignalView.Form;
import org.krylov.run.Monitor;
import org.krylov.run.Parallel;
import org.krylov.state.Embedding;

/**
 * The views that a model learns, chosen from the training rows.
 *
 * @param own per signal, the views of it alone
 */
record Ladder(List<List<View>> own, List<View> joint) {
    private static final int VALUES = 16;
    private static final int WIDEST_JOINT = 256;
    private static final int HABIT_ROWS = 1 << 20;

    static Ladder fixed(Embedding embedding, int signals) {
        return new Ladder(Collections.nCopies(signals, List.of()), List.of(new FixedView(embedding, signals)));
    }

    static Ladder choose(Training training, Monitor monitor) {
        Piece longest = training.longest();
        Piece examined = longest.moved(longest.from(), Math.min(longest.to(), (long) longest.from() + HABIT_ROWS));
        int signals = training.scale().signals();
        List<Habits> habits =
                Parallel.map(signals, monitor, signal -> Habits.of(examined.values(signal, training.scale())));
        List<List<View>> own = IntStream.range(0, signals)
                .mapToObj(signal -> own(signal, habits.get(signal), training))
                .toList();
        return new Ladder(own, joint(habits, training));
    }

    private static List<View> own(int signal, Habits habits, Training training) {
        List<View> views = new ArrayList<>();
        views.add(new SignalView(signal, habits.drifts() ? Form.JUMP : Form.LEVEL, 1, 1));
        views.add(new SignalView(signal, Form.BEND, 3, 1));
        views.add(new SignalView(signal, Form.SHAPE, 4, 1));
        for (int step : new int[] {1, 2, 8, 16}) {
            views.add(new SignalView(signal, Form.SHAPE, VALUES, step));
        }
        views.add(new SignalView(signal, Form.PATTERN, VALUES, 8));
        if (!habits.drifts()) {
            int step = 16;
            while (step > 1 && !fits(VALUES * step, training)) {
                step /= 2;
            }
            views.add(new SignalView(signal, Form.LEVEL, VALUES, step));
        }
        if (habits.period() > 100) {
            views.add(new SignalView(signal, Form.CYCLE, 1, habits.period() / 32, habits.period()));
        }
        return views.stream().filter(view -> fits(view.span(), training)).toList();
    }

    private static List<View> joint(List<Habits> habits, Training training) {
        List<Integer> varying = IntStream.range(0, habits.size())
                .boxed()
                .filter(signal -> !training.scale().constantSignals().contains(signal))
                .toList();
        List<View> views = new ArrayList<>();
        for (int step : new int[] {1, 8}) {
            if (varying.size() > 1 && varying.size() <= WIDEST_JOINT && fits(VALUES * step, training)) {
                views.add(new JointView(varying.stream()
                        .map(signal ->
                                new SignalView(signal, habits.get(signal).drifts() ? Form.JUMP : Form.LEVEL, 1, step))
                        .toList()));
            }
        }
        return views;
    }

    private static boolean fits(int span, Training training) {
        return training.states(span) >= Knob.of("fits", 0.9) * span + 8;
    }

    List<View> views() {
        return Stream.concat(own.stream().flatMap(List::stream), joint.stream()).toList();
    }

    /** The rows over which scores depend on each other, on average over the views. */
    double usualSpan() {
        return views().stream().mapToInt(View::span).average().orElse(1);
    }
}

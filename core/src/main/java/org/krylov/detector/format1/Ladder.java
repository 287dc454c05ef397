package org.krylov.detector.format1;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.krylov.detector.format1.SignalView.Form;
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
    private static final int MIDDLE_STEP = 4;
    private static final int LONGEST_STEP = 16;

    /** A shorter cycle fits into the windows. */
    private static final int SHORTEST_CYCLE = 100;

    private static final List<Integer> STEPS_PER_CYCLE = List.of(32, 8);
    private static final List<Integer> JOINT_STEPS = List.of(4, 16, 32, 64, 128);

    /** Relations between signals take this many times the rows to learn that one signal's course does. */
    private static final int JOINT_WINDOWS = 3;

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
                .mapToObj(signal -> training.scale().constantSignals().contains(signal)
                        ? constant(signal, training)
                        : own(signal, habits.get(signal), training))
                .toList();
        return new Ladder(own, joint(habits, training));
    }

    private static List<View> own(int signal, Habits habits, Training training) {
        List<SignalView> views = new ArrayList<>();
        views.add(new SignalView(signal, level(habits), 1, 1));
        views.add(new SignalView(signal, Form.BEND, 3, 1));
        views.add(new SignalView(signal, Form.ROUGHNESS, 3, 1));
        views.add(new SignalView(signal, Form.SHAPE, 4, 1));
        for (int step = 1; step <= LONGEST_STEP; step *= 2) {
            views.add(new SignalView(signal, Form.SHAPE, VALUES, step));
        }
        views.add(new SignalView(signal, Form.PATTERN, VALUES, LONGEST_STEP / 2));
        if (!habits.drifts()) {
            int step = LONGEST_STEP;
            while (step > 1 && !fits(VALUES * step, training)) {
                step /= 2;
            }
            views.add(new SignalView(signal, Form.LEVEL, VALUES, step));
            if (step > MIDDLE_STEP) {
                views.add(new SignalView(signal, Form.LEVEL, VALUES, MIDDLE_STEP));
            }
        }
        if (habits.period() > SHORTEST_CYCLE) {
            for (int steps : STEPS_PER_CYCLE) {
                views.add(new SignalView(signal, Form.CYCLE, 1, habits.period() / steps, habits.period()));
            }
        }
        return fitting(views, training);
    }

    /** A signal that never moved has no shape to learn. Its windows only make a lasting change count for more. */
    private static List<View> constant(int signal, Training training) {
        return fitting(
                List.of(
                        new SignalView(signal, Form.LEVEL, 2, 1),
                        new SignalView(signal, Form.LEVEL, VALUES, 1),
                        new SignalView(signal, Form.LEVEL, VALUES, MIDDLE_STEP)),
                training);
    }

    private static List<View> joint(List<Habits> habits, Training training) {
        Set<Integer> constant = Set.copyOf(training.scale().constantSignals());
        List<Integer> varying = IntStream.range(0, habits.size())
                .filter(signal -> !constant.contains(signal))
                .boxed()
                .toList();
        // Beyond the widest, neighbouring signals share views.
        int bundles = varying.size() < 2 ? 0 : (varying.size() + WIDEST_JOINT - 1) / WIDEST_JOINT;
        List<View> views = new ArrayList<>();
        for (int bundle = 0; bundle < bundles; bundle++) {
            List<Integer> signals =
                    varying.subList(varying.size() * bundle / bundles, varying.size() * (bundle + 1) / bundles);
            for (int step : JOINT_STEPS) {
                if (fits(JOINT_WINDOWS * step, training)) {
                    views.add(new JointView(signals.stream()
                            .map(signal -> new SignalView(signal, level(habits.get(signal)), 1, step))
                            .toList()));
                }
            }
        }
        return views;
    }

    private static Form level(Habits habits) {
        return habits.drifts() ? Form.JUMP : Form.LEVEL;
    }

    private static List<View> fitting(List<SignalView> views, Training training) {
        return views.stream()
                .filter(view -> fits(view.window(), training))
                .map(View.class::cast)
                .toList();
    }

    /** Whether the training stretch holds about two windows of this many rows. */
    private static boolean fits(int span, Training training) {
        return training.states(span) >= 0.9 * span + 8;
    }

    List<View> views() {
        return Stream.concat(own.stream().flatMap(List::stream), joint.stream()).toList();
    }

    /** The rows over which scores depend on each other, on average over the views. */
    double usualSpan() {
        return views().stream().mapToInt(View::span).average().orElse(1);
    }
}

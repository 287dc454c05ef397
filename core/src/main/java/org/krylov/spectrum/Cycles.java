package org.krylov.spectrum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Picks the modes that the data confirm as cycles, and folds harmonics under their base. */
public final class Cycles {
    /** Noise has a residual near 1. */
    private static final double HIGHEST_RESIDUAL = 0.6;

    /** A weaker mode can be a harmonic, but no cycle of its own. */
    private static final double LOWEST_SHARE = 0.01;

    /** How far a harmonic's frequency may be from a whole multiple, relative to that multiple. */
    private static final double TOLERANCE = 0.015;

    /** The same at most, relative to the base frequency, so that not every fast mode is some high harmonic. */
    private static final double WIDEST_TOLERANCE = 0.05;

    private Cycles() {}

    /** The cycles among one signal's modes, the largest share first. */
    public static List<Cycle> among(List<Mode> modes) {
        // The strongest mode claims its harmonics first. So a daily cycle stays one, beside a weaker weekly one.
        List<Mode> left = new ArrayList<>(modes.stream()
                .filter(mode -> isConfirmed(mode) && !repeatsItsConjugate(mode, modes))
                .sorted(Comparator.comparingDouble(Mode::share).reversed())
                .toList());
        List<Cycle> cycles = new ArrayList<>();
        while (!left.isEmpty() && left.get(0).share() >= LOWEST_SHARE) {
            Mode base = left.remove(0);
            List<Mode> family = left.stream()
                    .filter(mode -> multiple(mode, base.periodRows()) > 0)
                    .toList();
            left.removeAll(family);
            cycles.add(fold(base, family));
        }
        cycles.sort(Comparator.comparingDouble(Cycle::share).reversed());
        return cycles;
    }

    /** Which multiple of the period's frequency the mode has; 0 for none. */
    static int multiple(Mode mode, double periodRows) {
        double ratio = periodRows / mode.periodRows();
        long whole = Math.round(ratio);
        return Math.abs(ratio - whole) <= Math.min(TOLERANCE * whole, WIDEST_TOLERANCE) ? (int) whole : 0;
    }

    private static boolean isConfirmed(Mode mode) {
        return mode.residual() <= HIGHEST_RESIDUAL
                && mode.share() > 0
                && Double.isFinite(mode.periodRows())
                && mode.persistenceRows() >= mode.periodRows();
    }

    private static boolean repeatsItsConjugate(Mode mode, List<Mode> modes) {
        return mode.imaginary() < 0
                && modes.stream().anyMatch(other -> other.real() == mode.real() && other.imaginary() == -mode.imaginary());
    }

    private static Cycle fold(Mode base, List<Mode> family) {
        // Several modes can describe one frequency; the strongest, which comes first, counts.
        List<Mode> harmonics = new ArrayList<>();
        List<Integer> taken = new ArrayList<>(List.of(1));
        double share = base.share();
        for (Mode mode : family) {
            int multiple = multiple(mode, base.periodRows());
            if (!taken.contains(multiple)) {
                taken.add(multiple);
                harmonics.add(mode);
                share += mode.share();
            }
        }
        harmonics.sort(Comparator.comparingDouble(Mode::periodRows).reversed());
        return new Cycle(base, base.periodRows(), Math.min(1, share), List.copyOf(harmonics));
    }
}

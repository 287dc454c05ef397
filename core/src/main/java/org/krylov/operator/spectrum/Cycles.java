package org.krylov.operator.spectrum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Picks the modes that the data confirm as cycles, and folds harmonics under their base. */
public final class Cycles {
    /** Noise has a residual near 1. */
    private static final double HIGHEST_RESIDUAL = 0.6;

    /** A wandering level passes for a few turns of a cycle, so the fewer the turns, the more exact they must be. */
    private static final double RESIDUAL_PER_TURN = 0.04;

    private static final double FEWEST_TURNS = 2.5;

    /** A weaker mode can be part of a cycle, but no cycle of its own. */
    private static final double LOWEST_SHARE = 0.01;

    /** The product of two eigenfunctions is one too, whether or not the signal has any of it. */
    private static final double NEGLIGIBLE_SHARE = 0.001;

    /** How far a harmonic's frequency may be from a whole multiple, relative to that multiple. */
    private static final double TOLERANCE = 0.015;

    /** The same at most, relative to the base frequency, so that not every fast mode is some high harmonic. */
    private static final double WIDEST_TOLERANCE = 0.05;

    /** The period of a weak, slow mode is known less well than that of the strong harmonic that leads to it. */
    private static final double BASE_TOLERANCE = 0.04;

    /** Up to this multiple, a slower mode becomes the base if it adds a little; beyond, if it doubles the share. */
    private static final int NEAR_MULTIPLE = 4;

    private static final double NEAR_GAIN = 1.1;
    private static final double FAR_GAIN = 2;

    /** One mode in ten is near a harmonic of any period by chance, so a cycle without a base needs several. */
    private static final int FEWEST_SIDE_BANDS = 3;

    private static final double SIDE_BAND_SHARE = 0.75;
    private static final int MOST_TURNS = 12;

    private Cycles() {}

    /** The cycles among one signal's modes, the largest share first. */
    public static List<Cycle> among(List<Mode> modes) {
        List<Mode> confirmed = modes.stream()
                .filter(mode -> isConfirmed(mode) && !repeatsItsConjugate(mode, modes))
                .toList();
        List<Mode> left = new ArrayList<>(confirmed.stream()
                .filter(mode -> confirmed.stream().noneMatch(finer -> isAliasOf(mode, finer)))
                .sorted(Comparator.comparingDouble(Mode::share).reversed())
                .toList());
        List<Cycle> cycles = new ArrayList<>();
        while (!left.isEmpty() && left.get(0).share() >= LOWEST_SHARE) {
            Cycle own = around(left.get(0), left);
            Cycle cycle = cycles.isEmpty()
                    ? own
                    : varying(cycles.get(0), left)
                            .filter(slow -> slow.share() > own.share())
                            .orElse(own);
            left.remove(0);
            left.removeIf(mode -> mode.equals(cycle.base())
                    || cycle.harmonics().contains(mode)
                    || multiple(mode, cycle.periodRows(), doubt(cycle)) > 0);
            cycles.add(cycle);
        }
        cycles.sort(Comparator.comparingDouble(Cycle::share).reversed());
        return cycles;
    }

    /**
     * The cycle that the strongest mode belongs to. So two peaks a day fold under the day, but the day stays a cycle of
     * its own beside a weaker week.
     */
    private static Cycle around(Mode strongest, List<Mode> modes) {
        Cycle cycle = fold(strongest, strongest.periodRows(), modes);
        for (Mode slower : modes.stream()
                .sorted(Comparator.comparingDouble(Mode::periodRows))
                .toList()) {
            double ratio = slower.periodRows() / cycle.periodRows();
            long whole = Math.round(ratio);
            if (whole >= 2
                    && Math.abs(ratio - whole) <= BASE_TOLERANCE * whole
                    && !isOff(slower, 1 / (whole * cycle.periodRows()), doubt(cycle) / whole)) {
                Cycle wider = fold(slower, whole * cycle.periodRows(), modes);
                cycle = wider.share() >= cycle.share() * (whole <= NEAR_MULTIPLE ? NEAR_GAIN : FAR_GAIN)
                        ? wider
                        : cycle;
            }
        }
        return new Cycle(cycle.base(), cycle.periodRows(), Math.min(1, cycle.share()), cycle.harmonics());
    }

    /**
     * The slow cycle in which the main one's shape varies, as the day's does over the week. It may have no mode of its own
     * period, only harmonics on either side of the main cycle's, of which the strongest then stands for it.
     */
    private static Optional<Cycle> varying(Cycle main, List<Mode> modes) {
        double total = modes.stream().mapToDouble(Mode::share).sum();
        for (int turns = 2; turns <= MOST_TURNS; turns++) {
            double periodRows = turns * main.periodRows();
            double doubt = doubt(main) / turns;
            List<Mode> family = modes.stream()
                    .filter(mode -> multiple(mode, periodRows, doubt) > 0
                            || Math.abs(mode.periodRows() / periodRows - 1) <= BASE_TOLERANCE
                                    && !isOff(mode, 1 / periodRows, doubt))
                    .toList();
            double share = family.stream().mapToDouble(Mode::share).sum();
            if (family.size() >= FEWEST_SIDE_BANDS
                    && family.get(0).equals(modes.get(0))
                    && share >= SIDE_BAND_SHARE * total) {
                return Optional.of(
                        new Cycle(family.get(0), periodRows, Math.min(1, share), family.subList(1, family.size())));
            }
        }
        return Optional.empty();
    }

    private static Cycle fold(Mode base, double periodRows, List<Mode> modes) {
        // Several modes can describe one frequency; the strongest, which comes first, counts.
        Map<Integer, Mode> family = new TreeMap<>(Map.of(1, base));
        modes.forEach(mode -> family.putIfAbsent(multiple(mode, periodRows, base.doubt()), mode));
        family.remove(0);
        double share = 0;
        double weight = 0;
        double frequency = 0;
        for (Map.Entry<Integer, Mode> member : family.entrySet()) {
            int multiple = member.getKey();
            Mode mode = member.getValue();
            share += mode.share();
            // The k-th harmonic tells the base frequency k times as exactly.
            weight += mode.share() * multiple * multiple;
            frequency += mode.share() * multiple / mode.periodRows();
        }
        family.remove(1);
        return new Cycle(base, weight / frequency, share, List.copyOf(family.values()));
    }

    /**
     * Which multiple of the period's frequency the mode has; 0 for none.
     *
     * @param doubt that of the period's frequency
     */
    private static int multiple(Mode mode, double periodRows, double doubt) {
        double ratio = periodRows / mode.periodRows();
        long whole = Math.round(ratio);
        boolean near = Math.abs(ratio - whole) <= Math.min(TOLERANCE * whole, WIDEST_TOLERANCE);
        return near && (whole == 1 || !isOff(mode, whole / periodRows, whole * doubt)) ? (int) whole : 0;
    }

    /** Whether the data tell the mode's frequency from this one, as they can tell 33 rows from a quarter of 131. */
    private static boolean isOff(Mode mode, double frequency, double doubt) {
        return Math.abs(1 / mode.periodRows() - frequency) > Math.hypot(mode.doubt(), doubt);
    }

    /** That of the cycle's frequency. */
    private static double doubt(Cycle cycle) {
        return cycle.base().doubt() * cycle.base().periodRows() / cycle.periodRows();
    }

    private static boolean isConfirmed(Mode mode) {
        return mode.residual() <= HIGHEST_RESIDUAL
                && !(mode.turns() < FEWEST_TURNS || mode.residual() > RESIDUAL_PER_TURN * mode.turns())
                && mode.share() >= NEGLIGIBLE_SHARE
                && Double.isFinite(mode.periodRows())
                && mode.persistenceRows() >= mode.periodRows();
    }

    /** An operator whose step is more than half a cycle sees it as a slower one, as a film sees a wheel. */
    private static boolean isAliasOf(Mode mode, Mode finer) {
        double turns = mode.stepRows() / finer.periodRows();
        double seen = Math.abs(turns - Math.rint(turns));
        return turns > 0.5
                && finer.share() > mode.share() / 2
                && Math.abs(seen - mode.stepRows() / mode.periodRows()) <= TOLERANCE * turns;
    }

    private static boolean repeatsItsConjugate(Mode mode, List<Mode> modes) {
        return mode.imaginary() < 0
                && modes.stream()
                        .anyMatch(other -> other.real() == mode.real() && other.imaginary() == -mode.imaginary());
    }
}

package org.krylov.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.krylov.operator.spectrum.Cycle;
import org.krylov.operator.spectrum.CycleOperator;
import org.krylov.operator.spectrum.Cycles;
import org.krylov.operator.spectrum.Mode;
import org.krylov.run.Monitor;

/**
 * One signal's eigenvalues, and the cycles among them. A few turns of a jagged season, such as four years of months, are
 * too few for the operator to part its harmonics. Where such a season plainly repeats, it stands for them.
 */
record SignalCycles(List<Mode> modes, List<Cycle> cycles) {
    /** By how many turns two periods must drift apart over all rows to be told apart. */
    private static final double LEAST_DRIFT = 0.4;

    /** A season that changes over the years blurs its harmonics by this share of its own frequency. */
    private static final double NEAR_HARMONIC = 0.05;

    private static final double LOWEST_SHARE = 0.01;

    /** The season must carry so many times the share of its strongest harmonic to take its place. */
    private static final double GAIN = 1.1;

    static SignalCycles of(History history, Seasons seasons, int signal, Monitor monitor) {
        int rows = history.rows();
        double[] profile = seasons.main() > 0 ? Pattern.profile(history, rows, seasons.main()) : Pattern.NO_PROFILE;
        Pattern pattern = Pattern.fit(history, rows, profile, true);
        History level = new Pattern(pattern.level(), pattern.slope(), Pattern.NO_PROFILE).removedFrom(history);
        List<Mode> modes = CycleOperator.modes(level.stretches(0, rows), seasons.main(), signal, monitor);
        List<Cycle> cycles = Cycles.among(modes);
        if (seasons.plain() && (seasons.expected() || cycles.isEmpty())) {
            double share = 1 - squares(pattern.removedFrom(history)) / squares(level);
            cycles = withSeason(cycles, seasons, share, rows, signal);
        }
        return new SignalCycles(
                modes,
                cycles.stream()
                        .map(cycle -> seasons.expected() && multiple(cycle, seasons.main(), rows) == 1
                                ? new Cycle(cycle.base(), seasons.main(), cycle.share(), cycle.harmonics())
                                : cycle)
                        .sorted(Comparator.comparingDouble(Cycle::share).reversed())
                        .toList());
    }

    /** Folds the cycles that are the season's harmonics under it, but for the day within a week. */
    private static List<Cycle> withSeason(List<Cycle> cycles, Seasons seasons, double whole, int rows, int signal) {
        int season = seasons.main();
        List<Cycle> kept = new ArrayList<>();
        List<Cycle> folded = new ArrayList<>();
        double share = whole;
        for (Cycle cycle : cycles) {
            int multiple = multiple(cycle, season, rows);
            boolean ownSeason = multiple > 0 && seasons.isOwnCycle(cycle.periodRows());
            (multiple == 0 || ownSeason ? kept : folded).add(cycle);
            share -= ownSeason ? cycle.share() : 0;
        }
        boolean found = folded.stream().anyMatch(cycle -> multiple(cycle, season, rows) == 1);
        double strongest = folded.stream().mapToDouble(Cycle::share).max().orElse(0);
        if (!found && folded.size() < 2 && share < Math.max(LOWEST_SHARE, GAIN * strongest)) {
            return cycles;
        }
        share = Math.max(share, folded.stream().mapToDouble(Cycle::share).sum());
        List<Mode> members = folded.stream()
                .sorted(Comparator.comparing(cycle -> multiple(cycle, season, rows) != 1))
                .flatMap(cycle -> Stream.concat(Stream.of(cycle.base()), cycle.harmonics().stream()))
                .toList();
        double angle = 2 * Math.PI / season;
        Mode base = found ? members.get(0) : new Mode(signal, 1, Math.cos(angle), Math.sin(angle), share, Double.NaN);
        kept.add(new Cycle(base, season, Math.min(1, share), members.subList(found ? 1 : 0, members.size())));
        return kept;
    }

    /** Which multiple of the season's frequency the cycle has, as far as the rows can tell; 0 for none. */
    private static int multiple(Cycle cycle, int season, int rows) {
        double ratio = season / cycle.periodRows();
        double off = Math.abs(ratio - Math.rint(ratio));
        return off * rows / season < LEAST_DRIFT || ratio > 1.5 && off < NEAR_HARMONIC ? (int) Math.rint(ratio) : 0;
    }

    private static double squares(History history) {
        return Arrays.stream(history.values())
                .filter(Double::isFinite)
                .map(value -> value * value)
                .sum();
    }
}

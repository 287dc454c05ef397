package org.krylov.detector.expected;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import org.krylov.settings.Alignment;

/** A course and the drift about it. Each row is predicted from the rows before it and, if centred, from those after. */
record Predictor(Course course, Drift drift) {
    /** Faults are tried out as gaps of at most so many rows, which hide a third of the rows. */
    private static final int LONGEST_GAP = 16;

    private static final int MOST_ROWS_TRIED = 1_536;

    static Predictor of(Course course, List<double[]> pieces) {
        return new Predictor(
                course,
                Drift.of(pieces.stream().map(piece -> remainders(course, piece)).toList()));
    }

    /** Expected values and their variances; NaN where there are none. */
    static final class Prediction {
        final double[] values;
        final double[] variances;

        /** The unflagged rows that still belong to a fault. */
        final BitSet holes = new BitSet();

        /** The rows that a later flag would take back. */
        final BitSet doubts = new BitSet();

        /** The part of each variance that no neighbouring row tells of. */
        private final double[] noises;

        private Prediction(int rows) {
            values = new double[rows];
            variances = new double[rows];
            noises = new double[rows];
        }
    }

    /** The rows that follow an outage, and those that are flagged. */
    record Breaks(BitSet outages, BitSet flagged) {
        static Breaks none() {
            return new Breaks(new BitSet(), new BitSet());
        }
    }

    /** Goes through one series, part after part. */
    final class Run {
        private final Alignment alignment;
        private final Pass forwards = new Pass(false);

        private Run(Alignment alignment) {
            this.alignment = alignment;
        }

        /**
         * @param trusted the next {@code rows} values and some beyond them; NaN where they are not to be trusted
         */
        Prediction next(double[] trusted, int rows, Breaks breaks) {
            Prediction ahead = new Prediction(rows);
            for (int row = 0; row < rows; row++) {
                forwards.step(
                        trusted[row],
                        breaks.flagged().get(row),
                        breaks.outages().get(row),
                        ahead,
                        row);
            }
            if (alignment == Alignment.CENTRED) {
                Pass backwards = new Pass(true);
                Prediction behind = new Prediction(trusted.length);
                for (int row = trusted.length - 1; row >= 0; row--) {
                    backwards.step(
                            trusted[row],
                            breaks.flagged().get(row),
                            breaks.outages().get(row + 1),
                            behind,
                            row);
                }
                ahead.holes.or(behind.holes);
                for (int row = 0; row < rows; row++) {
                    combine(ahead, behind, row);
                }
            }
            return ahead;
        }
    }

    Run run(Alignment alignment) {
        return new Run(alignment);
    }

    /** The errors on normal rows, in deviations. */
    double[] errors(List<double[]> pieces, Alignment alignment) {
        DoubleStream.Builder errors = DoubleStream.builder();
        for (double[] piece : pieces) {
            Prediction predicted = run(alignment).next(piece, piece.length, Breaks.none());
            for (int row = 0; row < piece.length; row++) {
                errors.add((piece[row] - predicted.values[row]) / Math.sqrt(predicted.variances[row]));
            }
        }
        return errors.build().filter(Double::isFinite).toArray();
    }

    /** The mean error, in the signal's unit, across gaps in the latest normal rows; infinite if none can be told. */
    double errorInGaps(List<double[]> pieces, Scale scale) {
        DoubleStream.Builder errors = DoubleStream.builder();
        int left = MOST_ROWS_TRIED;
        for (int index = pieces.size() - 1; index >= 0 && left > 0; index--) {
            double[] whole = pieces.get(index);
            double[] piece =
                    Arrays.copyOfRange(whole, Math.max(0, whole.length - left - course.memory()), whole.length);
            int gap = Math.max(1, Math.min(LONGEST_GAP, piece.length / LONGEST_GAP));
            double[] shown = new double[piece.length];
            // Counted from the end, so that every course is tried on the same rows.
            Arrays.setAll(shown, row -> (piece.length - row) / gap % 3 == 1 ? Double.NaN : piece[row]);
            Prediction predicted = run(Alignment.CENTRED).next(shown, shown.length, Breaks.none());
            for (int row = Math.max(0, piece.length - left); row < piece.length; row++) {
                if (Double.isNaN(shown[row])) {
                    errors.add(Math.abs(scale.restore(piece[row]) - scale.restore(predicted.values[row])));
                }
            }
            left -= piece.length;
        }
        return course.optimism()
                * errors.build().filter(Double::isFinite).average().orElse(Double.POSITIVE_INFINITY);
    }

    /** Each side counts by what it knows. Far from both, they err alike, and two are no better than one. */
    private void combine(Prediction ahead, Prediction behind, int row) {
        if (Double.isNaN(ahead.values[row])) {
            ahead.values[row] = behind.values[row];
            ahead.variances[row] = behind.variances[row];
        } else if (!Double.isNaN(behind.values[row])) {
            double noise = 0.999 * Math.min(ahead.noises[row], behind.noises[row]);
            double early = ahead.variances[row] - noise;
            double late = behind.variances[row] - noise;
            double shared = Math.min(early * late / drift.total(), Math.min(early, late));
            ahead.values[row] += early / (early + late) * (behind.values[row] - ahead.values[row]);
            ahead.variances[row] = noise + early * late / (early + late - shared);
        }
    }

    /** The first rows, where the place is not yet known, are reached from the other side. */
    private static double[] remainders(Course course, double[] piece) {
        double[] left = new double[piece.length];
        int unknown = 0;
        Course.Tracker forwards = course.tracker(false);
        for (int row = 0; row < piece.length; row++) {
            left[row] = piece[row] - forwards.value();
            unknown = Double.isNaN(forwards.value()) ? row + 1 : unknown;
            forwards.see(piece[row]);
        }
        Course.Tracker backwards = course.tracker(true);
        for (int row = Math.min(piece.length, unknown + course.memory()) - 1; row >= 0; row--) {
            left[row] = row < unknown ? piece[row] - backwards.value() : left[row];
            backwards.see(piece[row]);
        }
        return left;
    }

    private final class Pass {
        private final boolean backwards;
        private Course.Tracker tracker;
        private Follower follower;
        private boolean started;

        Pass(boolean backwards) {
            this.backwards = backwards;
            tracker = course.tracker(backwards);
            follower = new Follower(drift.filter(backwards));
        }

        void step(double value, boolean flagged, boolean afterOutage, Prediction into, int row) {
            if (afterOutage) {
                tracker = course.tracker(backwards);
                follower = new Follower(drift.filter(backwards));
                started = false;
            }
            Drift.Filter filter = follower.filter();
            double onCourse = tracker.value();
            double spread = tracker.spread();
            // Later rows that have told nothing yet must not pull the earlier ones' level to the mean.
            into.values[row] = backwards && !started ? Double.NaN : onCourse + filter.value();
            into.variances[row] = spread * spread * filter.variance();
            into.noises[row] = spread * spread * drift.noise();
            started |= !Double.isNaN(value - onCourse);
            if (flagged) {
                follower.seeFlagged();
            } else {
                follower.see(value - onCourse, spread);
            }
            into.doubts.set(row, follower.isInDoubt());
            into.holes.set(row, follower.isInHole());
            tracker.see(follower.isInHole() ? Double.NaN : value);
        }
    }
}

package org.krylov.detector.expected;

/** The shape that a curve normally follows. What it leaves over is {@link Drift}. */
interface Course {
    /** The course of a curve that has none but its mean, which is 0. */
    Course FLAT = backwards -> new Tracker() {
        @Override
        public double value() {
            return 0;
        }

        @Override
        public double spread() {
            return 1;
        }

        @Override
        public void see(double value) {}
    };

    /** Finds its place on the course from the rows that it is shown, one by one. */
    interface Tracker {
        /** The course at the next row; NaN while the place is not known. */
        double value();

        /** How far the next row may stray, where 1 is usual. */
        double spread();

        /** @param value NaN if it is missing or not to be trusted */
        void see(double value);
    }

    /**
     * A number as if drawn by lot, for a tracker that works harder on some rows. It comes from the values and not from
     * the row's number, so that a batch picks the same rows as the whole table. A repeated value draws 1.
     */
    static int lot(double value, double before) {
        long both = Double.hashCode(value) * 31L + Double.hashCode(before);
        return value == before ? 1 : (int) (both * 0x9E3779B97F4A7C15L >>> 40);
    }

    /** @param backwards whether the rows come from the latest to the earliest */
    Tracker tracker(boolean backwards);

    /** How many trusted rows fix the place. */
    default int memory() {
        return 0;
    }

    /** How many times larger the errors are on new rows than on those that the course was fitted to. */
    default double optimism() {
        return 1;
    }
}

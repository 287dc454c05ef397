package org.krylov.forecast;

/**
 * How far a short series distrusts its held-out rows: with few origins, the best of many candidates is mostly the
 * luckiest, so the others must beat smoothing by a margin.
 *
 * @param luck is added to the others', as in {@link Candidate}
 * @param mostShare the largest share of the best squared error that all of a candidate's luck can stand for
 */
record Handicap(double luck, double mostShare) {
    /** Up to this many rows, or sales, the luck is whole, and beyond it fades. */
    private static final double FEW_ROWS = 300;

    /** Over years a business changes, and what won on its held-out rows seldom wins again. */
    private static final Handicap OVER_YEARS = new Handicap(100, Double.POSITIVE_INFINITY);

    /** A few sales decide every error, and a run of steps without any favours whatever forecasts least. */
    private static final Handicap RARE_DEMAND = new Handicap(100, Double.POSITIVE_INFINITY);

    /** Few independent errors would ask for any margin. But what takes a third off the squared error was not merely lucky. */
    private static final Handicap UNKNOWN_PACE = new Handicap(20, 0.5);

    /** Within weeks a level mostly returns, as after a holiday, and smoothing, which keeps it, has no better claim. */
    private static final Handicap OVER_WEEKS = new Handicap(0, UNKNOWN_PACE.mostShare());

    static Handicap of(Seasons seasons, int rows) {
        return (seasons.isYearly() ? OVER_YEARS : seasons.isPaceKnown() ? OVER_WEEKS : UNKNOWN_PACE).faded(rows);
    }

    /** Only the steps with a sale tell anything. */
    static Handicap ofRareDemand(long sales) {
        return RARE_DEMAND.faded(sales);
    }

    private Handicap faded(long rows) {
        return new Handicap(luck * Math.pow(Math.min(1, FEW_ROWS / rows), 2), mostShare);
    }
}

package org.ballast.engine.measure;

/** A way to say how good a distribution of payouts is. {@link Criteria} makes them. */
public abstract class Criterion {
    /** What kind of thing a criterion is, which decides how it is searched and reported. */
    enum Shape {
        /** An expected utility: smooth, and with a certainty equivalent. */
        UTILITY,
        SMOOTH,
        /** A count or an order statistic, which moves in steps as the mix changes. */
        STEPPED,
        /** A stepped figure that needs the whole distribution. */
        DISTRIBUTION
    }

    final Shape shape;

    Criterion(Shape shape) {
        this.shape = shape;
    }

    public boolean isUtility() {
        return shape == Shape.UTILITY;
    }

    public boolean isSmooth() {
        return shape == Shape.UTILITY || shape == Shape.SMOOTH;
    }

    /** Whether it is the mean of a figure for each scenario, so that two strategies can be raced on the first few. */
    public boolean isMean() {
        return isUtility();
    }

    abstract Tally tally(boolean paired);

    /**
     * Each scenario's pull on the merit: when scenarios are reweighted, the merit moves as the mean of these does.
     *
     * @param anchor {@link Verdict#anchor} from the whole sample, and likewise the slope
     */
    abstract double[] influence(Sample sample, double anchor, double slope);

    /** A criterion's running total. */
    interface Tally extends Summary {
        void add(Sample sample);

        Verdict verdict();
    }
}

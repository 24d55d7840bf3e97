package org.ballast.engine.measure;

import java.util.Optional;
import org.ballast.engine.Quantity;
import org.jspecify.annotations.Nullable;

/** A way to say how good a distribution of payouts is. {@link Criteria} makes them. */
public abstract class Criterion {
    /** What kind of thing a criterion is, which decides how it is searched and reported. */
    enum Shape {
        /** An expected utility: smooth, and with a certainty equivalent. */
        UTILITY,
        SMOOTH,
        /** Continuous, but perhaps with corners, as a figure that takes the worse of two cases has. */
        KINKED,
        /** A count or an order statistic, which moves in steps as the mix changes. */
        STEPPED,
        /** A stepped figure that needs the whole distribution. */
        DISTRIBUTION
    }

    final Shape shape;

    /** 1 if a higher value is better, and -1 if a lower one is. */
    final double direction;

    Criterion(Shape shape, double direction) {
        this.shape = shape;
        this.direction = direction;
    }

    /** The figure that it seeks the highest or lowest of, if it is of that kind. */
    public Optional<Quantity> figure() {
        return Optional.empty();
    }

    public boolean seeksHighest() {
        return direction > 0;
    }

    /** Whether a small change of mix changes it only a little. */
    public boolean isContinuous() {
        return isSmooth() || shape == Shape.KINKED;
    }

    /** Whether its value is a share of the scenarios. */
    boolean isProbability() {
        return false;
    }

    /** The slope for which {@link #influence} is that on the value, and not on the merit. */
    final double slopeOfValue(Verdict verdict) {
        double ratio = verdict.value().standardError() / verdict.merit().standardError();
        return verdict.slope() * (isUtility() ? (Double.isFinite(ratio) ? ratio : 0) : direction);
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
     * The influence function: when scenarios are reweighted, the merit moves as the mean of these values does. It is
     * proportional to the slope.
     *
     * @param anchor {@link Verdict#anchor} from the whole sample, and likewise the slope
     */
    abstract double[] influence(Sample sample, double anchor, double slope);

    /** The derivative of {@link #influence} by the outcome that it reads; null if it has none worth following. */
    @Nullable
    Response response(Sample sample, double anchor, double slope) {
        return null;
    }

    /** A criterion's running total. */
    interface Tally extends Summary {
        void add(Sample sample);

        Verdict verdict();
    }
}

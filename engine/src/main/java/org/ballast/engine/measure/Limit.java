package org.ballast.engine.measure;

import java.util.List;
import org.ballast.engine.Quantity;
import org.ballast.engine.Require;

/**
 * Bounds that a strategy must keep a figure within. One that does not apply is infinite.
 *
 * @param name the setting that states it, or the figure's path
 * @param chance a criterion whose value is that figure, which is most often a probability
 */
public record Limit(String name, Criterion chance, double least, double most) {
    public Limit {
        Require.that(
                least <= most && (Double.isFinite(least) || Double.isFinite(most)),
                "the limit on " + name + " needs a min or a max, with the min no higher than the max");
        if (chance.isProbability()) {
            Require.between(name, Double.isFinite(most) ? most : least, 0, 1);
        }
    }

    /** With no lower bound. */
    public Limit(String name, Criterion chance, double most) {
        this(name, chance, Double.NEGATIVE_INFINITY, most);
    }

    public static Limit atMost(PortfolioFigure figure, double most) {
        return between(figure, Double.NEGATIVE_INFINITY, most);
    }

    public static Limit atLeast(PortfolioFigure figure, double least) {
        return between(figure, least, Double.POSITIVE_INFINITY);
    }

    public static Limit between(PortfolioFigure figure, double least, double most) {
        return new Limit(figure.quantity().key(), Criteria.highest(figure), least, most);
    }

    /** What is limited. */
    public Quantity quantity() {
        return chance.figure()
                .orElse(new Quantity(
                        name, name, chance.isProbability() ? Quantity.Unit.PROBABILITY : Quantity.Unit.NUMBER));
    }

    /** Whether it caps a probability, as {@code max_ruin} does. */
    public boolean capsProbability() {
        return chance.isProbability() && !Double.isFinite(least);
    }

    /**
     * How far a value is past the limit, and negative if it is within it. That is a difference for a probability, and
     * otherwise a share of the bound, so that limits in different units can be compared. It is 1 for NaN.
     */
    public double overshoot(double value) {
        double above = Double.isFinite(most) ? (value - most) / scale(most) : Double.NEGATIVE_INFINITY;
        double below = Double.isFinite(least) ? (least - value) / scale(least) : Double.NEGATIVE_INFINITY;
        return Double.isNaN(value) ? 1 : Math.max(above, below);
    }

    /** The same if the estimate were so many standard errors more favourable. */
    public double overshoot(Estimate estimate, double errors) {
        double room = Double.isFinite(estimate.standardError()) ? errors * estimate.standardError() : 0;
        double value = estimate.value();
        return overshoot(
                value > most ? Math.max(value - room, most) : value < least ? Math.min(value + room, least) : value);
    }

    /** The same as one or two limits that each have a single bound. */
    public List<Limit> sides() {
        return Double.isFinite(least) && Double.isFinite(most)
                ? List.of(new Limit(name, chance, most), new Limit(name, chance, least, Double.POSITIVE_INFINITY))
                : List.of(this);
    }

    /** For a limit with a single bound, what a unit more of the figure adds to the overshoot. */
    public double overshootSlope() {
        return Double.isFinite(most) ? 1 / scale(most) : -1 / scale(least);
    }

    /** A value that equals a bound but for rounding keeps it. */
    public boolean isKeptBy(double value) {
        return overshoot(value) <= Standing.ROUNDING;
    }

    private double scale(double bound) {
        return chance.isProbability() || bound == 0 ? 1 : Math.abs(bound);
    }
}

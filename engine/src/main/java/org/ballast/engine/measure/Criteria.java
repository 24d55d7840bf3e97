package org.ballast.engine.measure;

import java.util.Arrays;
import org.ballast.engine.Require;
import org.ballast.engine.numeric.Elementary;
import org.ballast.engine.numeric.VectorOps;

/** The criteria of Ong (1995), sections 2.2.6 and 2.3, and the highest or lowest of any figure. */
public final class Criteria {
    private Criteria() {}

    public static Criterion highest(PortfolioFigure figure) {
        return new FigureCriterion(figure, 1);
    }

    public static Criterion lowest(PortfolioFigure figure) {
        return new FigureCriterion(figure, -1);
    }

    /** The most E[-exp(-x / r)]. */
    public static Criterion exponentialUtility(double riskTolerance) {
        return new ExponentialUtility(Require.positive("risk_tolerance", riskTolerance));
    }

    /** The most E[ln(x + w)]. */
    public static Criterion logUtility(double outsideWealth) {
        return new ExpectedUtility(new UtilityFunction.Power(0, outsideWealth));
    }

    /** The most E[(x + w)^c], or for a negative exponent the most E[-(x + w)^c]. */
    public static Criterion powerUtility(double exponent, double outsideWealth) {
        Require.that(exponent != 0, "an exponent of 0 makes every mix alike; use log_utility, which is its limit");
        return new ExpectedUtility(
                new UtilityFunction.Power(Require.between("exponent", exponent, -10, 1), outsideWealth));
    }

    /** The most E[x - x^2 / 2s], which rises up to the satiation point s. */
    public static Criterion quadraticUtility(double satiation) {
        return new ExpectedUtility(new UtilityFunction.Quadratic(Require.positive("satiation", satiation)));
    }

    /** The most E[x]. */
    public static Criterion mean() {
        return MeanCriterion.most(Sample::payout);
    }

    /** The least variance. */
    public static Criterion variance() {
        return VarianceCriterion.of(Sample::payout);
    }

    /** The least E[(x - target)^2]. */
    public static Criterion meanSquare(double target) {
        return MeanCriterion.least(
                Criterion.Shape.SMOOTH,
                sample -> sample.score((out, x) -> {
                    VectorOps.affine(out, 1, x, -target);
                    VectorOps.multiply(out, out, out);
                }),
                (sample, slope) -> Response.smooth(
                        sample.payout(),
                        sample.score((out, x) -> VectorOps.affine(out, 2 * slope, x, -2 * slope * target))));
    }

    /** The least E[max(target - x, 0)^order]. Order 1 is the expected shortfall, 2 the semi-variance, and 0 Roy's rule. */
    public static Criterion lowerPartialMoment(double target, double order) {
        if (Require.between("order", order, 0, 10) == 0) {
            return chanceOfAtMost(target);
        }
        return MeanCriterion.least(
                order >= 1 ? Criterion.Shape.SMOOTH : Criterion.Shape.STEPPED,
                sample -> shortfalls(sample, target, order),
                order < 1
                        ? null
                        : (sample, slope) -> {
                            if (order == 1) {
                                return Response.below(sample, sample.payout(), false, target, -slope);
                            }
                            double[] slopes = shortfalls(sample, target, order - 1);
                            VectorOps.affine(slopes, -order * slope, slopes, 0);
                            return Response.smooth(sample.payout(), slopes);
                        });
    }

    private static double[] shortfalls(Sample sample, double target, double order) {
        return sample.score((out, x) -> {
            VectorOps.excess(out, -1, x, target);
            if (order == 2) {
                VectorOps.multiply(out, out, out);
            } else if (order != 1) {
                Elementary.power(out, out, order, sample.scratch());
                Arrays.setAll(out, s -> x[s] < target ? out[s] : 0);
            }
        });
    }

    /** The least P(x at most target): Roy's rule. */
    public static Criterion chanceOfAtMost(double target) {
        return MeanCriterion.probability(
                sample -> sample.score((out, x) -> Arrays.setAll(out, s -> x[s] <= target ? 1 : 0)),
                (sample, slope) -> Response.below(sample, sample.payout(), true, target, slope));
    }

    /** The highest quantile at a level: Kataoka's rule. */
    public static Criterion quantile(double level) {
        return new TailCriterion(level, TailCriterion.Kind.QUANTILE);
    }

    /** The highest mean of the worst payouts, which make up the given share of the scenarios. */
    public static Criterion conditionalValueAtRisk(double level) {
        return new TailCriterion(level, TailCriterion.Kind.MEAN);
    }

    /** The least probability of ruin. */
    public static Criterion ruin() {
        return MeanCriterion.probability(
                Sample::ruined,
                (sample, slope) -> Response.below(sample, sample.source().margin(), true, 0, slope));
    }

    /** The highest mean of the annualised return. */
    public static Criterion annualisedReturn() {
        return MeanCriterion.most(Sample::annualised);
    }

    /** The least cost that only the given share of scenarios exceed. */
    public static Criterion costAtRisk(double level) {
        return TailCriterion.upper(level, Sample::cost);
    }

    /** The least mean cost. */
    public static Criterion meanCost() {
        return MeanCriterion.least(Sample::cost);
    }

    /** The least gap between the mean and the mean of the worst payouts: the shortfall risk of Huerlimann (2002). */
    public static Criterion shortfallRisk(double level) {
        return new TailCriterion(level, TailCriterion.Kind.DEVIATION);
    }
}

package org.ballast.engine.measure;

/**
 * What a criterion makes of one strategy.
 *
 * @param value the criterion's own figure, such as the expected utility
 * @param merit a figure that ranks as the value does, with more being better: for a utility, the certainty equivalent
 * @param undefined the number of scenarios whose utility is minus infinity; the merit then speaks for the others
 * @param effectiveSize how many equal scenarios would carry the value as evenly as these do; NaN if that is no concern
 * @param errorBound the most by which binning can have moved the value
 * @param anchor with {@code slope}, what {@link Criterion#influence} needs to know of the whole sample
 */
public record Verdict(
        Estimate value,
        Estimate merit,
        long undefined,
        double effectiveSize,
        double errorBound,
        double anchor,
        double slope) {
    /** A verdict whose merit is its value, or minus that. */
    static Verdict of(Estimate value, double sign, double errorBound, double anchor, double slope) {
        return new Verdict(
                value,
                new Estimate(sign * value.value(), value.standardError()),
                0,
                Double.NaN,
                errorBound,
                anchor,
                slope);
    }

    Verdict exact() {
        return new Verdict(value.exact(), merit.exact(), undefined, Double.NaN, errorBound, anchor, slope);
    }
}

package org.ballast.engine.trust;

import java.util.Arrays;
import java.util.List;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.search.Point;

/**
 * The sampling error of an optimum. Every figure is NaN if there are too few scenarios to say.
 *
 * @param standardErrors by asset
 * @param peers the mixes evaluated that cannot be told from the optimum on the same scenarios, best first
 * @param intervals by asset
 * @param ruleErrors the standard errors of the weights in each of the rule's mixes, and then of its dials
 * @param ruleIntervals likewise
 */
public record MixError(
        Method method,
        double[] standardErrors,
        List<Peer> peers,
        List<Interval> intervals,
        double[] ruleErrors,
        List<Interval> ruleIntervals) {
    /** With no intervals. */
    public MixError(Method method, double[] standardErrors, List<Peer> peers) {
        this(method, standardErrors, peers, List.of(), new double[0], List.of());
    }

    /** How the standard errors were found. */
    public enum Method {
        SANDWICH,
        JACKKNIFE,
        RESAMPLING
    }

    /** A rival, and how far its merit falls short of the optimum's. */
    public record Peer(Point point, Estimate shortfall) {}

    public double largest() {
        return Arrays.stream(standardErrors).max().orElseThrow();
    }
}

package org.ballast.engine.trust;

import java.util.Arrays;
import java.util.List;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.search.Point;

/**
 * The sampling error of an optimal mix.
 *
 * @param standardErrors by asset; NaN if there are too few scenarios to say
 * @param peers the mixes evaluated that cannot be told from the optimum on the same scenarios, best first
 */
public record MixError(Method method, double[] standardErrors, List<Peer> peers) {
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

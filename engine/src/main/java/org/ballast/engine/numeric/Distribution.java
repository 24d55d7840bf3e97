package org.ballast.engine.numeric;

import java.util.Arrays;

/** The values of a {@link Histogram}, taken as evenly spread within each bin. */
public final class Distribution {
    private final double[] from;
    private final double[] to;
    private final long[] upTo;
    private final double relativeError;

    Distribution(double[] from, double[] to, long[] upTo, double relativeError) {
        this.from = from;
        this.to = to;
        this.upTo = upTo;
        this.relativeError = relativeError;
    }

    public long count() {
        return upTo.length == 0 ? 0 : upTo[upTo.length - 1];
    }

    /** The most by which a quantile can differ from the sample's own, as a share of itself. */
    public double relativeError() {
        return relativeError;
    }

    /** The least value that the given share of the sample does not exceed; NaN for an empty sample. */
    public double quantile(double share) {
        if (count() == 0) {
            return Double.NaN;
        }
        long rank = Math.max(1, Math.min(count(), (long) Math.ceil(share * count() - 1e-7)));
        int found = Arrays.binarySearch(upTo, rank);
        int bin = found < 0 ? -found - 1 : found;
        return from[bin] + (to[bin] - from[bin]) * (rank - before(bin) - 0.5) / (upTo[bin] - before(bin));
    }

    /** The share of the sample that does not exceed a level. */
    public double shareAtMost(double level) {
        int bin = 0;
        while (bin < upTo.length && (from[bin] + to[bin]) / 2 <= level) {
            bin++;
        }
        return (double) before(bin) / count();
    }

    /** The mean over the whole sample of {@code max(level - x, 0)} to a power of 1 or 2. */
    public double shortfall(double level, int power) {
        double total = 0;
        for (int bin = 0; bin < upTo.length && from[bin] < level; bin++) {
            double far = level - from[bin];
            double near = Math.max(level - to[bin], 0);
            double below = to[bin] <= level ? 1 : far / (to[bin] - from[bin]);
            double mean = power == 1 ? (far + near) / 2 : (far * far + far * near + near * near) / 3;
            total += (upTo[bin] - before(bin)) * below * mean;
        }
        return total / count();
    }

    public double meanSquare() {
        double total = 0;
        for (int bin = 0; bin < upTo.length; bin++) {
            total += (upTo[bin] - before(bin)) * (from[bin] * from[bin] + from[bin] * to[bin] + to[bin] * to[bin]) / 3;
        }
        return total / count();
    }

    /**
     * The degree, 1 or 2, in which this dominates another sample of the same size, or 0 if it does not (Ong 1995,
     * section 2.3.3). It compares the quantiles, and their running sums, at every rank or at 10,000 even steps.
     */
    public int dominanceOver(Distribution other) {
        long steps = Math.min(count(), 10_000);
        boolean first = true;
        boolean differs = false;
        double lead = 0;
        for (long step = 0; step < steps; step++) {
            double share = (step + 1.0) / steps;
            double ours = quantile(step == 0 ? 0 : share);
            double gap = ours - other.quantile(step == 0 ? 0 : share);
            gap = Math.abs(gap) <= 1e-12 * Math.abs(ours) ? 0 : gap;
            lead += gap;
            if (lead < 0) {
                return 0;
            }
            first &= gap >= 0;
            differs |= gap != 0;
        }
        return !differs ? 0 : first ? 1 : 2;
    }

    private long before(int bin) {
        return bin == 0 ? 0 : upTo[bin - 1];
    }
}

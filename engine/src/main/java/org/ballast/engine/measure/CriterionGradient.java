package org.ballast.engine.measure;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.ballast.engine.numeric.Histogram;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * The gradient of one criterion by a strategy's parameters, summed by group of scenarios.
 *
 * <p>With J a scenario's gradient of the outcome and a the slope of the {@link Response}, it is the mean of a J. A step
 * or a kink is spread over a bandwidth on each side. Where the criterion is measured from a quantile or a mean, that moves
 * by the mean of J under some weights k, which adds a term; so an anchor that is a little out does no harm.
 */
public final class CriterionGradient implements Summary {
    // The rows of sums: the count, the influence function, a, k, and the count below the threshold as smoothed.
    private static final int COUNT = 0;
    private static final int INFLUENCE = 1;
    private static final int SLOPE = 2;
    private static final int KERNEL = 3;
    private static final int BELOW = 4;
    private static final int FIRST_PARAMETER = 5;

    private final Criterion criterion;
    private final double anchor;
    private final double slope;
    private final double bandwidth;
    private final int parameters;
    private final int perUnit;

    /** By row and then by group. Those named are followed by a J for each parameter, and then by k J. */
    private final double[][] sums;

    private final Histogram distances = new Histogram(3);
    private final NearestScenarios nearest;

    // The form of the response, which the first block or answer tells.
    private boolean exists;
    private boolean isCentred;
    private Response.@Nullable Threshold threshold;

    CriterionGradient(
            Criterion criterion,
            double anchor,
            double slope,
            double bandwidth,
            int parameters,
            int groups,
            boolean paired) {
        this.criterion = criterion;
        this.anchor = anchor;
        this.slope = slope;
        this.bandwidth = bandwidth;
        this.parameters = parameters;
        perUnit = paired ? 2 : 1;
        sums = new double[FIRST_PARAMETER + 2 * parameters][groups];
        nearest = new NearestScenarios(parameters);
    }

    void add(Sample sample, long first, Workspace rows) {
        double[] ones = rows.row(1);
        accumulate(COUNT, ones, ones, first);
        accumulate(INFLUENCE, criterion.influence(sample, anchor, slope), ones, first);
        Response response = criterion.response(sample, anchor, slope);
        double[][] derivatives = response == null ? null : sample.source().derivativesOf(response.outcome());
        if (response == null || derivatives == null) {
            return;
        }
        exists = true;
        isCentred = response.isCentred();
        threshold = response.threshold();
        double[] kernel = rows.row(1);
        if (threshold != null) {
            double[] distance = rows.row();
            double[] below = rows.row();
            VectorOps.affine(distance, threshold.sign(), response.outcome(), -threshold.at());
            smooth(distance, below, kernel);
            accumulate(BELOW, below, ones, first);
            double weight = threshold.weight() * threshold.sign();
            if (!threshold.isStep()) {
                VectorOps.add(response.slopes(), weight, below);
            } else if (!threshold.isQuantile()) {
                VectorOps.add(response.slopes(), -weight, kernel);
            }
            if (isExactTail()) {
                nearest.add(distance, derivatives);
            }
            Arrays.setAll(distance, s -> Math.abs(distance[s]));
            distances.add(distance);
        }
        accumulate(SLOPE, response.slopes(), ones, first);
        accumulate(KERNEL, kernel, ones, first);
        for (int p = 0; p < parameters; p++) {
            accumulate(FIRST_PARAMETER + p, response.slopes(), derivatives[p], first);
            if (hasMovingAnchor()) {
                accumulate(FIRST_PARAMETER + parameters + p, kernel, derivatives[p], first);
            }
        }
    }

    /** The biweight kernel, and the step that is its integral. */
    private void smooth(double[] distance, double[] below, double[] kernel) {
        for (int s = 0; s < distance.length; s++) {
            if (Math.abs(distance[s]) < bandwidth) {
                double u = distance[s] / bandwidth;
                double square = u * u;
                below[s] = 0.5 - u * (15 - square * (10 - 3 * square)) / 16;
                kernel[s] = 15 * (1 - square) * (1 - square) / (16 * bandwidth);
            } else {
                below[s] = distance[s] < 0 ? 1 : 0;
                kernel[s] = 0;
            }
        }
    }

    private void accumulate(int row, double[] x, double[] y, long first) {
        InfluenceSums.accumulate(sums[row], x, y, first, perUnit);
    }

    private boolean isExactTail() {
        return threshold != null && threshold.isQuantile() && !threshold.isStep() && bandwidth == 0;
    }

    private boolean hasMovingAnchor() {
        return isCentred || (threshold != null && threshold.isQuantile() && bandwidth > 0);
    }

    private int rowsUsed() {
        return FIRST_PARAMETER + (hasMovingAnchor() ? 2 : 1) * parameters;
    }

    @Override
    public void write(DoubleConsumer out) {
        out.accept(!exists ? 0 : isCentred ? 1 : threshold == null ? 2 : threshold.isStep() ? 3 : 4);
        if (threshold != null) {
            DoubleStream.of(threshold.sign(), threshold.at(), threshold.weight(), threshold.level())
                    .forEach(out);
            distances.write(out);
            nearest.write(out);
        }
        for (int row = 0; row < rowsUsed(); row++) {
            for (double sum : sums[row]) {
                out.accept(sum);
            }
        }
    }

    @Override
    public void absorb(DoubleSupplier in) {
        int form = (int) in.getAsDouble();
        exists = form > 0;
        isCentred = form == 1;
        if (form > 2) {
            threshold = new Response.Threshold(
                    form == 3, in.getAsDouble(), in.getAsDouble(), in.getAsDouble(), in.getAsDouble());
            distances.absorb(in);
            nearest.absorb(in);
        }
        for (int row = 0; row < rowsUsed(); row++) {
            for (int group = 0; group < sums[row].length; group++) {
                sums[row][group] += in.getAsDouble();
            }
        }
    }

    /** Whether the model and the criterion could both be differentiated. Nothing else has a meaning if not. */
    public boolean exists() {
        return exists;
    }

    /** Whether it has a step or a kink, and so a use for a bandwidth. */
    public boolean hasThreshold() {
        return threshold != null;
    }

    /** Whether it moves in steps, and so has no gradient without a bandwidth. */
    public boolean isStepped() {
        return threshold != null && threshold.isStep();
    }

    /** The number of scenarios on the rarer side of the threshold. */
    public double rarerCount() {
        return Math.min(total(BELOW), total(COUNT) - total(BELOW));
    }

    /** The bandwidth that takes in so many scenarios. */
    public double bandwidthFor(double scenarios) {
        return threshold == null ? 0 : distances.distribution().quantile(scenarios / total(COUNT));
    }

    /**
     * The value that the gradient is of, given the one scored. A step is smoothed. The mean of a tail is in the form of
     * Rockafellar and Uryasev (2000), q - E[max(q - x, 0)] / level at the true quantile q, and so has no error of binning.
     */
    public double value(double scored) {
        if (threshold == null) {
            return scored;
        }
        if (isExactTail()) {
            return mean(INFLUENCE)
                    + threshold.weight() * (threshold.level() * threshold.at() + tailCorrection(threshold)[0]);
        }
        if (!threshold.isStep() || bandwidth == 0) {
            return scored;
        }
        if (!threshold.isQuantile()) {
            return threshold.weight() * mean(BELOW);
        }
        return total(KERNEL) == 0
                ? scored
                : scored - Math.signum(threshold.weight()) * (threshold.level() - mean(BELOW)) / mean(KERNEL);
    }

    private double[] tailCorrection(Response.Threshold tail) {
        double[] correction = nearest.correction(tail.level() * total(COUNT) - total(BELOW));
        VectorOps.affine(correction, 1 / total(COUNT), correction, 0);
        return correction;
    }

    public double[] gradient() {
        double[] gradient = new double[parameters];
        Arrays.setAll(gradient, p -> mean(FIRST_PARAMETER + p) + anchorWeight() * anchorSlope(p));
        if (threshold != null && isExactTail()) {
            double[] correction = tailCorrection(threshold);
            VectorOps.add(
                    gradient, threshold.weight() * threshold.sign(), Arrays.copyOfRange(correction, 1, 1 + parameters));
        }
        return gradient;
    }

    /** What the criterion gains from a unit rise in every outcome, beyond the mean of a. */
    private double anchorWeight() {
        if (threshold == null || !hasMovingAnchor()) {
            return isCentred ? -mean(SLOPE) : 0;
        }
        return threshold.sign()
                * (threshold.isStep()
                        ? -Math.signum(threshold.weight())
                        : threshold.weight() * (threshold.level() - mean(BELOW)));
    }

    private double anchorSlope(int parameter) {
        return hasMovingAnchor() && total(KERNEL) > 0
                ? total(FIRST_PARAMETER + parameters + parameter) / total(KERNEL)
                : 0;
    }

    /** By group, what counting that group once more would add to the value. */
    public double[] influence() {
        return centred(sums[INFLUENCE]);
    }

    /** The same for the gradient, by parameter and then by group. */
    public double[][] gradientInfluence() {
        double[][] influence = new double[parameters][];
        double perKernel = hasMovingAnchor() && total(KERNEL) > 0 ? anchorWeight() / mean(KERNEL) : 0;
        Arrays.setAll(influence, p -> {
            double[] groups = new double[sums[COUNT].length];
            VectorOps.combine(
                    groups,
                    1,
                    sums[FIRST_PARAMETER + p],
                    -anchorSlope(p),
                    sums[SLOPE],
                    -perKernel * anchorSlope(p),
                    sums[KERNEL]);
            VectorOps.add(groups, perKernel, sums[FIRST_PARAMETER + parameters + p]);
            return centred(groups);
        });
        return influence;
    }

    private double[] centred(double[] groups) {
        return InfluenceSums.centred(groups, sums[COUNT]);
    }

    private double total(int row) {
        return InfluenceSums.total(sums[row]);
    }

    private double mean(int row) {
        return total(row) / total(COUNT);
    }
}

package org.ballast.engine.measure;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.ballast.engine.liability.Projection;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;

/**
 * How far each group of scenarios pulls an objective's merit, and the chances that it limits, from their overall values.
 *
 * <p>Scenarios, or antithetic pairs, are dealt round the groups in turn. Every strategy sees the same groups, so the
 * pulls give the standard error of any difference between strategies, and what a resample of the groups would show.
 */
public final class InfluenceSums implements Observer {
    private final EvaluationRequest.InfluenceRequest inquiry;
    private final Objective objective;
    private final double years;
    private final boolean exact;
    private final int perUnit;
    /** By group: the number of scenarios, the sum for the merit, then the sum for each limit. */
    private final double[][] sums;

    InfluenceSums(EvaluationRequest.InfluenceRequest inquiry, Scoring scoring) {
        this.inquiry = inquiry;
        exact = scoring.exact();
        years = scoring.sampling().years();
        objective = scoring.objectives().get(inquiry.objective());
        perUnit = scoring.paired() ? 2 : 1;
        sums = new double[2 + objective.limits().size()][inquiry.groups()];
    }

    @Override
    public void observe(Projection projection, Workspace rows) {
        Sample sample = new BlockOutcomes(
                        projection,
                        inquiry.strategy(),
                        rows,
                        years,
                        objective.discountFactor().isPresent())
                .of(objective);
        long first = projection.scenarios().first();
        deal(sums[0], rows.row(1), first);
        deal(sums[1], objective.criterion().influence(sample, inquiry.anchor(), inquiry.slope()), first);
        for (int l = 0; l < objective.limits().size(); l++) {
            deal(sums[2 + l], objective.limits().get(l).chance().influence(sample, 0, 1), first);
        }
    }

    private void deal(double[] groups, double[] values, long first) {
        int group = (int) (first / perUnit % groups.length);
        for (int s = 0; s < values.length; s += perUnit) {
            groups[group] += perUnit == 1 ? values[s] : values[s] + values[s + 1];
            group = group + 1 == groups.length ? 0 : group + 1;
        }
    }

    @Override
    public void write(DoubleConsumer out) {
        for (double[] row : sums) {
            Arrays.stream(row).forEach(out);
        }
    }

    @Override
    public void absorb(DoubleSupplier in) {
        for (double[] row : sums) {
            Arrays.setAll(row, group -> row[group] + in.getAsDouble());
        }
    }

    /** By group, what counting that group once more would add to the merit. They sum to zero. */
    public double[] onMerit() {
        return centred(sums[1]);
    }

    /** The same for the probability that a limit bears on. */
    public double[] onLimit(int limit) {
        return centred(sums[2 + limit]);
    }

    /** The probability that a limit bears on. */
    public double chance(int limit) {
        return total(sums[2 + limit]) / total(sums[0]);
    }

    /** This strategy's mean pull less another's on the same scenarios, with the standard error of that difference. */
    public Estimate leadOver(InfluenceSums other) {
        double[] difference = onMerit();
        VectorOps.add(difference, -1, other.onMerit());
        return new Estimate(
                (total(sums[1]) - total(other.sums[1])) / total(sums[0]),
                Math.sqrt(VectorOps.dot(difference, difference) * difference.length / (difference.length - 1)));
    }

    private static double total(double[] groups) {
        double total = 0;
        for (double group : groups) {
            total += group;
        }
        return total;
    }

    private double[] centred(double[] totals) {
        double count = total(sums[0]);
        double total = total(totals);
        double[] pulls = new double[totals.length];
        if (!exact) {
            VectorOps.combine(pulls, 1 / count, totals, -total / count / count, sums[0]);
        }
        return pulls;
    }
}

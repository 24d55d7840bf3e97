package org.ballast.engine.measure;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.ballast.engine.liability.Projection;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;

/**
 * The influence of each group of scenarios on an objective's merit, and on the figures that it limits.
 *
 * <p>Scenarios, or antithetic pairs, are dealt round the groups in turn. Every strategy sees the same groups, so the
 * sums give the standard error of any difference between strategies, and what a resample of the groups would show.
 */
public final class InfluenceSums implements Observer {
    private final EvaluationRequest.InfluenceRequest request;
    private final Objective objective;
    private final double years;
    private final boolean exact;
    private final boolean needsDividends;
    private final int perUnit;
    /** By group: the number of scenarios, the sum for the merit, then the sum for each limit. */
    private final double[][] sums;

    InfluenceSums(EvaluationRequest.InfluenceRequest request, Scoring scoring) {
        this.request = request;
        exact = scoring.exact();
        needsDividends = scoring.needsDividends();
        years = scoring.sampling().years();
        objective = scoring.objectives().get(request.objective());
        perUnit = scoring.paired() ? 2 : 1;
        sums = new double[2 + objective.limits().size()][request.groups()];
    }

    @Override
    public void observe(Projection projection, Workspace rows) {
        Sample sample = BlockOutcomes.of(projection, request.strategy(), rows, years, needsDividends)
                .of(objective);
        long first = projection.scenarios().first();
        double[] ones = rows.row(1);
        accumulate(sums[0], ones, ones, first, perUnit);
        double[] tangents = request.tangents();
        for (int i = 0; i < tangents.length / 2; i++) {
            Criterion criterion = i == 0
                    ? objective.criterion()
                    : objective.limits().get(i - 1).chance();
            accumulate(
                    sums[1 + i],
                    criterion.influence(sample, tangents[2 * i], tangents[2 * i + 1]),
                    ones,
                    first,
                    perUnit);
        }
    }

    /** Deals the products of two rows, which start at the given scenario, round the groups. */
    static void accumulate(double[] groups, double[] x, double[] y, long first, int perUnit) {
        if (groups.length == 1) {
            groups[0] += VectorOps.dot(x, y);
            return;
        }
        int group = (int) (first / perUnit % groups.length);
        for (int s = 0; s < x.length; s += perUnit) {
            groups[group] += perUnit == 1 ? x[s] * y[s] : x[s] * y[s] + x[s + 1] * y[s + 1];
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

    /** The same for the figure that a limit bears on. */
    public double[] onLimit(int limit) {
        return centred(sums[2 + limit]);
    }

    /** This strategy's mean influence less another's on the same scenarios, with the standard error of that difference. */
    public Estimate leadOver(InfluenceSums other) {
        double[] difference = onMerit();
        VectorOps.add(difference, -1, other.onMerit());
        return new Estimate(
                (total(sums[1]) - total(other.sums[1])) / total(sums[0]),
                Math.sqrt(VectorOps.dot(difference, difference) * difference.length / (difference.length - 1)));
    }

    static double total(double[] groups) {
        double total = 0;
        for (double group : groups) {
            total += group;
        }
        return total;
    }

    private double[] centred(double[] totals) {
        return exact ? new double[totals.length] : centred(totals, sums[0]);
    }

    static double[] centred(double[] totals, double[] counts) {
        double count = total(counts);
        double[] influence = new double[totals.length];
        VectorOps.combine(influence, 1 / count, totals, -total(totals) / count / count, counts);
        return influence;
    }
}

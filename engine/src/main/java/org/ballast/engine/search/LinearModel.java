package org.ballast.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.ballast.engine.measure.Limit;
import org.ballast.engine.measure.Objective;
import org.ballast.engine.measure.Score;
import org.ballast.engine.numeric.VectorOps;

/**
 * An objective to first order at a point. Its functions are the merit, and then the overshoot of each bound of each limit.
 *
 * @param gradients by function and then by the region's coordinate
 */
public record LinearModel(Point point, double[] values, double[][] gradients) {
    public double[] overshoots() {
        return Arrays.copyOfRange(values, 1, values.length);
    }

    /** The most by which a limit is broken, or 0. */
    double excess() {
        return Arrays.stream(values, 1, values.length).reduce(0, Math::max);
    }

    /** The gradient of the merit less each overshoot times its multiplier. */
    public double[] lagrangian(double[] multipliers) {
        double[] gradient = gradients[0].clone();
        for (int f = 1; f < gradients.length; f++) {
            VectorOps.add(gradient, -multipliers[f - 1], gradients[f]);
        }
        return gradient;
    }

    public boolean isFinite() {
        return Stream.concat(Stream.of(values), Arrays.stream(gradients))
                .flatMapToDouble(Arrays::stream)
                .allMatch(Double::isFinite);
    }

    /** One of those functions: a criterion's place in its objective, and what a unit of that counts for. */
    public record Term(int criterion, double factor, DoubleUnaryOperator value) {
        public static List<Term> of(Objective objective) {
            List<Term> terms = new ArrayList<>(List.of(new Term(0, 1, merit -> merit)));
            for (int l = 0; l < objective.limits().size(); l++) {
                for (Limit side : objective.limits().get(l).sides()) {
                    terms.add(new Term(1 + l, side.overshootSlope(), side::overshoot));
                }
            }
            return terms;
        }

        /** The criterion's own value in a score. */
        public double scored(Score.Judged judged) {
            return criterion == 0
                    ? judged.standing().merit()
                    : judged.chances().get(criterion - 1).value();
        }
    }
}

package org.ballast.engine.trust;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.ballast.engine.measure.EvaluationRequest;
import org.ballast.engine.measure.Score;
import org.ballast.engine.search.Curvature;
import org.ballast.engine.search.DifferenceStencil;
import org.ballast.engine.search.LinearModel;
import org.ballast.engine.search.Point;
import org.ballast.engine.search.Region;
import org.ballast.engine.search.Survey;

/** Finds an optimum's {@link LocalProblem} from differences of the figures, where there are no exact gradients. */
final class DifferenceFit extends InfluenceAnalysis {
    private static final double STEP = 0.01;

    /** A figure that moves in steps shows its trend only over a long way. */
    private static final double LONG_STEP = 0.05;

    private final Region region;
    private final Point optimum;

    /** The coordinates that are not pivots, each of which is a direction of the stencil. */
    private final int[] free;

    private final DifferenceStencil stencil;

    DifferenceFit(Survey survey, int objective) {
        super(survey, objective);
        region = survey.region();
        optimum = survey.best(objective);
        double[] at = optimum.coordinates();
        free = IntStream.range(0, at.length)
                .filter(i -> region.pivot(optimum, i) != i)
                .toArray();
        double step = Arrays.stream(free)
                .mapToDouble(i -> at[region.pivot(optimum, i)] / 2)
                .reduce(survey.isContinuous(objective) ? STEP : LONG_STEP, Math::min);
        stencil = DifferenceStencil.central(optimum, region.inwardBasis(optimum), step);
    }

    List<Point> points() {
        return stencil.points();
    }

    @Override
    List<EvaluationRequest.InfluenceRequest> next() {
        return Arrays.stream(stencil.alongAxes())
                .mapToObj(place -> survey.influenceRequest(points().get(place), objective, LocalProblem.GROUPS))
                .toList();
    }

    /** Empty if a figure does not exist at some point of the stencil. */
    Optional<LocalProblem> problem() {
        List<LinearModel.Term> terms =
                LinearModel.Term.of(survey.setup().objectives().get(objective));
        List<Score.Judged> judged = points().stream()
                .map(point -> survey.score(point).objectives().get(objective))
                .toList();
        double[][] values = terms.stream()
                .map(term -> judged.stream()
                        .mapToDouble(term::scored)
                        .map(term.value())
                        .toArray())
                .toArray(double[][]::new);
        if (!Arrays.stream(values).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)
                || judged.stream().anyMatch(each -> each.verdict().undefined() > 0)) {
            return Optional.empty();
        }
        int[] places = stencil.alongAxes();
        double[][][] byGroup = new double[influences.get(0).onMerit().length][terms.size()][points().size()];
        for (int f = 0; f < terms.size(); f++) {
            LinearModel.Term term = terms.get(f);
            for (int i = 0; i < places.length; i++) {
                double[] influence = term.criterion() == 0
                        ? influences.get(i).onMerit()
                        : influences.get(i).onLimit(term.criterion() - 1);
                for (int g = 0; g < byGroup.length; g++) {
                    byGroup[g][f][places[i]] = term.factor() * influence[g];
                }
            }
        }
        LinearModel centre = linear(values);
        int[] all = IntStream.range(0, optimum.coordinates().length).toArray();
        List<RealMatrix> falls = Arrays.stream(values)
                .map(each -> stencil.hessian(each).scalarMultiply(-1))
                .toList();
        return Optional.of(new LocalProblem(
                region,
                centre,
                Arrays.stream(byGroup).map(this::linear).toList(),
                all,
                new Curvature(region, centre, all, falls).ofLagrangian(LocalProblem.REACH)));
    }

    /** From each function's values at the points of the stencil. */
    private LinearModel linear(double[][] values) {
        double[][] gradients = new double[values.length][];
        Arrays.setAll(gradients, f -> {
            double[] gradient = new double[optimum.coordinates().length];
            RealVector along = stencil.gradient(values[f]);
            for (int d = 0; d < free.length; d++) {
                gradient[free[d]] = along.getEntry(d);
            }
            return region.centred(gradient);
        });
        return new LinearModel(
                optimum, Arrays.stream(values).mapToDouble(each -> each[0]).toArray(), gradients);
    }
}

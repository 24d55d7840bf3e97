package org.ballast.engine.trust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.ballast.engine.measure.EvaluationRequest;
import org.ballast.engine.measure.InfluenceSums;
import org.ballast.engine.search.DifferenceStencil;
import org.ballast.engine.search.Point;
import org.ballast.engine.search.Survey;
import org.ballast.engine.strategy.Mix;

/**
 * The standard errors of a smooth optimum among the assets that it holds, as in Ong (1995), section 4.5.2. Each scenario is
 * left out in turn, and the optimum moves to the peak of the quadratic that the rest give.
 */
final class Jackknife extends InfluenceAnalysis {
    private final Point optimum;
    private final DifferenceStencil stencil;

    Jackknife(Survey survey, int objective) {
        super(survey, objective);

        optimum = survey.best(objective);
        List<double[]> face = survey.region().face(optimum);
        double step = 0.01;
        for (double[] direction : face) {
            for (int i = 0; i < direction.length; i++) {
                step = direction[i] < -1e-9 ? Math.min(step, optimum.coordinates()[i] / (-2 * direction[i])) : step;
            }
        }
        stencil = new DifferenceStencil(optimum, face, step);
    }

    List<Point> points() {
        return stencil.points();
    }

    @Override
    List<EvaluationRequest.InfluenceRequest> next() {
        return points().stream()
                .map(point -> survey.influenceRequest(point, objective, Integer.MAX_VALUE))
                .toList();
    }

    /** Empty if the merit does not curve down in every direction, when the estimate does not apply. */
    Optional<double[]> standardErrors(Function<Point, Mix> mixAt) {
        if (points().size() == 1) {
            return Optional.of(new double[survey.region().assets().size()]);
        }
        double[] merits = points().stream().mapToDouble(this::merit).toArray();
        List<double[]> influence =
                influences.stream().map(InfluenceSums::onMerit).toList();
        int groups = influence.get(0).length;
        List<double[]> mixes = new ArrayList<>();
        try {
            RealVector own = curvature(merits).solve(stencil.gradient(merits));
            for (int g = 0; g < groups; g++) {
                double[] without = merits.clone();
                for (int i = 0; i < without.length; i++) {
                    without[i] -= influence.get(i)[g] * groups / (groups - 1);
                }
                RealVector step =
                        curvature(without).solve(stencil.gradient(without)).subtract(own);
                mixes.add(changeOfMix(optimum, stencil.move(step), optimum.distance(points().get(1)) / 10, mixAt));
            }
        } catch (NonPositiveDefiniteMatrixException e) {
            return Optional.empty();
        }
        double[] errors = spread(mixes, groups - 1);
        // No weight between 0 and 1 can spread by more than a half, so the merit is too flat for a quadratic.
        return Arrays.stream(errors).allMatch(error -> error < 0.5) ? Optional.of(errors) : Optional.empty();
    }

    private DecompositionSolver curvature(double[] merits) {
        RealMatrix hessian = stencil.hessian(merits).scalarMultiply(-1);
        return new CholeskyDecomposition(hessian, 1e-12, 1e-9 * hessian.getFrobeniusNorm()).getSolver();
    }
}

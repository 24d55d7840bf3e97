package org.ballast.engine.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresOptimizer.Optimum;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.ballast.engine.Require;
import org.ballast.engine.numeric.VectorOps;

/** One equation fitted by conditional least squares, with standard errors from the errors' Jacobian at the minimum. */
final class LeastSquares {
    private static final double STEP = 1e-6;
    private static final int MAX_ITERATIONS = 200;

    /** A parameter to estimate between bounds; or, if they are equal, one held fixed. */
    record Unknown(String name, double guess, double least, double most) {
        static Unknown fixed(String name, double value) {
            return new Unknown(name, value, value, value);
        }

        double confine(double value) {
            return Math.min(Math.max(value, least), most);
        }
    }

    /**
     * The fitted equation.
     *
     * @param estimated how many of the parameters were not fixed
     * @param covariance of the parameters, and zero for any that has no standard error
     */
    record Solution(
            List<Parameter> parameters, double[][] covariance, double[] errors, int estimated, List<String> warnings) {
        double[] values() {
            return parameters.stream().mapToDouble(Parameter::value).toArray();
        }

        /** The variance of a function of the parameters, by the delta method. */
        double varianceOf(ToDoubleFunction<double[]> function) {
            double[] gradient = new double[parameters.size()];
            for (int i = 0; i < gradient.length; i++) {
                double[] moved = values();
                moved[i] += STEP;
                gradient[i] = (function.applyAsDouble(moved) - function.applyAsDouble(values())) / STEP;
            }
            return VectorOps.dot(
                    gradient,
                    Arrays.stream(covariance)
                            .mapToDouble(row -> VectorOps.dot(row, gradient))
                            .toArray());
        }

        int freedom() {
            return errors.length - estimated;
        }

        double sd() {
            return Math.sqrt(StatUtils.sumSq(errors) / freedom());
        }

        Likelihood likelihood() {
            double variance = StatUtils.sumSq(errors) / errors.length;
            return Likelihood.normal(StrictMath.log(variance), 1, estimated + 1, errors.length);
        }
    }

    private final String equation;
    private final List<Unknown> unknowns;
    private final UnaryOperator<double[]> errors;

    private LeastSquares(String equation, List<Unknown> unknowns, UnaryOperator<double[]> errors) {
        this.equation = equation;
        this.unknowns = unknowns;
        this.errors = errors;
    }

    /** The errors are a function of all the unknowns' values, in order. */
    static Solution solve(String equation, List<Unknown> unknowns, UnaryOperator<double[]> errors) {
        return new LeastSquares(equation, unknowns, errors).solve();
    }

    private Solution solve() {
        int[] free = IntStream.range(0, unknowns.size())
                .filter(i -> unknowns.get(i).least() < unknowns.get(i).most())
                .toArray();
        double[] values = unknowns.stream()
                .mapToDouble(each -> each.confine(each.guess()))
                .toArray();
        boolean converged = true;
        // A parameter that reaches a bound stalls the others, so it is left there while they are fitted again.
        int[] inside = free;
        for (int before = -1; inside.length > 0 && inside.length != before; ) {
            before = inside.length;
            converged = minimise(values, inside);
            inside = Arrays.stream(inside).filter(i -> !isOnBound(i, values)).toArray();
        }
        double[] left = errors.apply(values);
        double variance = StatUtils.sumSq(left) / (left.length - free.length);
        Require.that(
                variance > 1e-24,
                "the equation for " + equation + " fits exactly, so it has no shocks; check that its series varies");

        List<String> warnings = new ArrayList<>();
        if (!converged) {
            warnings.add("The fit for " + equation + " was still creeping when it stopped: its terms nearly cancel.");
        }
        Arrays.stream(free)
                .filter(i -> isOnBound(i, values))
                .forEach(i -> warnings.add(unknowns.get(i).name()
                        + " is estimated at the edge of its range, so it has no standard error."));
        double[] standardErrors = new double[values.length];
        Arrays.fill(standardErrors, Double.NaN);
        double[][] covariance = new double[values.length][values.length];
        if (inside.length > 0) {
            double[] ones = new double[left.length];
            Arrays.fill(ones, 1);
            Optional<MultivariateNormal> jacobian = MultivariateNormal.fitted(jacobian(values, inside), ones);
            for (int k = 0; jacobian.isPresent() && k < inside.length; k++) {
                standardErrors[inside[k]] = Math.sqrt(variance * jacobian.get().precision()[k][k] / left.length);
                for (int j = 0; j < inside.length; j++) {
                    covariance[inside[k]][inside[j]] = variance * jacobian.get().precision()[k][j] / left.length;
                }
            }
            if (jacobian.isEmpty()) {
                warnings.add("The history cannot tell apart the parameters for " + equation
                        + ", so they have no standard errors.");
            }
        }
        List<Parameter> parameters = IntStream.range(0, values.length)
                .mapToObj(i -> new Parameter(unknowns.get(i).name(), values[i], standardErrors[i]))
                .toList();
        return new Solution(parameters, covariance, left, free.length, warnings);
    }

    private boolean isOnBound(int i, double[] values) {
        return values[i] <= unknowns.get(i).least()
                || values[i] >= unknowns.get(i).most();
    }

    /** Moves the free values to the minimum, and says whether they converged. */
    private boolean minimise(double[] values, int[] free) {
        double[] start = Arrays.stream(free).mapToDouble(i -> values[i]).toArray();
        UnaryOperator<double[]> all = point -> {
            double[] trial = values.clone();
            for (int k = 0; k < free.length; k++) {
                trial[free[k]] = unknowns.get(free[k]).confine(point[k]);
            }
            return trial;
        };
        try {
            Optimum best = new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(0.1)
                    .optimize(new LeastSquaresBuilder()
                            .start(start)
                            .target(new double[errors.apply(values).length])
                            .model(point -> errors.apply(all.apply(point)), point -> jacobian(all.apply(point), free))
                            .parameterValidator(point -> {
                                double[] confined = all.apply(point.toArray());
                                return MatrixUtils.createRealVector(Arrays.stream(free)
                                        .mapToDouble(i -> confined[i])
                                        .toArray());
                            })
                            .checker((iteration, before, now) -> iteration >= MAX_ITERATIONS)
                            .maxEvaluations(100 * MAX_ITERATIONS)
                            .maxIterations(MAX_ITERATIONS + 1)
                            .build());
            VectorOps.copy(values, all.apply(best.getPoint().toArray()));
            return best.getIterations() < MAX_ITERATIONS;
        } catch (MathIllegalStateException e) {
            throw new IllegalArgumentException(
                    "the fit for " + equation + " does not settle; check that series, or give a longer history", e);
        }
    }

    /** The errors' derivatives, by time and free parameter. */
    private double[][] jacobian(double[] values, int[] free) {
        double[][] jacobian = new double[free.length][];
        for (int k = 0; k < free.length; k++) {
            double[] moved = values.clone();
            moved[free[k]] = values[free[k]] + STEP;
            jacobian[k] = errors.apply(moved);
            moved[free[k]] = values[free[k]] - STEP;
            VectorOps.combine(jacobian[k], 0.5 / STEP, jacobian[k], -0.5 / STEP, errors.apply(moved));
        }
        return MatrixUtils.createRealMatrix(jacobian).transpose().getData();
    }
}

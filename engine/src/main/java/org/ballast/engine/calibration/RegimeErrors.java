package org.ballast.engine.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.ballast.engine.numeric.VectorOps;

/**
 * Standard errors from the observed information, which allows for the regimes being unknown. By Fisher's identity the
 * score is that of a history with known regimes, averaged over their smoothed probabilities. Its derivative is
 * taken numerically.
 *
 * @param weights by regime, equation and regressor
 * @param covariances by regime and the two series
 * @param transition by the regimes left and entered
 */
record RegimeErrors(double[][][] weights, double[][][] covariances, double[][] transition) {
    private static final double STEP = 1e-5;

    private enum Kind {
        WEIGHT,
        COVARIANCE,
        /** A probability of leaving, which moves at the cost of the probability of staying. */
        MOVE
    }

    /** One free parameter, and a change in it that is small for its units. */
    private record Coordinate(Kind kind, int regime, int row, int column, double step) {}

    /** All NaN if the information is not positive definite. */
    static RegimeErrors of(RegimeParameters regimes, LaggedHistory data) {
        List<Coordinate> coordinates = coordinates(regimes, data);
        int size = coordinates.size();
        double[][] information = new double[size][size];
        for (int k = 0; k < size; k++) {
            Coordinate at = coordinates.get(k);
            double[] above = score(moved(regimes, at, at.step()), data, coordinates);
            double[] below = score(moved(regimes, at, -at.step()), data, coordinates);
            VectorOps.combine(information[k], 0.5 / at.step(), below, -0.5 / at.step(), above);
        }
        Optional<double[][]> inverse = MultivariateNormal.of(information).map(MultivariateNormal::precision);

        int series = data.variables().size();
        RegimeErrors errors = new RegimeErrors(
                new double[regimes.count()][series][data.width()],
                new double[regimes.count()][series][series],
                new double[regimes.count()][regimes.count()]);
        Arrays.stream(errors.transition).forEach(row -> Arrays.fill(row, Double.NaN));
        for (int k = 0; k < size; k++) {
            Coordinate at = coordinates.get(k);
            errors.cells(at.kind(), at.regime())[at.row()][at.column()] =
                    inverse.isPresent() ? Math.sqrt(inverse.get()[k][k]) : Double.NaN;
        }
        return errors;
    }

    private double[][] cells(Kind kind, int regime) {
        return switch (kind) {
            case WEIGHT -> weights[regime];
            case COVARIANCE -> covariances[regime];
            case MOVE -> transition;
        };
    }

    private static List<Coordinate> coordinates(RegimeParameters regimes, LaggedHistory data) {
        List<Coordinate> coordinates = new ArrayList<>();
        for (int r = 0; r < regimes.count(); r++) {
            MultivariateNormal shocks = regimes.equations().get(r).shocks();
            for (int i = 0; i < data.variables().size(); i++) {
                for (int c = 0; c < data.width(); c++) {
                    double size = Math.sqrt(StatUtils.sumSq(Observations.column(data.regressors(), c)) / data.length());
                    coordinates.add(new Coordinate(Kind.WEIGHT, r, i, c, STEP * shocks.sd(i) / size));
                }
                for (int j = 0; j <= i; j++) {
                    double room = 1 / Math.sqrt(shocks.precision()[i][i] * shocks.precision()[j][j]);
                    coordinates.add(new Coordinate(Kind.COVARIANCE, r, i, j, STEP * room));
                }
            }
            for (int to = 0; to < regimes.count(); to++) {
                double room = Math.min(regimes.transition()[r][to], regimes.transition()[r][r]);
                // A move that is never seen lies on a bound, where the curvature says nothing.
                if (to != r && room * data.length() > 0.01) {
                    coordinates.add(new Coordinate(Kind.MOVE, r, r, to, STEP * room));
                }
            }
        }
        return coordinates;
    }

    private static RegimeParameters moved(RegimeParameters regimes, Coordinate at, double change) {
        LaggedHistory.Equations own = regimes.equations().get(at.regime());
        double[][] weights = copy(own.weights());
        double[][] covariance = copy(own.shocks().covariance());
        double[][] transition = copy(regimes.transition());
        switch (at.kind()) {
            case WEIGHT -> weights[at.row()][at.column()] += change;
            case COVARIANCE -> {
                covariance[at.row()][at.column()] += change;
                covariance[at.column()][at.row()] = covariance[at.row()][at.column()];
            }
            case MOVE -> {
                transition[at.row()][at.column()] += change;
                transition[at.row()][at.row()] -= change;
            }
        }
        List<LaggedHistory.Equations> equations = new ArrayList<>(regimes.equations());
        equations.set(
                at.regime(),
                new LaggedHistory.Equations(
                        weights, MultivariateNormal.of(covariance).orElse(own.shocks())));
        return new RegimeParameters(equations, transition);
    }

    /** With u the precision times an error, a weight scores u x, and a covariance (u u' - precision) / 2. */
    private static double[] score(RegimeParameters regimes, LaggedHistory data, List<Coordinate> coordinates) {
        RegimeParameters.Inference inference = regimes.infer(data);
        int series = data.variables().size();
        double[][][] byWeight = new double[regimes.count()][series][data.width()];
        double[][][] byCovariance = new double[regimes.count()][series][series];
        for (int r = 0; r < regimes.count(); r++) {
            MultivariateNormal shocks = regimes.equations().get(r).shocks();
            double[][] errors = data.errors(regimes.equations().get(r).weights());
            for (int t = 0; t < errors.length; t++) {
                double chance = inference.smoothed()[t][r];
                double[] u = shocks.whiten(errors[t]);
                for (int i = 0; i < series; i++) {
                    VectorOps.add(byWeight[r][i], chance * u[i], data.regressors()[t]);
                    VectorOps.add(byCovariance[r][i], chance * u[i], u);
                    VectorOps.add(byCovariance[r][i], -chance, shocks.precision()[i]);
                }
            }
        }
        return coordinates.stream()
                .mapToDouble(at -> switch (at.kind()) {
                    case WEIGHT -> byWeight[at.regime()][at.row()][at.column()];
                    case COVARIANCE ->
                        byCovariance[at.regime()][at.row()][at.column()] * (at.row() == at.column() ? 0.5 : 1);
                    case MOVE ->
                        inference.moves()[at.row()][at.column()] / regimes.transition()[at.row()][at.column()]
                                - inference.moves()[at.row()][at.row()] / regimes.transition()[at.row()][at.row()];
                })
                .toArray();
    }

    private static double[][] copy(double[][] rows) {
        return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
    }
}

package org.ballast.engine.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ballast.engine.calibration.LeastSquares.Solution;
import org.ballast.engine.calibration.LeastSquares.Unknown;
import org.ballast.engine.economy.series.Carter;
import org.ballast.engine.economy.series.CarterEquation;

/** Carter's model, an equation at a time, with shocks of zero before the history begins. */
public record CarterFit(
        Carter process,
        List<Parameter> parameters,
        Likelihood likelihood,
        List<Residuals> residuals,
        List<String> warnings)
        implements ProcessFit {
    private static final String NAME = "Carter's model";
    private static final int MIN_OBSERVATIONS = 16;
    /** Under a trial whose moving average cannot be inverted, the shocks would otherwise overflow. */
    private static final double MAX_SHOCK = 1e3;

    /** Recovers the shocks of a history, one time after another. */
    private static final class Filter implements CarterEquation.Past {
        final int stepsPerYear;
        final int first;
        final double[][] values;
        final double[][] shocks;
        int time;

        Filter(Observations history) {
            stepsPerYear = history.stepsPerYear();
            first = Carter.memory(stepsPerYear);
            values = history.modelled(Carter.VARIABLES, NAME);
            shocks = new double[values.length][Carter.EQUATIONS.size()];
        }

        @Override
        public double value(CarterEquation series, int lag) {
            return values[time - lag][series.index()] / Carter.annualising(series, stepsPerYear);
        }

        @Override
        public double shock(CarterEquation series, int lag) {
            return shocks[time - lag][series.index()];
        }

        double[] errors(CarterEquation equation, double[] coefficients) {
            for (time = first; time < values.length; time++) {
                double shock = value(equation, 0) - equation.expected(coefficients, this, stepsPerYear);
                shocks[time][equation.index()] = Math.min(Math.max(shock, -MAX_SHOCK), MAX_SHOCK);
            }
            return Observations.column(Arrays.copyOfRange(shocks, first, shocks.length), equation.index());
        }

        double[][] latest(double[][] rows) {
            return Arrays.copyOfRange(rows, rows.length - first, rows.length);
        }
    }

    static CarterFit of(Observations history) {
        Filter filter = new Filter(history);
        history.requireLength(filter.first + MIN_OBSERVATIONS, NAME);
        List<Solution> solutions = new ArrayList<>();
        List<Parameter> parameters = new ArrayList<>();
        List<Residuals> residuals = new ArrayList<>();
        for (CarterEquation equation : Carter.EQUATIONS) {
            String name = Carter.VARIABLES.get(equation.index()).name();
            Solution solution = solve(name, equation, filter);
            int armaTerms = (int)
                    equation.parameters().stream().filter(CarterFit::isArma).count();
            solutions.add(solution);
            parameters.addAll(solution.parameters());
            parameters.add(Parameter.sd(name + ": sd", solution.sd(), solution.freedom()));
            // Filtering again leaves the shocks of the solution, not those of the last trial.
            residuals.add(
                    Residuals.standardised(name, filter.errors(equation, solution.values()), solution.sd(), armaTerms));
        }
        Carter process = new Carter(
                history.stepsPerYear(),
                solutions.stream().map(Solution::values).toArray(double[][]::new),
                solutions.stream().mapToDouble(Solution::sd).toArray(),
                filter.latest(filter.values),
                filter.latest(filter.shocks));
        return new CarterFit(
                process,
                parameters,
                solutions.stream()
                        .map(Solution::likelihood)
                        .reduce(Likelihood::and)
                        .orElseThrow(),
                residuals,
                solutions.stream().flatMap(each -> each.warnings().stream()).toList());
    }

    private static boolean isArma(String parameter) {
        return parameter.equals("phi") || parameter.startsWith("theta");
    }

    /** The best of a few starts, since terms that nearly cancel give a sum of squares more than one minimum. */
    private static Solution solve(String name, CarterEquation equation, Filter filter) {
        return (equation == CarterEquation.INFLATION ? DoubleStream.of(0, 0.7, -0.7) : DoubleStream.of(0))
                .mapToObj(phi -> equation.parameters().stream()
                        .map(key -> {
                            double bound = key.equals("theta1") ? 1.999 : isArma(key) ? 0.999 : 99;
                            return new Unknown(name + ": " + key, key.equals("phi") ? phi : 0, -bound, bound);
                        })
                        .toList())
                .map(unknowns -> LeastSquares.solve(name, unknowns, values -> filter.errors(equation, values)))
                .min(Comparator.comparingDouble(Solution::sd))
                .orElseThrow();
    }

    @Override
    public double[][] forecasts(Observations history) {
        Filter filter = new Filter(history);
        Carter.EQUATIONS.forEach(equation -> filter.errors(equation, process.coefficients()[equation.index()]));
        double[][] forecasts = new double[history.length() - filter.first][];
        for (filter.time = filter.first; filter.time < history.length(); filter.time++) {
            // The long rate must be forecast from the short rate's forecast, not from its outcome.
            double[] outcomes = filter.values[filter.time];
            double[] expected = outcomes.clone();
            filter.values[filter.time] = expected;
            for (CarterEquation equation : Carter.EQUATIONS) {
                expected[equation.index()] = Carter.annualising(equation, filter.stepsPerYear)
                        * equation.expected(process.coefficients()[equation.index()], filter, filter.stepsPerYear);
            }
            filter.values[filter.time] = outcomes;
            forecasts[filter.time - filter.first] = LaggedHistory.natural(Carter.VARIABLES, expected);
        }
        return forecasts;
    }
}

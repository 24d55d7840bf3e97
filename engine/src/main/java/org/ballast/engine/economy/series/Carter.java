package org.ballast.engine.economy.series;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ballast.engine.Require;
import org.ballast.engine.Words;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.Shocks;

/**
 * The model of Carter (1991). Every array of series is in the order of {@link CarterEquation}.
 *
 * @param coefficients those of each equation
 * @param start modelled values by time and series, for {@link #memory} times ending at time 0
 * @param startShocks the shocks at those times
 */
public record Carter(int stepsPerYear, double[][] coefficients, double[] sd, double[][] start, double[][] startShocks)
        implements SeriesProcess {
    public static final List<CarterEquation> EQUATIONS = List.of(CarterEquation.values());
    public static final List<Variable> VARIABLES = EQUATIONS.stream()
            .map(each -> new Variable(Words.key(each), each.isYield() ? Variable.Scale.FORCE : Variable.Scale.LEVEL))
            .toList();

    public Carter {
        Require.that(
                start.length == memory(stepsPerYear) && startShocks.length == start.length,
                "start must go back " + memory(stepsPerYear) + " steps");
    }

    /** How many steps the equations look back. */
    public static int memory(int stepsPerYear) {
        return Math.max(3, stepsPerYear + 1);
    }

    /** A series' modelled value over that which the equations use: a yield's is a force for a year, not a step. */
    public static int annualising(CarterEquation series, int stepsPerYear) {
        return series.isYield() ? stepsPerYear : 1;
    }

    /** A place in one scenario of arrays by time, series and scenario. */
    private final class Cursor implements CarterEquation.Past {
        final double[][][] values;
        final double[][][] shocks;
        int time;
        int scenario;

        Cursor(int steps, int size) {
            values = SeriesPaths.after(start, steps, size);
            shocks = SeriesPaths.after(startShocks, steps, size);
        }

        @Override
        public double value(CarterEquation series, int lag) {
            return values[time - lag][series.index()][scenario] / annualising(series, stepsPerYear);
        }

        @Override
        public double shock(CarterEquation series, int lag) {
            return shocks[time - lag][series.index()][scenario];
        }
    }

    @Override
    public List<Variable> variables() {
        return VARIABLES;
    }

    @Override
    public List<String> warnings() {
        return IntStream.range(0, coefficients.length)
                .filter(i -> {
                    int phi = EQUATIONS.get(i).parameters().indexOf("phi");
                    return phi >= 0 && Math.abs(coefficients[i][phi]) > 1;
                })
                .mapToObj(i -> "Carter's equation for " + VARIABLES.get(i).name()
                        + " is explosive: its phi lies outside -1 to 1, so paths can grow without limit.")
                .toList();
    }

    @Override
    public double[][][] simulate(Sampling sampling, long first, int size) {
        Shocks draws = new Shocks(sampling, first, size);
        Cursor at = new Cursor(sampling.steps(), size);
        for (at.time = start.length; at.time < at.values.length; at.time++) {
            draws.draw(at.shocks[at.time]);
            for (CarterEquation equation : EQUATIONS) {
                int i = equation.index();
                double[] shocks = at.shocks[at.time][i];
                Arrays.setAll(shocks, s -> sd[i] * shocks[s]);
                for (at.scenario = 0; at.scenario < size; at.scenario++) {
                    at.values[at.time][i][at.scenario] = annualising(equation, stepsPerYear)
                            * (equation.expected(coefficients[i], at, stepsPerYear) + shocks[at.scenario]);
                }
            }
        }
        return SeriesPaths.natural(at.values, sampling.steps(), VARIABLES);
    }
}

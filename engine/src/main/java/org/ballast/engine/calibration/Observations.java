package org.ballast.engine.calibration;

import java.util.Arrays;
import java.util.List;
import org.ballast.engine.Require;
import org.ballast.engine.economy.series.Variable;

/**
 * Series observed at the same evenly spaced times.
 *
 * @param variables each with the scale on which a vector autoregression is to model it
 * @param values natural values, by time and series
 */
public record Observations(List<Variable> variables, double[][] values, int stepsPerYear) {
    public Observations {
        variables = List.copyOf(variables);
    }

    public int length() {
        return values.length;
    }

    /** The earliest so many times. */
    public Observations first(int length) {
        return new Observations(variables, Arrays.copyOf(values, length), stepsPerYear);
    }

    /** The natural values of a series. */
    public double[] column(String name, String wantedBy) {
        return column(values, Variable.indexOf(Variable.names(variables), name, wantedBy));
    }

    /** Some of the series on a model's own scales, by time and series. */
    double[][] modelled(List<Variable> wanted, String wantedBy) {
        double[][] modelled = new double[length()][wanted.size()];
        for (int i = 0; i < wanted.size(); i++) {
            double[] natural = column(wanted.get(i).name(), wantedBy);
            for (int t = 0; t < natural.length; t++) {
                modelled[t][i] = wanted.get(i).modelled(natural[t]);
            }
        }
        return modelled;
    }

    void requireLength(int least, String wantedBy) {
        Require.that(
                length() >= least,
                wantedBy + " needs at least " + least + " observations, and has " + length()
                        + "; give a longer history, or fit a smaller model");
    }

    static double[] column(double[][] rows, int column) {
        return Arrays.stream(rows).mapToDouble(row -> row[column]).toArray();
    }
}

package org.ballast.engine.calibration;

import static org.ballast.engine.economy.WilkieParameter.CA1;
import static org.ballast.engine.economy.WilkieParameter.CA2;
import static org.ballast.engine.economy.WilkieParameter.CA3;
import static org.ballast.engine.economy.WilkieParameter.CD;
import static org.ballast.engine.economy.WilkieParameter.CMU;
import static org.ballast.engine.economy.WilkieParameter.CW;
import static org.ballast.engine.economy.WilkieParameter.CY;
import static org.ballast.engine.economy.WilkieParameter.DB;
import static org.ballast.engine.economy.WilkieParameter.DD;
import static org.ballast.engine.economy.WilkieParameter.DMU;
import static org.ballast.engine.economy.WilkieParameter.DW;
import static org.ballast.engine.economy.WilkieParameter.DY;
import static org.ballast.engine.economy.WilkieParameter.KA;
import static org.ballast.engine.economy.WilkieParameter.KMU;
import static org.ballast.engine.economy.WilkieParameter.QA;
import static org.ballast.engine.economy.WilkieParameter.QMU;
import static org.ballast.engine.economy.WilkieParameter.YA;
import static org.ballast.engine.economy.WilkieParameter.YMU;
import static org.ballast.engine.economy.WilkieParameter.YW;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.ballast.engine.economy.WilkieParameter;
import org.ballast.engine.economy.series.Variable;

/**
 * A history as Wilkie's model sees it: the equations of Ong (1995), sections 3.3.1 and 3.5.3, solved for their shocks.
 * Each array of shocks has an entry for every year, which is zero until the equation has enough to look back at.
 */
final class WilkieHistory {
    static final String NAME = "Wilkie's model";
    /** The first year that every equation explains, as the real yield looks back three. */
    static final int FIRST = 3;

    static final List<Variable> VARIABLES = List.of(
            new Variable(Variable.INFLATION, Variable.Scale.LEVEL),
            new Variable(Variable.DIVIDEND_YIELD, Variable.Scale.LOG),
            new Variable(Variable.SHARE_RETURN, Variable.Scale.LEVEL),
            new Variable(Variable.LONG_RATE, Variable.Scale.LOG),
            new Variable(Variable.SHORT_RATE, Variable.Scale.LOG));

    /** Where it is not estimated, smoothed inflation starts at the average of so many of the first years. */
    private static final int OPENING_YEARS = 5;
    /** Years after those fitted can leave no real yield, and must still be forecast from. */
    private static final double MIN_REAL_YIELD = 1e-4;

    /** The parameters' values, and CM(0): the smoothed inflation that the long rate opens with. */
    record Basis(ToDoubleFunction<WilkieParameter> values, double opening) {
        double of(WilkieParameter parameter) {
            return values.applyAsDouble(parameter);
        }
    }

    final double[] inflation;
    final double[] logYield;
    final double[] consols;
    final double[] logCash;
    private final double[] shareReturn;

    WilkieHistory(Observations history) {
        double[][] modelled = history.modelled(VARIABLES, NAME);
        inflation = Observations.column(modelled, 0);
        logYield = Observations.column(modelled, 1);
        shareReturn = Observations.column(modelled, 2);
        consols = history.column(Variable.LONG_RATE, NAME);
        logCash = Observations.column(modelled, 4);
    }

    /** QSD QZ(t). */
    double[] inflationShocks(Basis p) {
        return from(1, t -> inflation[t] - p.of(QMU) - p.of(QA) * (inflation[t - 1] - p.of(QMU)));
    }

    /** YSD YZ(t). */
    double[] yieldShocks(Basis p) {
        double level = StrictMath.log(p.of(YMU));
        double[] gap = from(0, t -> logYield[t] - p.of(YW) * inflation[t] - level);
        return from(1, t -> gap[t] - p.of(YA) * gap[t - 1]);
    }

    /** DSD DZ(t), with DX = 1 - DW so that dividends keep up with prices in the end. */
    double[] dividendShocks(Basis p) {
        double[] smoothed = smoothed(p.of(DD), firstYearsInflation());
        double[] yieldShocks = yieldShocks(p);
        double[] shocks = new double[inflation.length];
        for (int t = 1; t < shocks.length; t++) {
            double growth = shareReturn[t] + logYield[t] - logYield[t - 1];
            shocks[t] = growth
                    - (p.of(DW) * smoothed[t] + (1 - p.of(DW)) * inflation[t] + p.of(DMU))
                    - (p.of(DY) * yieldShocks[t - 1] + p.of(DB) * shocks[t - 1]);
        }
        return shocks;
    }

    /** CSD CZ(t). */
    double[] consolsShocks(Basis p) {
        double[] real = realYields(p);
        double[] gap = from(0, t -> StrictMath.log(real[t] / p.of(CMU)));
        double[] yieldShocks = yieldShocks(p);
        return from(
                FIRST,
                t -> gap[t]
                        - (p.of(CA1) * gap[t - 1] + p.of(CA2) * gap[t - 2] + p.of(CA3) * gap[t - 3])
                        - p.of(CY) * yieldShocks[t]);
    }

    /** KSD KZ(t). */
    double[] cashShocks(Basis p) {
        double[] gap = from(0, t -> logCash[t] - StrictMath.log(consols[t]) + p.of(KMU));
        return from(1, t -> gap[t] - p.of(KA) * gap[t - 1]);
    }

    /** CN(t). */
    double[] realYields(Basis p) {
        double[] smoothed = smoothed(p.of(CD), p.opening());
        return from(0, t -> Math.max(consols[t] - p.of(CW) * smoothed[t], MIN_REAL_YIELD));
    }

    double firstYearsInflation() {
        return StatUtils.mean(inflation, 0, OPENING_YEARS);
    }

    /** DM(t) or CM(t), given DD or CD. */
    double[] smoothed(double weight, double opening) {
        double[] smoothed = new double[inflation.length];
        smoothed[0] = opening;
        for (int t = 1; t < smoothed.length; t++) {
            smoothed[t] = weight * inflation[t] + (1 - weight) * smoothed[t - 1];
        }
        return smoothed;
    }

    /** What each year from {@link #FIRST} would have been with none of its own shocks, by time and series. */
    double[][] forecasts(Basis p) {
        double[] q = inflationShocks(p);
        double[] y = yieldShocks(p);
        double[] d = dividendShocks(p);
        double[] c = consolsShocks(p);
        double[] k = cashShocks(p);
        double[] real = realYields(p);
        double[] smoothed = smoothed(p.of(CD), p.opening());
        return IntStream.range(FIRST, q.length)
                .mapToObj(t -> {
                    double inYield = y[t] + p.of(YW) * q[t];
                    double inDividends = d[t] + (p.of(DW) * p.of(DD) + 1 - p.of(DW)) * q[t];
                    double longRate = p.of(CW) * (smoothed[t] - p.of(CD) * q[t])
                            + real[t] * StrictMath.exp(-c[t] - p.of(CY) * y[t]);
                    return new double[] {
                        inflation[t] - q[t],
                        StrictMath.exp(logYield[t] - inYield),
                        shareReturn[t] - inDividends + inYield,
                        longRate,
                        longRate / consols[t] * StrictMath.exp(logCash[t] - k[t])
                    };
                })
                .toArray(double[][]::new);
    }

    /** The years that every equation explains. */
    static double[] explained(double[] years) {
        return Arrays.copyOfRange(years, FIRST, years.length);
    }

    private double[] from(int first, IntToDoubleFunction value) {
        double[] values = new double[inflation.length];
        Arrays.setAll(values, t -> t < first ? 0 : value.applyAsDouble(t));
        return values;
    }
}

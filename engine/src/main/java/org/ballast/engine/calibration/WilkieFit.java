package org.ballast.engine.calibration;

import java.util.Arrays;
import java.util.List;
import org.ballast.engine.Require;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.economy.Wilkie;
import org.ballast.engine.economy.WilkieParameter;
import org.ballast.engine.economy.series.Variable;

/** Wilkie's model with Ong's cash, fitted to annual history. The long rate stands for the Consols yield. */
public record WilkieFit(
        Wilkie economy,
        List<Parameter> parameters,
        Likelihood likelihood,
        List<Residuals> residuals,
        List<String> warnings)
        implements Fit {
    /** The parameters that may be held: all but the shocks' fitted sizes, and DX, which is 1 - DW. */
    public static final List<WilkieParameter> FIXABLE = Arrays.stream(WilkieParameter.values())
            .filter(each -> each == WilkieParameter.ILSD || !(each.name().endsWith("SD") || each == WilkieParameter.DX))
            .toList();

    private static final int MIN_YEARS = 20;

    static WilkieFit of(Observations history, Model.Wilkie model) {
        Require.that(history.stepsPerYear() == 1, WilkieHistory.NAME + " moves by years; set step: year");
        history.requireLength(MIN_YEARS, WilkieHistory.NAME);
        return new WilkieEstimator(new WilkieHistory(history), model).fit();
    }

    @Override
    public List<Variable> variables() {
        return WilkieHistory.VARIABLES;
    }

    @Override
    public double[][] forecasts(Observations history) {
        WilkieHistory years = new WilkieHistory(history);
        double opening = parameters.stream()
                .filter(each -> each.name().equals(WilkieEstimator.OPENING))
                .mapToDouble(Parameter::value)
                .findFirst()
                .orElseGet(years::firstYearsInflation);
        return years.forecasts(new WilkieHistory.Basis(economy::get, opening));
    }

    @Override
    public double[][][] simulate(Sampling sampling, int size) {
        ScenarioBlock block = economy.generate(sampling, 0, size);
        List<String> assets = economy.market().assets();
        int equities = assets.indexOf("equities");
        double[][][] series = new double[sampling.steps() + 1][][];
        for (int t = 0; t < series.length; t++) {
            double[] yields = block.yields(t, equities);
            double[] inflation = new double[size];
            double[] shareReturn = new double[size];
            for (int s = 0; t > 0 && s < size; s++) {
                inflation[s] = StrictMath.log(block.prices(t)[s] / block.prices(t - 1)[s]);
                shareReturn[s] = StrictMath.log(block.growth(t, equities)[s] / (1 + yields[s]));
            }
            series[t] = new double[][] {
                inflation,
                yields,
                shareReturn,
                block.yields(t, assets.indexOf("consols")),
                block.yields(t, assets.indexOf("cash"))
            };
        }
        return Arrays.copyOfRange(series, 1, series.length);
    }
}

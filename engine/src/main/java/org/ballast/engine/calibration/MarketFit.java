package org.ballast.engine.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ballast.engine.Require;
import org.ballast.engine.economy.CurveModel;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.economy.market.MarketEconomy;
import org.ballast.engine.economy.series.Variable;
import org.ballast.engine.numeric.VectorOps;

/** The market economy fitted to yearly yields, inflation and returns, and starting from the last year's yields. */
public final class MarketFit implements Fit {
    private static final int MIN_YEARS = 15;

    private final Model.Market model;
    private final MarketHistory fitted;
    private final double[] values;
    private final MarketEconomy economy;
    private final List<Parameter> parameters;
    private final Likelihood likelihood;
    private final List<Residuals> residuals;
    private final List<String> warnings;

    MarketFit(
            Model.Market model,
            MarketHistory fitted,
            double[] values,
            MarketEconomy economy,
            List<Parameter> parameters,
            Likelihood likelihood,
            List<Residuals> residuals,
            List<String> warnings) {
        this.model = model;
        this.fitted = fitted;
        this.values = values;
        this.economy = economy;
        this.parameters = List.copyOf(parameters);
        this.likelihood = likelihood;
        this.residuals = List.copyOf(residuals);
        this.warnings = List.copyOf(warnings);
    }

    static MarketFit of(Observations observations, Model.Market model) {
        Require.that(observations.stepsPerYear() == 1, MarketHistory.NAME + " moves by years; set step: year");
        observations.requireLength(MIN_YEARS + model.returns().size(), MarketHistory.NAME);
        MarketHistory history = new MarketHistory(observations, model);
        Collinearity.ofPairs(history.variables, history.values).ifPresent(fault -> {
            throw new IllegalArgumentException(fault);
        });
        return new MarketEstimator(model, history).fit();
    }

    public MarketEconomy economy() {
        return economy;
    }

    @Override
    public List<Variable> variables() {
        return List.copyOf(fitted.variables);
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public Likelihood likelihood() {
        return likelihood;
    }

    @Override
    public List<Residuals> residuals() {
        return residuals;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public double[][] forecasts(Observations history) {
        return Arrays.stream(
                        new MarketFilter(new MarketHistory(history, model), new MarketUnknowns(model), values).expected)
                .map(row -> LaggedHistory.natural(fitted.variables, row))
                .toArray(double[][]::new);
    }

    @Override
    public double[][][] simulate(Sampling sampling, int size) {
        ScenarioBlock block = economy.generate(sampling, 0, size);
        return IntStream.rangeClosed(1, sampling.steps())
                .mapToObj(t -> IntStream.range(0, fitted.variables.size())
                        .mapToObj(v -> fitted.variables.get(v).natural(modelled(block, t, v)))
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
    }

    private double[] modelled(ScenarioBlock block, int t, int variable) {
        if (variable < fitted.inflation()) {
            return force(block, t, CurveModel.NOMINAL, fitted.terms[variable]);
        } else if (variable == fitted.inflation()) {
            return IntStream.range(0, block.size())
                    .mapToDouble(s -> StrictMath.log(block.prices(t)[s] / block.prices(t - 1)[s]))
                    .toArray();
        } else if (variable < fitted.firstReturn()) {
            return force(block, t, CurveModel.REAL, fitted.realTerm.orElseThrow());
        }
        int asset =
                economy.market().assets().indexOf(fitted.variables.get(variable).name());
        return Arrays.stream(block.growth(t, asset)).map(StrictMath::log).toArray();
    }

    /** A spot rate. The economy prices whole terms, between which ln P is linear. */
    private double[] force(ScenarioBlock block, int t, String curve, double term) {
        CurveModel prices = Objects.requireNonNull(economy.market().curves().get(curve));
        int whole = (int) term;
        double[] shorter = new double[block.size()];
        double[] longer = new double[block.size()];
        prices.logDiscount(shorter, block, t, whole);
        prices.logDiscount(longer, block, t, whole + 1);
        VectorOps.combine(shorter, (term - whole - 1) / term, shorter, (whole - term) / term, longer);
        return shorter;
    }
}

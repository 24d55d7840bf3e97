package org.ballast.engine.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.ballast.engine.Words;
import org.ballast.engine.curve.Compounding;
import org.ballast.engine.curve.CurveQuotes;
import org.ballast.engine.curve.YieldCurve;
import org.ballast.engine.economy.market.Correlation;
import org.ballast.engine.economy.market.InflationProcess;
import org.ballast.engine.economy.market.MarketAsset;
import org.ballast.engine.economy.market.MarketEconomy;
import org.ballast.engine.economy.market.MarketParameters;
import org.ballast.engine.economy.market.RateFactor;

/** Fits the market economy by maximum likelihood: the yields, then inflation, and then everything together. */
final class MarketEstimator {
    private static final List<String> FACTORS = List.of("level", "slope");
    /** The first factor's reversion and the second's excess, from which the search sets out. */
    private static final double[][] RATE_STARTS = {{0.03, 0.3}, {0.2, 1}};

    private static final double[] INFLATION_STARTS = {0.1, 0.7};
    /** Bonds that earned so much over cash did so from a trend in yields. */
    private static final double LARGE_TERM_PREMIUM = 0.015;

    private static final double LARGE_PRICING_ERROR = 0.003;

    private final Model.Market model;
    private final MarketHistory history;
    private final MarketUnknowns places;
    private final List<String> shocks = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    MarketEstimator(Model.Market model, MarketHistory history) {
        this.model = model;
        this.history = history;
        places = new MarketUnknowns(model);
        shocks.addAll(FACTORS.subList(0, model.factors()));
        shocks.addAll(List.of(InflationProcess.EXPECTED, InflationProcess.SURPRISE));
        shocks.addAll(model.returns());
    }

    MarketFit fit() {
        FisherScoring whole = scoring(history.variables.size());
        double[] values = whole.maximise(withInflation(ofYields()), 0, places.all.size());
        MarketFilter filter = new MarketFilter(history, places, values);
        List<Parameter> estimates = whole.estimates(values, this::figures);
        MarketEconomy economy;
        try {
            economy = MarketEconomy.of(parameters(filter, values));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "the fit is no economy, since " + e.getMessage() + "; check the series' names and units"
                            + (model.factors() > 1 ? ", or set factors: 1" : ""),
                    e);
        }
        warn(values, filter, estimates);
        return new MarketFit(
                model,
                history,
                values,
                economy,
                estimates,
                new Likelihood(whole.logLikelihood(values), values.length, filter.errors.length),
                residuals(filter),
                warnings);
    }

    /** For the likelihood of the first so many variables. */
    private FisherScoring scoring(int variables) {
        return new FisherScoring(places.all, values -> new MarketFilter(history, places, values).errorsOf(variables));
    }

    private double[] ofYields() {
        return best(
                scoring(history.terms.length),
                0,
                places.inflationReversion,
                Stream.of(RATE_STARTS).map(reversions -> {
                    double[] start = places.guesses();
                    IntStream.range(0, model.factors()).forEach(i -> start[places.reversions[i]] = reversions[i]);
                    return start;
                }));
    }

    private double[] withInflation(double[] values) {
        return best(
                scoring(history.firstReturn()),
                places.inflationReversion,
                places.firstOfReturns,
                Arrays.stream(INFLATION_STARTS).mapToObj(reversion -> {
                    double[] start = values.clone();
                    start[places.inflationReversion] = reversion;
                    return start;
                }));
    }

    private static double[] best(FisherScoring scoring, int first, int end, Stream<double[]> starts) {
        return starts.map(start -> scoring.maximise(start, first, end))
                .max(Comparator.comparingDouble(scoring::logLikelihood))
                .orElseThrow();
    }

    private Map<String, Double> figures(double[] values) {
        MarketFilter filter = new MarketFilter(history, places, values);
        int surprise = model.factors() + 1;
        Map<String, Double> figures = new LinkedHashMap<>();
        for (int i = 0; i < shocks.size(); i++) {
            if (i < surprise) {
                figures.put(shocks.get(i) + ": reversion", filter.reversions[i]);
            } else if (i > surprise) {
                figures.put(shocks.get(i) + ": risk_premium", riskPremium(filter, values, i));
            }
            figures.put(i == surprise ? "inflation: surprise" : shocks.get(i) + ": volatility", filter.volatility(i));
        }
        figures.put("term_premium", values[places.termPremium]);
        figures.put("mean inflation", StrictMath.expm1(values[places.meanInflation]));
        for (int i = 0; i < shocks.size(); i++) {
            for (int j = 0; j < i; j++) {
                figures.put(shocks.get(i) + ": correlation with " + shocks.get(j), filter.correlation(i, j));
            }
        }
        if (places.errorVariance != MarketUnknowns.NONE) {
            figures.put("pricing error: sd", pricingError(values));
            figures.put("pricing error: persistence", values[places.errorPersistence]);
        }
        return figures;
    }

    private double pricingError(double[] values) {
        return MarketUnknowns.POINT * Math.sqrt(values[places.errorVariance]);
    }

    private double riskPremium(MarketFilter filter, double[] values, int shock) {
        double volatility = filter.volatility(shock);
        return StrictMath.expm1(values[places.meanReturns[shock - model.factors() - 2]] + volatility * volatility / 2);
    }

    private MarketParameters parameters(MarketFilter filter, double[] values) {
        int factors = model.factors();
        Map<Double, Double> latest = new TreeMap<>();
        IntStream.range(0, history.terms.length)
                .forEach(k -> latest.put(history.terms[k], StrictMath.expm1(history.latest(k))));
        YieldCurve nominal = CurveQuotes.of(CurveQuotes.Kind.SPOT, Compounding.ANNUAL, latest)
                .bootstrap();
        double breakeven = history.realTerm.isPresent()
                ? nominal.forwardIntensity(0, history.realTerm.getAsDouble()) - history.latest(history.realYield())
                : values[places.meanInflation];
        YieldCurve real = YieldCurve.ofSpots(Arrays.stream(nominal.spots())
                .map(spot -> (1 + spot) * StrictMath.exp(-breakeven) - 1)
                .toArray());

        int term = (int) Math.ceil(StatUtils.max(history.terms));
        List<MarketAsset> assets = new ArrayList<>(List.of(
                new MarketAsset.Cash("cash"),
                MarketAsset.Bond.nominal("bonds", term),
                MarketAsset.Bond.indexLinked("index_linked", (int) Math.ceil(history.realTerm.orElse(term)))));
        for (int i = factors + 2; i < shocks.size(); i++) {
            assets.add(new MarketAsset.Growth(
                    shocks.get(i), riskPremium(filter, values, i), filter.volatility(i), 0, Optional.empty()));
        }
        return new MarketParameters(
                nominal,
                real,
                IntStream.range(0, factors)
                        .mapToObj(i -> new RateFactor(shocks.get(i), filter.reversions[i], filter.volatility(i)))
                        .toList(),
                new InflationProcess(
                        filter.reversions[factors], filter.volatility(factors), filter.volatility(factors + 1)),
                values[places.termPremium],
                assets,
                correlations(filter));
    }

    /**
     * Shocks that revert at different speeds cannot be as closely correlated over a year as estimates may be. Scaling
     * down all of one shock's correlations keeps them consistent with the rest.
     */
    private List<Correlation> correlations(MarketFilter filter) {
        List<Correlation> pairs = new ArrayList<>();
        double[] excess = new double[shocks.size()];
        for (int i = 0; i < shocks.size(); i++) {
            excess[i] = 1;
            for (int j = 0; j < i; j++) {
                excess[i] = Math.max(excess[i], Math.abs(filter.correlation(i, j) / excess[j]));
            }
            for (int j = 0; j < i; j++) {
                pairs.add(new Correlation(
                        shocks.get(i), shocks.get(j), filter.correlation(i, j) / excess[j] / excess[i]));
            }
            if (excess[i] > 1) {
                warnings.add(
                        "A correlation of " + shocks.get(i) + " is estimated beyond 1, so the economy divides all of"
                                + " its correlations by " + Words.number(excess[i]) + ".");
            }
        }
        return pairs;
    }

    private List<Residuals> residuals(MarketFilter filter) {
        List<Residuals> residuals = new ArrayList<>();
        for (int v = 0; v < history.variables.size(); v++) {
            int variable = v;
            double[] units = IntStream.range(0, filter.errors.length)
                    .mapToDouble(t -> filter.errors[t][variable] / filter.sd[t][variable])
                    .toArray();
            String name = v < model.factors()
                    ? "yields' " + FACTORS.get(v)
                    : v < history.terms.length
                            ? "pricing error " + (v + 1 - model.factors())
                            : history.variables.get(v).name();
            residuals.add(new Residuals(name, units, v < history.firstReturn() ? 1 : 0));
        }
        return residuals;
    }

    private void warn(double[] values, MarketFilter filter, List<Parameter> estimates) {
        int factors = model.factors();
        for (int i = 0; i <= factors; i++) {
            if (filter.reversions[i] > 0
                    && places.isOnBound(values, i < factors ? places.reversions[i] : places.inflationReversion)) {
                warnings.add("The reversion of " + shocks.get(i)
                        + " is at the edge of its range, so the history says little about it"
                        + (i == 1 && i < factors ? "; add a term, or set factors: 1." : "."));
            }
        }
        if (estimates.stream().anyMatch(each -> Double.isNaN(each.standardError()))) {
            warnings.add(
                    "The history cannot tell the parameters apart, so they have no standard errors; give more years or terms.");
        }
        if (Math.abs(values[places.termPremium]) > LARGE_TERM_PREMIUM) {
            warnings.add("The term premium of " + Words.percent(Math.rint(1e3 * values[places.termPremium]) / 1e3)
                    + " is what bonds happened to earn over these years. It moves future rates far from today's forward rates;"
                    + " give your own term_premium beside the include unless you expect that.");
        }
        if (places.errorVariance != MarketUnknowns.NONE && pricingError(values) > LARGE_PRICING_ERROR) {
            warnings.add("The factors miss the yields' yearly moves by about " + Math.round(1e4 * pricingError(values))
                    + " basis points; check the terms"
                    + (factors == 1 ? ", or set factors: 2." : ", or leave out the shortest."));
        }
        if (history.realTerm.isEmpty()) {
            warnings.add(
                    "With no real_yields, the breakeven is the history's mean inflation, and the split between expected"
                            + " inflation and surprises is rough; add a real yield, or give today's real_curve beside the include.");
        }
    }
}

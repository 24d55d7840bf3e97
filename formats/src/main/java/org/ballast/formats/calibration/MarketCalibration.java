package org.ballast.formats.calibration;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.ballast.engine.Words;
import org.ballast.engine.calibration.Model;
import org.ballast.engine.calibration.Observations;
import org.ballast.engine.curve.Compounding;
import org.ballast.engine.curve.CurveQuotes;
import org.ballast.engine.curve.YieldCurve;
import org.ballast.engine.economy.market.Correlation;
import org.ballast.engine.economy.market.InflationProcess;
import org.ballast.engine.economy.market.MarketAsset;
import org.ballast.engine.economy.market.MarketParameters;
import org.ballast.engine.economy.market.RateFactor;
import org.ballast.engine.economy.series.Variable;
import org.ballast.formats.Fault;
import org.ballast.formats.curve.TermSpelling;
import org.ballast.formats.history.History;
import org.ballast.formats.history.Transform;
import org.ballast.formats.output.json.RecordJson;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;

/** What is particular to {@code model: market}: the parts that its series play, and the economy that it writes. */
final class MarketCalibration {
    static final String MODEL = "market";

    private static final List<String> KEYS = List.of("model", "factors", "yields", "real_yields", "quotes", "returns");
    private static final Set<Transform> LEVELS = Set.of(Transform.NONE, Transform.LEVEL);
    /** Yields that never reach this have probably been divided by a hundred twice. */
    private static final double TINY_YIELD = 0.002;

    private static final double LARGEST_MEAN_RETURN = 0.7;

    private record Settings(
            String model,
            CurveSettings nominalCurve,
            double breakeven,
            List<RateFactor> rates,
            InflationProcess inflation,
            double termPremium,
            Map<String, JsonNode> assets,
            Map<String, Map<String, Double>> correlations) {}

    private record CurveSettings(Map<String, String> rates) {}

    private record CashSettings(String type) {}

    private record BondSettings(String type, int term, boolean indexLinked) {}

    private record GrowthSettings(String type, double riskPremium, double volatility) {}

    private MarketCalibration() {}

    static Model.Market model(Section top, List<String> otherKeys) {
        top.allow(Stream.concat(KEYS.stream(), otherKeys.stream()).toList());
        int factors = top.get("factors").or(2).integer(1, MarketParameters.MAX_RATE_FACTORS);
        Map<String, Double> yields = top.get("yields").section().each(MarketCalibration::term);
        Map<String, Double> realYields = top.get("real_yields").section().each(MarketCalibration::term);
        List<String> returns = top.get("returns").items(Variable.MAX_COUNT, Setting::text);
        for (String name : returns) {
            if (List.of("cash", "bonds", "index_linked", "level", "slope", InflationProcess.SURPRISE)
                    .contains(name)) {
                top.get("returns")
                        .reject("the economy makes its own " + name + "; leave this series out, or rename it");
            }
        }
        return top.get("yields").build(() -> new Model.Market(factors, yields, realYields, returns));
    }

    private static double term(Setting setting) {
        String text = setting.text();
        double term = TermSpelling.years(text).orElse(0);
        if (term <= 0 || term > YieldCurve.MAX_TERM) {
            setting.reject(Fault.quote(text) + " is not a term; write one above 0 and up to " + YieldCurve.MAX_TERM
                    + " years, such as 10, 0.5 or 6M");
        }
        return term;
    }

    /** Empty unless the model is this one and the series is one of its yields. */
    static Optional<Double> termOf(Model model, String series) {
        return model instanceof Model.Market market
                ? Optional.ofNullable(
                        market.yields().getOrDefault(series, market.realYields().get(series)))
                : Optional.empty();
    }

    static boolean isGrowth(Model.Market model, String series) {
        return series.equals(Variable.INFLATION) || model.returns().contains(series);
    }

    /** Returns warnings, and rejects what can only be a mistake. */
    static List<String> check(Model.Market model, History history, Setting list) {
        List<String> warnings = new ArrayList<>();
        for (History.Series series : history.series()) {
            String name = series.name();
            double largest = Arrays.stream(series.values()).map(Math::abs).max().orElseThrow();
            if (termOf(model, name).isPresent()) {
                if (!LEVELS.contains(series.transform())) {
                    list.reject(name + " is fitted as a yield; remove its transform");
                } else if (largest >= 1) {
                    list.reject(name + " reaches " + Words.percent(largest)
                            + " a year; if it is a percentage, give it units: percent");
                } else if (largest < TINY_YIELD) {
                    warnings.add(name + " never passes " + Words.percent(largest) + " a year; check its units.");
                }
            } else if (isGrowth(model, name)
                    && (series.transform() == Transform.LOG
                            || series.transform() == Transform.DIFFERENCE
                            || StatUtils.mean(series.values()) > LARGEST_MEAN_RETURN
                            || (StatUtils.min(series.values()) <= -1
                                    && series.transform() != Transform.LOG_DIFFERENCE))) {
                list.reject(
                        name
                                + " is not a year's growth; use transform: growth for an index, or units: percent for percentages");
            }
        }
        return warnings;
    }

    /** With par yields turned into spot rates, and each rate of growth on the scale of its logarithm. */
    static Observations observations(Model.Market model, History history, Observations read, Setting quotes) {
        List<Variable> variables = history.series().stream()
                .map(each -> isGrowth(model, each.name()) && each.transform() != Transform.LOG_DIFFERENCE
                        ? new Variable(each.name(), Variable.Scale.FORCE)
                        : read.variables().get(history.series().indexOf(each)))
                .toList();
        boolean par = quotes.or(CurveQuotes.Kind.SPOT).choice(CurveQuotes.Kind.class) == CurveQuotes.Kind.PAR;
        return quotes.build(() -> new Observations(
                variables,
                par
                        ? Arrays.stream(read.values())
                                .map(row -> asSpots(model, variables, row))
                                .toArray(double[][]::new)
                        : read.values(),
                read.stepsPerYear()));
    }

    private static double[] asSpots(Model.Market model, List<Variable> variables, double[] row) {
        Map<Double, Integer> places = new TreeMap<>();
        model.yields()
                .forEach((name, term) -> places.put(term, Variable.indexOf(Variable.names(variables), name, "yields")));
        Map<Double, Double> rates = new TreeMap<>();
        places.forEach((term, place) -> rates.put(term, row[place]));
        // A bill has no coupon, and its yield is already an effective rate.
        rates.replaceAll((term, rate) -> term < 1 ? StrictMath.expm1(term * StrictMath.log1p(rate)) / term : rate);
        YieldCurve curve =
                CurveQuotes.of(CurveQuotes.Kind.PAR, Compounding.ANNUAL, rates).bootstrap();
        double[] spots = row.clone();
        places.forEach((term, place) -> spots[place] = curve.spot(term));
        return spots;
    }

    /** The settings of a study's {@code economy}. */
    static Record settings(Model.Market model, MarketParameters fitted) {
        Map<String, String> rates = new LinkedHashMap<>();
        model.yields().values().stream()
                .sorted()
                .forEach(term -> rates.put(
                        Words.number(term), percent(fitted.nominalCurve().spot(term))));
        Map<String, JsonNode> assets = new LinkedHashMap<>();
        fitted.assets().forEach(asset -> assets.put(asset.name(), RecordJson.write(asset(asset))));
        Map<String, Map<String, Double>> correlations = new LinkedHashMap<>();
        for (Correlation pair : fitted.correlations()) {
            if (pair.value() != 0) {
                correlations
                        .computeIfAbsent(pair.one(), unused -> new LinkedHashMap<>())
                        .put(pair.other(), pair.value());
            }
        }
        return new Settings(
                MODEL,
                new CurveSettings(rates),
                (1 + fitted.nominalCurve().spot(1)) / (1 + fitted.realCurve().spot(1)) - 1,
                fitted.rates(),
                fitted.inflation(),
                fitted.termPremium(),
                assets,
                correlations);
    }

    /** A curve refuses a high rate that has no percent sign. */
    private static String percent(double rate) {
        return new BigDecimal(100 * rate)
                        .round(new MathContext(13))
                        .stripTrailingZeros()
                        .toPlainString() + "%";
    }

    private static Record asset(MarketAsset asset) {
        if (asset instanceof MarketAsset.Bond bond) {
            return new BondSettings("bond", bond.term(), bond.indexLinked());
        }
        return asset instanceof MarketAsset.Growth growth
                ? new GrowthSettings("growth", growth.riskPremium(), growth.volatility())
                : new CashSettings("cash");
    }
}

package org.ballast.formats.economy.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ballast.engine.curve.YieldCurve;
import org.ballast.engine.economy.market.Correlation;
import org.ballast.engine.economy.market.InflationProcess;
import org.ballast.engine.economy.market.MarketAsset;
import org.ballast.engine.economy.market.MarketEconomy;
import org.ballast.engine.economy.market.MarketParameters;
import org.ballast.engine.economy.market.RateFactor;
import org.ballast.formats.curve.CurveReader;
import org.ballast.formats.curve.CurveReader.DatedCurve;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.settings.Node;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;

/** Reads {@code model: market}. */
final class MarketReader {
    private static final List<RateFactor> USUAL_RATES =
            List.of(new RateFactor("level", 0.03, 0.007), new RateFactor("slope", 0.4, 0.007));

    private final Section section;
    private final StudyFiles files;
    private final IllustrativeDefaults defaults = new IllustrativeDefaults();

    MarketReader(Section section, StudyFiles files) {
        this.section = section.allow(
                "model",
                "nominal_curve",
                "real_curve",
                "breakeven",
                "rates",
                "inflation",
                "term_premium",
                "assets",
                "correlations");
        this.files = files;
    }

    MarketEconomy economy() {
        List<RateFactor> rates = rates();
        InflationProcess inflation = inflation();
        double most = MarketParameters.MAX_TERM_PREMIUM;
        double termPremium = defaults.rate(section, "", "term_premium", 0, -most, most);
        List<MarketAsset> assets = MarketAssetReader.read(section.get("assets"), defaults);
        DatedCurve nominal = CurveReader.read(section.get("nominal_curve"), files, "nominal");
        MarketParameters independent = new MarketParameters(
                nominal.curve(), realCurve(nominal), rates, inflation, termPremium, assets, List.of());
        section.build(() -> MarketEconomy.of(independent));
        Setting correlations = section.get("correlations");
        MarketParameters parameters = independent.withCorrelations(correlations(correlations, independent));
        MarketEconomy economy = correlations.build(() -> MarketEconomy.of(parameters));
        defaults.warning().ifPresent(files::warn);
        return economy;
    }

    private YieldCurve realCurve(DatedCurve nominal) {
        section.either("real_curve", "breakeven");
        if (!section.has("real_curve")) {
            double breakeven = defaults.rate(section, "", "breakeven", 0.02, -0.1, 0.5);
            return YieldCurve.ofSpots(Arrays.stream(nominal.curve().spots())
                    .map(spot -> (1 + spot) / (1 + breakeven) - 1)
                    .toArray());
        }
        DatedCurve real = CurveReader.read(section.get("real_curve"), files, "real");
        if (nominal.date().isPresent()
                && real.date().isPresent()
                && !nominal.date().equals(real.date())) {
            files.warn("The nominal curve is of " + nominal.date().orElseThrow() + " and the real one of "
                    + real.date().orElseThrow()
                    + ", so the inflation that they imply is not that of any one day. Give both the same date.");
        }
        return real.curve();
    }

    private List<RateFactor> rates() {
        Setting setting = section.get("rates");
        if (!setting.isGiven()) {
            Node blank = new Node.Scalar(new Node.Place(setting.file(), 0), "");
            setting = setting.with(new Node.Items(blank.place(), List.of(blank, blank)));
        }
        List<Setting> factors = setting.someItems(MarketParameters.MAX_RATE_FACTORS);
        return IntStream.range(0, factors.size())
                .mapToObj(i -> factor(factors.get(i).section("name", "reversion", "volatility"), USUAL_RATES.get(i)))
                .toList();
    }

    private RateFactor factor(Section factor, RateFactor usual) {
        String name = factor.get("name").or(usual.name()).text();
        return new RateFactor(
                name,
                defaults.speed(factor, name, "reversion", usual.reversion(), RateFactor.MAX_REVERSION),
                defaults.rate(factor, name, "volatility", usual.volatility(), 0, RateFactor.MAX_VOLATILITY));
    }

    private InflationProcess inflation() {
        Section inflation = section.get("inflation").section("reversion", "volatility", "surprise");
        return new InflationProcess(
                defaults.speed(inflation, "inflation", "reversion", 0.15, RateFactor.MAX_REVERSION),
                defaults.rate(inflation, "inflation", "volatility", 0.006, 0, RateFactor.MAX_VOLATILITY),
                defaults.rate(inflation, "inflation", "surprise", 0.01, 0, RateFactor.MAX_VOLATILITY));
    }

    private static List<Correlation> correlations(Setting setting, MarketParameters parameters) {
        List<String> shocks =
                parameters.shocks().stream().map(MarketParameters.Shock::name).toList();
        Section rows = setting.dependent().section().allow(shocks);
        List<Correlation> pairs = new ArrayList<>();
        for (String one : rows.keys()) {
            Section row = rows.get(one).dependent().section().allow(shocks);
            for (String other : row.keys()) {
                double value = row.get(other).number(-1, 1);
                pairs.add(row.get(other).build(() -> new Correlation(one, other, value)));
            }
        }
        return pairs;
    }
}

package org.ballast.formats.economy.market;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ballast.engine.curve.YieldCurve;
import org.ballast.engine.economy.Market;
import org.ballast.engine.economy.market.CapitalClass;
import org.ballast.engine.economy.market.CreditQuality;
import org.ballast.engine.economy.market.CreditSpread;
import org.ballast.engine.economy.market.MarketAsset;
import org.ballast.engine.economy.market.RateFactor;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;

/** Reads the {@code assets} of the market economy. */
final class MarketAssetReader {
    private static final List<String> CREDIT_KEYS =
            List.of("long_run_spread", "spread_volatility", "spread_reversion", "default_loss", "credit_quality");

    private static final List<String> QUALITIES = List.of("0", "1", "2", "3", "4", "5", "6", "unrated");

    private final String name;
    private final Section section;
    private final IllustrativeDefaults defaults;

    private MarketAssetReader(String name, Section section, IllustrativeDefaults defaults) {
        this.name = name;
        this.section = section;
        this.defaults = defaults;
    }

    static List<MarketAsset> read(Setting setting, IllustrativeDefaults defaults) {
        Section assets = setting.section();
        if (assets.keys().isEmpty() || assets.keys().size() > Market.MAX_ASSETS) {
            throw setting.fatal("give from 1 to " + Market.MAX_ASSETS + " assets, such as cash: {type: cash}");
        }
        return assets.keys().stream()
                .map(name ->
                        new MarketAssetReader(name, assets.get(name).section().labelled(), defaults).asset())
                .toList();
    }

    private MarketAsset asset() {
        return switch (section.get("type").word(List.of("cash", "bond", "growth"))) {
            case "bond" -> bond();
            case "growth" -> growth();
            default -> {
                section.allow("type");
                yield new MarketAsset.Cash(name);
            }
        };
    }

    private MarketAsset bond() {
        section.allow(Stream.concat(Stream.of("type", "term", "index_linked", "spread"), CREDIT_KEYS.stream())
                .toList());
        int term = section.get("term").integer(1, YieldCurve.MAX_TERM);
        boolean indexLinked = section.get("index_linked").or("false").flag();
        if (!section.has("spread")) {
            section.refuse("this is for a bond with a spread; give spread too", CREDIT_KEYS.toArray(String[]::new));
        }
        return new MarketAsset.Bond(
                name, term, indexLinked, section.get("spread").ifGiven(this::spread));
    }

    private CreditSpread spread(Setting today) {
        double opening = today.rate(CreditSpread.LEAST, CreditSpread.MOST);
        return new CreditSpread(
                opening,
                section.get("long_run_spread").dependent().or(opening).rate(CreditSpread.LEAST, CreditSpread.MOST),
                defaults.rate(section, name, "spread_volatility", 0.3, 0, 1),
                defaults.speed(section, name, "spread_reversion", 0.25, RateFactor.MAX_REVERSION),
                defaults.rate(section, name, "default_loss", 0, 0, CreditSpread.MOST),
                section.get("credit_quality").ifGiven(MarketAssetReader::quality));
    }

    private static CreditQuality quality(Setting setting) {
        String step = setting.name(QUALITIES);
        return step.equals("unrated") ? CreditQuality.UNRATED : CreditQuality.valueOf("STEP_" + step);
    }

    private MarketAsset growth() {
        section.allow("type", "risk_premium", "volatility", "yield", "capital_class");
        Optional<CapitalClass> capitalClass =
                section.get("capital_class").ifGiven(given -> given.choice(CapitalClass.class));
        return new MarketAsset.Growth(
                name,
                defaults.rate(section, name, "risk_premium", 0.035, -0.5, 0.5),
                defaults.rate(section, name, "volatility", 0.16, 0, 1),
                section.get("yield").or(0.03).rate(0, 0.5),
                capitalClass);
    }
}

package org.ballast.formats.study;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.ballast.engine.economy.Market;
import org.ballast.engine.liability.LiabilityModel;
import org.ballast.engine.liability.Reinvestment;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;

/** A liability model as a study gives it, and how long it runs. */
record Liabilities(LiabilityModel model, Horizon.Length years) {
    Liabilities(LiabilityModel model, int years) {
        this(model, new Horizon.Length(years, 1));
    }

    /** What a model's reader may need besides its own section. */
    record Context(Market market, Horizon horizon, StudyFiles sources) {}

    static final double MAX_AMOUNT = 1e15;

    /** Each model's reader, by the name that a study gives it. */
    private static final Map<String, BiFunction<Section, Context, Liabilities>> MODELS = new TreeMap<>(Map.of(
            "asset_fund",
            AssetFundReader::read,
            "life_office",
            LifeOfficeReader::read,
            "cash_flows",
            CashFlowsReader::read,
            "whole_life",
            WholeLifeReader::read,
            "claims_runoff",
            ClaimsReader::read,
            "pension_scheme",
            PensionReader::read));

    static Liabilities read(Setting setting, Context context) {
        Section section = setting.section();
        return requireNonNull(MODELS.get(section.get("model").word(MODELS.keySet())))
                .apply(section, context);
    }

    /** Reads the keys accumulate_in and accumulate_at, which say how dividends grow. */
    static Reinvestment reinvestment(Section section, Market market) {
        section.either("accumulate_in", "accumulate_at");
        return section.has("accumulate_at")
                ? new Reinvestment.AtRate(section.get("accumulate_at").rate(-0.5, 0.5))
                : new Reinvestment.InAsset(market.assets()
                        .indexOf(section.get("accumulate_in").or("equities").word(market.assets())));
    }
}

package org.ballast.formats.liability.office;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.auto.service.AutoService;
import java.util.List;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.liability.office.Business;
import org.ballast.engine.liability.office.DividendPolicy;
import org.ballast.engine.liability.office.LifeOffice;
import org.ballast.engine.liability.office.OfficeSettings;
import org.ballast.engine.liability.office.PricingBasis;
import org.ballast.engine.liability.office.StatutoryBasis;
import org.ballast.formats.output.json.RecordJson;
import org.ballast.formats.output.mix.ModelExhibits;
import org.ballast.formats.provider.Liabilities;
import org.ballast.formats.provider.LiabilityProvider;
import org.ballast.formats.provider.ModelProvider;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;

/** Reads {@code model: life_office}. Whatever is left out is as in Ong (1995). */
@AutoService(ModelProvider.class)
public final class LifeOfficeProvider implements LiabilityProvider {
    @Override
    public String key() {
        return "life_office";
    }

    @Override
    public List<Starter> starters() {
        return List.of(
                new Starter("life_office", "open-fund"),
                new Starter("closed_fund", "closed-fund"),
                new Starter("switching", "switching"),
                new Starter("model_points", "model-points", "model-points.csv"));
    }

    @Override
    public ModelExhibits exhibits(JsonNode settings) {
        return RecordJson.read(settings, LifeOfficeExhibits.class);
    }

    @Override
    public Liabilities read(Section section, Liabilities.Context context) {
        section.allow(
                "model",
                "initial_margin",
                "opening_assets",
                "on_ruin",
                "new_business",
                "products",
                "in_force",
                "pricing",
                "statutory",
                "realistic",
                "dividends");
        section.either("initial_margin", "opening_assets");
        OfficeSettings.Capital capital = section.has("opening_assets")
                ? OfficeSettings.Capital.of(section.get("opening_assets").number(1e-9, Liabilities.MAX_AMOUNT))
                : OfficeSettings.Capital.margin(
                        section.get("initial_margin").or(0.15).rate(-0.9, 1000, 1.01));
        OfficeSettings.OnRuin onRuin =
                section.get("on_ruin").or(OfficeSettings.OnRuin.INJECT_CAPITAL).choice(OfficeSettings.OnRuin.class);
        OfficeSettings.NewBusiness newBusiness = newBusiness(section.get("new_business"));
        Business business = new Business(pricing(section.get("pricing")));
        Section realistic = section.get("realistic").section("nominal_yield", "real_yield");

        OfficeSettings settings = new OfficeSettings(
                capital,
                onRuin,
                newBusiness,
                statutory(section.get("statutory")),
                Liabilities.asset(realistic.get("nominal_yield"), "consols", context.economy()),
                Liabilities.asset(realistic.get("real_yield"), "index_linked", context.economy()),
                dividends(section.get("dividends"), context.economy()));

        ProductReader products = new ProductReader(business, context.files(), !section.has("in_force"));
        section.get("products").someItems(100).forEach(products::read);
        if (section.has("in_force")) {
            ModelPointReader.read(section.get("in_force"), products.catalogue(), business, context.files());
        }
        int years = newBusiness.years() == 0
                ? context.horizon().endingAt(business.runOff())
                : context.horizon().openEnded();
        return new Liabilities(section.build(() -> LifeOffice.of(business, settings, context.market(), years)), years);
    }

    private static OfficeSettings.NewBusiness newBusiness(Setting setting) {
        if (!setting.isSection()) {
            return setting.isSecondOf("open", "closed")
                    ? OfficeSettings.NewBusiness.CLOSED
                    : OfficeSettings.NewBusiness.OPEN;
        }
        Section section = setting.section("close_after", "growth");
        return new OfficeSettings.NewBusiness(
                section.get("close_after").or(Sampling.MAX_YEARS).integer(0, Sampling.MAX_YEARS),
                section.get("growth").or(0).rate(-0.99, 0.5));
    }

    private static PricingBasis pricing(Setting setting) {
        Section section = setting.section(
                "interest",
                "inflation",
                "risk_discount_rate",
                "reserve_interest",
                "real_reserve_interest",
                "past_inflation");
        PricingBasis thesis = PricingBasis.THESIS;
        return new PricingBasis(
                interest(section, "interest", thesis.interest()),
                interest(section, "inflation", thesis.inflation()),
                interest(section, "risk_discount_rate", thesis.riskDiscountRate()),
                interest(section, "reserve_interest", thesis.reserveInterest()),
                interest(section, "real_reserve_interest", thesis.realReserveInterest()),
                interest(section, "past_inflation", thesis.pastInflation()));
    }

    private static StatutoryBasis statutory(Setting setting) {
        Section section = setting.section(
                "max_interest",
                "max_real_interest",
                "reliable_yield",
                "margin_on_reserve",
                "margin_on_sum_at_risk",
                "guarantee_fund");
        StatutoryBasis thesis = StatutoryBasis.THESIS;
        return new StatutoryBasis(
                interest(section, "max_interest", thesis.maxInterest()),
                interest(section, "max_real_interest", thesis.maxRealInterest()),
                share(section, "reliable_yield", thesis.reliableYield()),
                section.get("margin_on_reserve").or(thesis.marginOnReserve()).rate(0, 1, 0.25),
                section.get("margin_on_sum_at_risk")
                        .or(thesis.marginOnSumAtRisk())
                        .rate(0, 1, 0.05),
                share(section, "guarantee_fund", thesis.guaranteeFund()));
    }

    private static DividendPolicy dividends(Setting setting, Economy economy) {
        Section section = setting.section(
                "max_smoothing",
                "smoothing_rate",
                "distributable_share",
                "smoothing_years",
                "accumulate_in",
                "accumulate_at");
        DividendPolicy thesis = DividendPolicy.thesis(Liabilities.reinvestment(section, economy));
        return new DividendPolicy(
                share(section, "max_smoothing", thesis.maxSmoothing()),
                section.get("smoothing_rate").or(thesis.smoothingRate()).number(0, 100),
                share(section, "distributable_share", thesis.distributableShare()),
                section.get("smoothing_years").or(thesis.smoothingYears()).integer(1, 20),
                thesis.reinvestment());
    }

    private static double interest(Section section, String key, double standard) {
        return section.get(key).or(standard).rate(-0.1, 0.5);
    }

    private static double share(Section section, String key, double standard) {
        return section.get(key).or(standard).rate(0, 1);
    }
}

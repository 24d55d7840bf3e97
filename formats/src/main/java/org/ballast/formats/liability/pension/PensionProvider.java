package org.ballast.formats.liability.pension;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.liability.pension.FundingBasis;
import org.ballast.engine.liability.pension.Income;
import org.ballast.engine.liability.pension.Membership;
import org.ballast.engine.liability.pension.PensionScheme;
import org.ballast.formats.output.json.RecordJson;
import org.ballast.formats.output.mix.ModelExhibits;
import org.ballast.formats.provider.Liabilities;
import org.ballast.formats.provider.LiabilityProvider;
import org.ballast.formats.provider.ModelProvider;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;

/** Reads {@code model: pension_scheme}. */
@AutoService(ModelProvider.class)
public final class PensionProvider implements LiabilityProvider {
    private static final double MOST = Liabilities.MAX_AMOUNT;
    private static final double TINY = 1e-9;

    @Override
    public String key() {
        return "pension_scheme";
    }

    @Override
    public List<Starter> starters() {
        return List.of(new Starter("pension_scheme", "pension"));
    }

    @Override
    public ModelExhibits exhibits(JsonNode settings) {
        return RecordJson.read(settings, PensionExhibits.class);
    }

    @Override
    public Liabilities read(Section section, Liabilities.Context context) {
        section.allow(
                "model",
                "assets",
                "contribution_rate",
                "contributions",
                "review_every",
                "valuation",
                "min_funding",
                "basis",
                "actives",
                "pensioners",
                "retirements",
                "income");
        double rate = section.get("contribution_rate").rate(0, 1);
        FundingBasis basis = basis(section.get("basis"));
        Membership.Actives actives = actives(section.get("actives"), section.get("contributions"), rate);
        Membership members = new Membership(
                actives,
                pensioners(section.get("pensioners"), actives.retirementAnnuity()),
                section.get("retirements").items(Sampling.MAX_YEARS, PensionProvider::retirement));
        PensionScheme.Policy policy = new PensionScheme.Policy(
                section.get("assets").number(0, MOST),
                rate,
                section.get("review_every").or(0).integer(0, 50),
                section.get("valuation").or(PensionScheme.Valuation.MARKET).choice(PensionScheme.Valuation.class),
                section.get("min_funding").or(0.9).rate(0, 10),
                incomes(section.get("income"), context.market().assets(), basis));
        int years = context.horizon().endingAt(6);
        return new Liabilities(section.build(() -> new PensionScheme(members, basis, policy, years)), years);
    }

    private static FundingBasis basis(Setting setting) {
        Section section = setting.section(
                "inflation",
                "salary_growth_over_prices",
                "interest_over_salary_growth",
                "pension_increases",
                "deferred_annuity_yield",
                "amortisation_factor",
                "smoothing_years");
        double inflation = section.get("inflation").rate(-0.1, 0.5);
        double salaries = section.get("salary_growth_over_prices").rate(-0.1, 0.5);
        double net = section.get("interest_over_salary_growth").rate(-0.1, 0.5);
        return new FundingBasis(
                inflation,
                salaries,
                net,
                section.get("pension_increases").dependent().or(inflation).rate(-0.1, 0.5),
                section.get("deferred_annuity_yield")
                        .dependent()
                        .or((1 + inflation) * (1 + salaries) * (1 + net) - 1)
                        .rate(-0.3, 2),
                section.get("amortisation_factor").number(0.1, 100),
                section.get("smoothing_years").or(5).integer(1, 20));
    }

    private static Membership.Actives actives(Setting setting, Setting contributions, double contributionRate) {
        Section section = setting.section(
                "past_service_liability",
                "discontinuance_liability",
                "payroll",
                "future_service_rate",
                "future_service_liability",
                "future_service",
                "past_service",
                "decrement",
                "retirement_annuity");
        double past = section.get("past_service_liability").number(TINY, MOST);
        if (contributions.isGiven() && (section.has("payroll") || contributionRate == 0)) {
            contributions.reject(
                    "this stands in for the payroll, by way of the contribution rate; remove it, and give actives.payroll");
        }
        double payroll = contributions.isGiven()
                ? contributions.number(TINY, MOST) / contributionRate
                : section.get("payroll").number(TINY, MOST);
        section.either("future_service_rate", "future_service_liability");
        section.either("future_service_rate", "past_service");
        section.either("future_service_liability", "past_service");
        if (!section.has("future_service_liability")) {
            section.refuse("this spreads the future_service_liability; give that too, or remove it", "future_service");
        }
        double cost = section.has("future_service_liability")
                ? section.get("future_service_liability").number(0, MOST)
                        / section.get("future_service").number(0.1, 60)
                        / payroll
                : section.has("past_service")
                        ? past / section.get("past_service").number(0.1, 60) / payroll
                        : section.get("future_service_rate").rate(0, 1);
        return new Membership.Actives(
                past,
                section.get("discontinuance_liability").dependent().or(past).number(TINY, MOST),
                payroll,
                cost,
                section.get("decrement").or(0).rate(0, 0.5),
                section.get("retirement_annuity").number(1, 100));
    }

    private static Membership.Pensioners pensioners(Setting setting, double retirementAnnuity) {
        Section section = setting.section("liability", "discontinuance_liability", "pensions", "annuity_factors");
        double liability = (setting.isGiven()
                        ? section.get("liability")
                        : section.get("liability").or(0))
                .number(0, MOST);
        double pensions = (liability > 0
                        ? section.get("pensions")
                        : section.get("pensions").or(0))
                .dependent()
                .number(liability > 0 ? TINY : 0, liability);
        List<Double> factors =
                section.get("annuity_factors").items(Sampling.MAX_YEARS, factor -> factor.number(1, 100));
        return new Membership.Pensioners(
                liability,
                section.get("discontinuance_liability")
                        .dependent()
                        .or(liability)
                        .number(0, MOST),
                pensions,
                factors.isEmpty() ? List.of(liability > 0 ? liability / pensions : retirementAnnuity) : factors);
    }

    private static Membership.Retirement retirement(Setting setting) {
        Section section = setting.section("liability", "salaries", "lump_sums");
        double liability = section.get("liability").or(0).number(0, MOST);
        return new Membership.Retirement(
                liability,
                section.get("salaries").or(0).number(0, MOST),
                section.get("lump_sums").dependent().or(0).number(0, liability));
    }

    private static Map<Integer, Income> incomes(Setting setting, List<String> assets, FundingBasis basis) {
        Section all = setting.dependent().section().allow(assets);
        Map<Integer, Income> incomes = new TreeMap<>();
        for (String asset : assets.stream().filter(all::has).toList()) {
            Section section = all.get(asset).section();
            Income income = section.has("coupon")
                    ? new Income.Bond(
                            section.allow("coupon", "redemption_yield", "term")
                                    .get("coupon")
                                    .rate(0, 0.5),
                            section.get("redemption_yield").rate(-0.1, 0.5),
                            section.get("term").integer(1, 100))
                    : new Income.Dividends(
                            section.allow("dividend_yield", "dividend_growth", "coupon")
                                    .get("dividend_yield")
                                    .rate(0, 0.5),
                            section.get("dividend_growth").rate(-0.5, 0.5));
            section.build(() -> income.value(0, basis.interest()));
            incomes.put(assets.indexOf(asset), income);
        }
        return incomes;
    }
}

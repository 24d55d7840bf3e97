package org.ballast.formats.liability.pension;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ballast.engine.Words;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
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
    private static final int SAMPLE = 32;
    private static final double UNUSUAL_REAL_RATE = 0.05;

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
                "pensions_rise",
                "basis",
                "actives",
                "pensioners",
                "retirements",
                "income");
        Section given = section.get("actives").section();
        boolean hasPayroll = given.has("payroll")
                ? given.get("payroll").number(0, MOST) > 0
                : Stream.of("future_service_rate", "future_service_liability", "past_service")
                        .anyMatch(given::has);
        double rate = hasPayroll ? section.get("contribution_rate").rate(0, 1, 0.5) : contributions(section);
        FundingBasis basis = basis(section.get("basis"), hasPayroll);
        Membership.Actives actives = actives(given, section.get("contributions"), rate, hasPayroll);
        ScenarioBlock sample = context.economy()
                .generate(new Sampling(1, context.economy().stepsPerYear(), 1, false), 0, (int)
                        Math.min(SAMPLE, context.economy().supply().orElse(SAMPLE)));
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
                incomes(section.get("income"), context.economy(), sample, basis),
                fixedIncreases(section.get("pensions_rise"), members, basis, sample));
        int years = context.horizon().endingAt(6);
        return new Liabilities(section.build(() -> new PensionScheme(members, basis, policy, years)), years);
    }

    /** With no payroll, what is paid in is an amount. */
    private static double contributions(Section section) {
        Setting rate = section.get("contribution_rate");
        if (rate.isGiven() && rate.rate(0, 1) > 0) {
            rate.warn(
                    "there is no payroll, so this brings in nothing. Give the yearly amount as contributions, or remove it.");
        }
        return section.get("contributions").dependent().or(0).number(0, MOST);
    }

    private static boolean fixedIncreases(
            Setting setting, Membership members, FundingBasis basis, ScenarioBlock sample) {
        boolean fixed = setting.isSecondOf("with_prices", "as_stated");
        boolean hasPrices = Arrays.stream(sample.prices(1)).anyMatch(price -> price != 1);
        boolean paysPensions = members.pensioners().liability() > 0
                || members.retirements().stream().anyMatch(each -> each.liability() > each.lumpSums());
        if (fixed && !hasPrices) {
            setting.warn(
                    "the economy has no inflation of its own and its returns are taken as real, so this changes nothing. Give the economy inflation to see the risk in fixed increases.");
        }
        if (!setting.isGiven() && hasPrices && paysPensions && basis.pensionIncreases() != basis.inflation()) {
            setting.warn(
                    "pension_increases is " + Words.percent(basis.pensionIncreases())
                            + ", but by default pensions also gain or lose whatever inflation differs from the basis's "
                            + Words.percent(basis.inflation())
                            + ", so they are matched by assets that follow prices. Write pensions_rise: as_stated if they ignore prices, or with_prices to confirm the default.");
        }
        return fixed && hasPrices;
    }

    private static FundingBasis basis(Setting setting, boolean hasPayroll) {
        Section section = setting.section(
                "inflation",
                "salary_growth_over_prices",
                "interest_over_salary_growth",
                "pension_increases",
                "deferred_annuity_yield",
                "amortisation_factor",
                "smoothing_years");
        double inflation = section.get("inflation").rate(-0.1, 0.5);
        Setting overPrices = section.get("salary_growth_over_prices");
        double salaries = (hasPayroll ? overPrices : overPrices.or(0)).rate(-0.1, 0.5);
        double net = section.get("interest_over_salary_growth").rate(-0.1, 0.5);
        if (salaries >= UNUSUAL_REAL_RATE || salaries + net >= 1.5 * UNUSUAL_REAL_RATE) {
            setting.warn(
                    "the rates compound to a valuation rate of "
                            + Words.percent((1 + inflation) * (1 + salaries) * (1 + net) - 1, 3)
                            + ", which is far above inflation. Give salary growth net of inflation, and interest net of salary growth.");
        }
        double amortisation = section.get("amortisation_factor").number(0.1, 100);
        if (amortisation < 1) {
            section.get("amortisation_factor")
                    .warn("a deficit is divided by this, so at " + Words.number(amortisation)
                            + " it is more than paid off each year. To meet " + Words.percent(amortisation)
                            + " of it a year, write " + Words.number(1 / amortisation, 3) + ".");
        }
        return new FundingBasis(
                inflation,
                salaries,
                net,
                section.get("pension_increases").dependent().or(inflation).rate(-0.1, 0.5),
                section.get("deferred_annuity_yield")
                        .dependent()
                        .or((1 + inflation) * (1 + salaries) * (1 + net) - 1)
                        .rate(-0.3, 2),
                amortisation,
                section.get("smoothing_years").or(5).integer(1, 20));
    }

    private static Membership.Actives actives(
            Section section, Setting contributions, double contributionRate, boolean hasPayroll) {
        section.allow(
                "past_service_liability",
                "discontinuance_liability",
                "payroll",
                "future_service_rate",
                "future_service_liability",
                "future_service",
                "past_service",
                "decrement",
                "retirement_annuity");
        Setting liability = section.get("past_service_liability");
        double past = (section.keys().isEmpty() ? liability.or(0) : liability).number(0, MOST);
        double discontinuance =
                section.get("discontinuance_liability").dependent().or(past).number(past > 0 ? TINY : 0, MOST);
        double decrement = section.get("decrement").or(0).rate(0, 0.5);
        Setting annuity = section.get("retirement_annuity");
        if (!hasPayroll) {
            return new Membership.Actives(
                    past,
                    discontinuance,
                    0,
                    0,
                    decrement,
                    (past > 0 ? annuity : annuity.dependent().or(1)).number(1, 100));
        }
        if (contributions.isGiven() && (section.has("payroll") || contributionRate == 0)) {
            contributions.reject(
                    "this stands in for the payroll, by way of the contribution rate; remove it, and give actives.payroll");
        }
        double payroll = contributions.isGiven()
                ? contributions.number(TINY, MOST) / contributionRate
                : section.get("payroll").number(0, MOST);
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
                        : section.get("future_service_rate").rate(0, 1, 0.5);
        return new Membership.Actives(past, discontinuance, payroll, cost, decrement, annuity.number(1, 100));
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

    /** A yield that the economy has need not be stated. */
    private static Map<Integer, Income> incomes(
            Setting setting, Economy economy, ScenarioBlock sample, FundingBasis basis) {
        List<String> assets = economy.market().assets();
        Section all = setting.dependent().section().allow(assets);
        Map<Integer, Income> incomes = new TreeMap<>();
        for (String asset : assets.stream().filter(all::has).toList()) {
            Section section = all.get(asset).section();
            boolean hasYield = economy.market().supplies(asset + "_yield");
            double opening = sample.yields(0, assets.indexOf(asset))[0];
            UnaryOperator<Setting> orOpening =
                    stated -> hasYield ? stated.dependent().or(opening) : stated;
            Income income = section.has("coupon")
                    ? new Income.Bond(
                            section.allow("coupon", "redemption_yield", "term", "index_linked")
                                    .get("coupon")
                                    .rate(0, 0.5),
                            orOpening.apply(section.get("redemption_yield")).rate(-0.1, 0.5),
                            section.get("term").integer(1, 100),
                            section.get("index_linked")
                                    .dependent()
                                    .or(String.valueOf(hasYield && asset.equals(economy.assetLike("index_linked"))))
                                    .flag())
                    : new Income.Dividends(
                            orOpening
                                    .apply(section.allow("dividend_yield", "dividend_growth", "coupon")
                                            .get("dividend_yield"))
                                    .rate(0, 0.5),
                            section.get("dividend_growth").rate(-0.5, 0.5));
            section.build(() -> income.value(0, basis.interest()));
            incomes.put(assets.indexOf(asset), income);
        }
        return incomes;
    }
}

package org.ballast.formats.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ballast.formats.study.Studies.LAW;
import static org.ballast.formats.study.Studies.with;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ballast.engine.Words;
import org.ballast.engine.liability.Account;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.strategy.Strategy;
import org.ballast.engine.work.Setup;
import org.ballast.formats.output.Outputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each study that is probably not as meant gets its warning, and the nearest sound study gets none. */
class WarningsTest {
    private static final String OFFICE =
            "liabilities: {model: life_office, products: [{type: endowment, term: 20, age: 50, sum_assured: 10000, mortality: "
                    + LAW + "}]}";
    private static final String SCHEME =
            "liabilities: {model: pension_scheme, assets: 100, pensioners: {liability: 100, pensions: 10}, basis: {inflation: 5%, interest_over_salary_growth: 3%, amortisation_factor: 10}}";
    private static final String SAFE = "strategy: {rule: solvency, safe: {cash: 40%, consols: 60%}}";
    private static final String QUARTERLY =
            "economy: {model: random_walk, step: quarter, series: [inflation, short_rate], sd: [0, 0], start: {inflation: 0.7%, short_rate: 3%}}";
    private static final String LOGNORMAL =
            "economy: {model: lognormal, assets: {shares: {mean: 7%, sd: 15%}}, inflation: {mean: 3%, sd: 1%}}";

    private static Arguments change(String sound, String from, String to, String warning) {
        return Arguments.of(sound, sound.replace(from, to), warning);
    }

    private static Arguments objective(String keys, String from, String to, String warning) {
        return change(with("scenarios: {count: 200}", "objectives: [{criterion: " + keys + "}]"), from, to, warning);
    }

    static Stream<Arguments> beforehand() {
        String match = """
        economy: {model: interest_and_inflation, reinvestment: deposit, interest: {process: independent, mean: 5%, sd: 1%}}
        liabilities: {model: cash_flows, fixed: [1, 1]}
        search: {method: match, probability_of_surplus: 95%, instruments: [{term: 2, price: 1, type: fixed_bond, coupon: 4%}]}""";
        return Stream.of(
                change(
                        with(LOGNORMAL),
                        "15%",
                        "1.5",
                        "economy.assets.shares.sd: 1.5 is read as 150%, which is unusual. Write 1.5%"),
                change(with(LOGNORMAL), "15%", "150%", "The asset shares compounds at about"),
                change(with(LOGNORMAL), "3%", "0.5", "economy.inflation.mean: 0.5 is read as 50%"),
                change(with(LOGNORMAL), "lognormal,", "lognormal, step: quarter,", "are for one quarter"),
                change(
                        with("economy: {model: wilkie, parameters: {CMU: 0.005}}"),
                        "0.005",
                        "0.5",
                        "CMU: 0.5 is read as 50%"),
                change(
                        with("sensitivities: [{name: low, change: {economy.parameters.QMU: 0.5%}}]"),
                        "0.5%",
                        "0.5",
                        "Under low: economy.parameters.QMU: 0.5 is read as 50%"),
                change(with(QUARTERLY), "0.7%", "3%", "so 3% means 12.7% a year. For 3% a year, write 0.739%"),
                objective("cvar, level: 5%", " 5%", " 95%", "For a confidence of 95%, write level: 5%"),
                objective("quantile, level: 5%", " 5%", " 99%", "99% aims at the best outcomes"),
                objective("quantile, level: 5%", " 5%", " 0.5%", "0.5% is fewer than 5 of the 200 scenarios"),
                objective("mean, max_ruin: 5%", " 5%", " 99.5%", "of avoiding it, write 0.5%"),
                objective(
                        "exponential_utility, risk_tolerance: 2",
                        "ce: 2",
                        "ce: 20000",
                        "risk counts for almost nothing"),
                objective(
                        "exponential_utility, risk_tolerance: 2",
                        "ce: 2",
                        "ce: 0.002",
                        "only the worst scenarios count"),
                objective(
                        "log_utility, outside_wealth: 2",
                        "th: 2",
                        "th: 2e6",
                        "outside_wealth of 2,000,000 is out of scale"),
                objective("quadratic_utility, satiation: 30", "30", "3", "prefers less money to more"),
                objective("expected_shortfall, target: 5", "target: 5", "target: 5%", "use criterion: cvar"),
                objective("roy, target: 5", "target: 5", "target: 5000", "nearly every outcome is below it"),
                change(
                        with(
                                OFFICE,
                                "objectives: [{criterion: exponential_utility, risk_tolerance: 100, discount_factor: 0.95}]"),
                        "0.95",
                        "5%",
                        "write 0.952"),
                change(
                        with(OFFICE),
                        "life_office,",
                        "life_office, opening_assets: 30000,",
                        "The office opens insolvent"),
                change(with(OFFICE), "life_office,", "life_office, initial_margin: 1.15,", "1.15 is read as 115%"),
                change(with(OFFICE), "10000", "10", "10 is small beside the renewal_expense of 30"),
                change(
                        with(OFFICE),
                        "wilkie",
                        "wilkie, start: {consols_inflation: 2.5%, consols_yield: 4.5%}",
                        "Premiums are priced to earn 8%"),
                change(
                        with(OFFICE, SAFE, "constraints: [{assets: [cash], max: 40%}]"),
                        "max: 40%",
                        "max: 10%",
                        "cash at most 10%: moving into the safe mix takes that weight as far as 40%"),
                change(
                        with(
                                OFFICE,
                                "strategy: {rule: resilience, safe: {cash: 100%}}",
                                "constraints: [{assets: [cash, equities], max: 60%}]"),
                        "[cash, equities]",
                        "[cash]",
                        "as far as 100%"),
                change(with(OFFICE, SAFE), "solvency,", "solvency, upper: 25%, lower: 5%,", "write 125%"),
                change(
                        with("liabilities: {model: cash_flows, initial_assets: 9, fixed: [5, -1]}"),
                        "[5",
                        "[-5",
                        "nothing is owed"),
                change(with(SCHEME), "assets: 100", "assets: 80", "opens 80% funded, below its min_funding"),
                change(with(SCHEME), "assets: 100", "assets: 100, valuation: dcf", "no asset has an income"),
                change(with(SCHEME), "assets: 100", "assets: 100, review_every: 6", "No review falls"),
                change(with(SCHEME), "assets: 100", "assets: 100, contribution_rate: 9%", "there is no payroll"),
                change(with(SCHEME), "factor: 10", "factor: 10%", "write 10."),
                change(with(SCHEME), "growth: 3%", "growth: 8%", "valuation rate of 13.4%"),
                change(
                        with(SCHEME.replace("basis: {", "pensions_rise: as_stated, basis: {pension_increases: 0%, ")),
                        "pensions_rise: as_stated,",
                        "",
                        "pension_increases is 0%, but by default"),
                change(
                        with(SCHEME.replace("basis", "income: {consols: {coupon: 8%, term: 15}}, basis")),
                        "term: 15",
                        "term: 15, redemption_yield: 4%",
                        "the economy's, which starts at 8.5%"),
                change(match, "fixed_bond, coupon", "equity, dividend_yield", "a match treats equities as riskless"),
                change(match, "sd: 1%", "sd: 0", "the rate of interest is certain"),
                change(match, "95%", "5%", "the prudent value is below the market value"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("beforehand")
    void checkWarnsOfTheMistakeAlone(String sound, String mistaken, String warning) {
        assertThat(Studies.read(sound).allWarnings()).isEmpty();
        assertThat(Studies.read(mistaken).allWarnings()).anyMatch(each -> each.contains(warning));
    }

    private static List<String> afterRunning(String... sections) {
        return warnings(Studies.result(with(sections)));
    }

    private static List<String> warnings(JsonNode result) {
        return result.path("warnings").valueStream().map(JsonNode::asText).toList();
    }

    @Test
    void likelyRuinIsWarnedOfUnlessTheObjectiveLimitsRuin() {
        assertThat(afterRunning(
                        OFFICE,
                        "objectives: [{name: bold, criterion: mean}, {name: aware, criterion: mean, max_ruin: 100%}]"))
                .singleElement()
                .asString()
                .contains("more likely than not at the optimum for bold (", "Add a limit such as max_ruin")
                .doesNotContain("aware");
    }

    @Test
    void whereEveryMixIsRuinedTheRemedyIsMoreAssets() {
        assertThat(afterRunning("liabilities: {model: cash_flows, initial_assets: 1, fixed: [5]}"))
                .singleElement()
                .asString()
                .contains("ruined in 100% of scenarios. Check the opening assets");
    }

    @Test
    void mixesThatTieAreCounted() {
        assertThat(afterRunning(
                        "liabilities: {model: cash_flows, initial_assets: 100, fixed: [5]}",
                        "objectives: [{criterion: ruin}, {criterion: mean}]"))
                .singleElement()
                .asString()
                .startsWith("ruin: 10 of the mixes evaluated tie for best, at 0, with weights up to 100% apart");
    }

    @Test
    void aRuleThatLeavesAConstraintSaysHowFar() {
        JsonNode result = Studies.result(with(
                OFFICE,
                SAFE,
                "constraints: [{assets: [cash], max: 0%}]",
                "search: {method: list, mixes: [{equities: 100%}]}"));
        // The rule starts from the reserve at the yield of equities, which is below the cap.
        LoadedStudy unruled = Studies.read(with(OFFICE));
        Setup setup = unruled.study().setups().get(0);
        Map<Account, Double> opening = setup.liabilities()
                .trace(setup.generate(0, 1), Strategy.of(Mix.of(0, 0, 0, 1)))
                .get(0);
        double ratio = opening.get(Account.ASSETS) / opening.get(Account.STATUTORY);
        double cash = result.at("/portfolios/0/mix/cash").asDouble();
        assertThat(cash).isCloseTo(0.4 * (1.25 - ratio) / 0.2, within(1e-9));
        assertThat(warnings(result))
                .anyMatch(each -> each.contains("outside the constraint cash at most 0%")
                        && each.contains("is " + Words.percent(cash, 3) + " now, and reaches 40%"));
    }

    @Test
    void deRiskingThatLeavesAConstraintSaysHowFar() {
        assertThat(afterRunning(
                        "economy: {model: market, nominal_curve: {rates: {1: 3%, 30: 3%}}, breakeven: 2%, assets: {cash: {type: cash}, equities: {type: growth}}}",
                        "scenarios: {count: 100, years: 5}",
                        "liabilities: {model: balance_sheet, assets: 90, cash_flows: {fixed: [0, 0, 0, 0, 0, 0, 120]}}",
                        "strategy: {rule: derisk, safe: {cash: 100%}, from: 100%, to: 105%}",
                        "constraints: [{assets: [equities], min: 50%}]",
                        "search: {method: list, mixes: [{equities: 100%}]}"))
                .anyMatch(each -> each.contains("outside the constraint equities at least 50%")
                        && each.contains("is 100% now, and reaches 0%"));
    }

    @Test
    void aRuleThatNeverActsLeavesNoConstraint() {
        assertThat(afterRunning(
                        OFFICE.replace("life_office,", "life_office, initial_margin: 5000%,"),
                        SAFE,
                        "constraints: [{assets: [cash], max: 0%}]"))
                .singleElement()
                .asString()
                .startsWith("The rule can leave");
    }

    @Test
    void aSchemeOfPensionersAloneHasAReportAndNoContributionRate() {
        Map<String, byte[]> files = Studies.run(Studies.read(with(SCHEME)));
        assertThat(new String(files.get(Outputs.RESULT), StandardCharsets.UTF_8))
                .contains("market_funding_level")
                .doesNotContain("contribution_rate", "adjusted_", "NaN");
        assertThat(new String(files.get("report.html"), StandardCharsets.UTF_8))
                .contains("Funding level at market value")
                .doesNotContain("Contribution rates");
    }

    @Test
    void theOpenFundsCommentedStartComesWithBasesThatSuitIt() throws IOException {
        String study = Files.readString(Path.of("../examples/open-fund.yaml"))
                .replace("# start:", "start:")
                .replace("count: 10000", "count: 100")
                .replace("step: 10%", "step: 50%");
        assertThat(Studies.read(study).allWarnings()).anyMatch(each -> each.contains("pricing.interest"));
        String rebased = study.replaceAll("# (pricing|statutory):", "$1:");
        assertThat(Studies.read(rebased).allWarnings()).isEmpty();
        assertThat(Studies.result(rebased).at("/optima/0/ruin").asDouble()).isLessThan(0.5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "economy: {model: discrete, assets: {shares: {returns: [-35%, 70%]}}}",
                QUARTERLY,
                "economy: {model: file, file: s.csv}"
            })
    void aSchemeRunsInEconomiesOfFewOutcomesOrShortSteps(String economy) {
        String file = "scenario,year,cash_return,price_index\n1,0,,1\n1,1,0.05,1.02\n2,0,,1\n2,1,0.04,1.03\n";
        String scenarios = economy.contains("file")
                ? "scenarios: {}"
                : economy.contains("discrete") ? "scenarios: {years: 12}" : "scenarios: {count: 2}";
        assertThat(warnings(Studies.result(with(economy, scenarios, SCHEME), "s.csv", file)))
                .noneMatch(each -> each.contains("unusual"));
    }

    static Stream<Path> examples() throws IOException {
        try (Stream<Path> paths = Files.walk(Path.of("../examples"))) {
            return paths
                    .filter(path -> path.toString().endsWith(".yaml")
                            && Stream.of("calibrate", "economies", "monitor").noneMatch(path.toString()::contains))
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void noExampleRaisesANeedlessWarning(Path example) {
        String name = Path.of("../examples").relativize(example).toString().replace(".yaml", "");
        assertThat(ExampleWarnings.needless(name, StudyReader.read(example).allWarnings()))
                .isEmpty();
    }
}

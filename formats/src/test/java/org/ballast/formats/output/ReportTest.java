package org.ballast.formats.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ballast.formats.InputFile;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.provider.Examples;
import org.ballast.formats.study.Studies;
import org.ballast.formats.study.StudyReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
    /** A report and the result that it shows. */
    private record Page(String html, JsonNode result) {
        static Page of(Map<String, byte[]> files) {
            return new Page(new String(files.get(Outputs.REPORT), UTF_8), Json.read(files.get(Outputs.RESULT)));
        }

        static Page of(String... sections) {
            return of(Studies.run(Studies.read(Studies.with(sections))));
        }

        String between(String start, String end) {
            int from = html.indexOf(start) + start.length();
            return html.substring(from, html.indexOf(end, from));
        }

        String answer() {
            return between("aria-label=\"The answer\">", "</section>");
        }

        List<String> titles() {
            return Pattern.compile("<figcaption><h3>(.*?)</h3>")
                    .matcher(between("<main>", "</main>"))
                    .results()
                    .map(found -> found.group(1))
                    .toList();
        }

        JsonNode picture(String title) {
            return Json.read(between("id=\"data\">", "</script>").getBytes(UTF_8))
                    .path("pictures")
                    .get(titles().indexOf(title));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "open-fund, Optimal mix against risk tolerance: real payout; Mean against standard deviation; Reward against ruin;"
                + " Distribution of the payout; Ruin by year; Assets; Statutory reserve; Dividend; Free asset ratio",
        "cash-flows, Glide path; Convergence of the search",
        "whole-life, Sensitivities; Reward against ruin",
        "claims, Ruin against initial assets",
        "pension, Mean-variance frontier; Discontinuance ratio",
        "match, Asset and liability flows; Efficient portfolios"
    })
    void eachKindOfStudyHasThePicturesThatSuitIt(String example, String titles) {
        StudyBundle whole = Examples.bundle(example);
        byte[] small = new String(whole.text(), UTF_8)
                .replaceAll("count: \\d+", "count: 60")
                .getBytes(UTF_8);
        Page page = Page.of(Studies.run(StudyReader.read(new StudyBundle(whole.fileName(), small, whole.files()))));
        assertThat(page.titles()).contains(titles.split("; ", -1));
        assertThat(page.answer()).doesNotContain("n/a", "NaN", "null");
        whole.files()
                .forEach((name, bytes) -> assertThat(page.html())
                        .contains("<td>SHA-256 of " + name + "</td><td>" + new InputFile(name, bytes).digest()));
    }

    @Test
    void itOpensWithTheMixItsRuinAndItsGain() {
        // Shares earn 30% or -10% and cash 2%: every figure can be worked by hand.
        Page page = Page.of(
                "economy: {model: discrete, assets: {cash: {returns: 2%}, shares: {returns: [30%, -10%]}}}",
                "scenarios: {years: 1}",
                "liabilities: {model: cash_flows, initial_assets: 100, fixed: [95]}",
                "held: {cash: 100%}");
        assertThat(page.html()).contains("3 mixes, each on 2 scenarios of 1 year.");
        assertThat(page.answer())
                .contains(
                        "The best mix is 100% shares.",
                        "The probability of ruin is 50%.",
                        "Against the mix now held, the mean payout is better by 8 money units.");
    }

    @Test
    void aFigureThatIsAimedAtOrLimitedIsShownInItsOwnWordsAndUnit() {
        // In shares the payout is 35 or -5, and in cash 7: only all in shares has a mean of 15.
        Page page = Page.of(
                "economy: {model: discrete, assets: {cash: {returns: 2%}, shares: {returns: [30%, -10%]}}}",
                "scenarios: {years: 1}",
                "liabilities: {model: cash_flows, initial_assets: 100, fixed: [95]}",
                "objectives: [{criterion: lowest, figure: mix.shares, limits: [{figure: nominal.mean, min: 14}]}]");
        assertThat(page.answer())
                .contains("It has the lowest weight in shares, with mean payout at least 14 money units.");
        assertThat(Outputs.summary(page.result()))
                .containsPattern("Shares +100% +lowest")
                .containsPattern("Mean payout +15 +at least 14 money units");
    }

    @Test
    void aHeldMixThatBreaksALimitIsSaidToBeforeItsLead() {
        // Shares end with 35 or -5, and half in shares with 21 or 1.
        Page page = Page.of(
                "currency: GBP",
                "units: millions",
                "economy: {model: discrete, assets: {cash: {returns: 2%}, shares: {returns: [30%, -10%]}}}",
                "scenarios: {years: 1}",
                "liabilities: {model: cash_flows, initial_assets: 100, fixed: [95]}",
                "objectives: [{criterion: mean, max_ruin: 10%}]",
                "held: {shares: 100%}");
        assertThat(page.answer())
                .containsSubsequence(
                        "breaks a limit: its probability of ruin is 50% and should be at most 10%.",
                        "has a price: the mean payout is worse by £4m.");
        assertThat(Outputs.summary(page.result()))
                .containsPattern("Probability of ruin +50% +0% +at most 10% \\(broken now\\)")
                .containsPattern("Mean payout +£15m +£11m +highest");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "constraints: [{assets: [equities], max: 50%}] | its share in equities is 100% and should be at most 50%. Keeping",
                "search: {mixes: [{cash: 100%}]} | The search did not have that mix to choose."
            })
    void adviceThatIsWorseThanTheMixHeldSaysWhy(String setting, String reason) {
        assertThat(Page.of("held: {equities: 100%}", setting).answer()).contains("is worse by", reason);
    }

    @Test
    void labelsStandForNamesAndChangeNoFigure() {
        String objective = "objectives: [{name: first_aim, %s criterion: mean}, {name: least_ruin, criterion: ruin}]";
        Page plain = Page.of(objective.formatted(""));
        Page page = Page.of(
                "currency: EUR",
                "valuation_date: 2026-09-30",
                "labels: {index_linked: <i>linkers}",
                objective.formatted("label: growth,"));
        assertThat(page.result().get("portfolios")).isEqualTo(plain.result().get("portfolios"));
        assertThat(page.between("<main>", "class=\"closing\""))
                .contains("Valued at 30 September 2026.", "&lt;i&gt;linkers", "“growth”", "“least ruin”", "<td>€")
                .doesNotContain("first_aim", "least_ruin", "index_linked", "<i>", "money units");
        assertThat(page.picture("Optimal mix for each objective").path("assets").toString())
                .contains("<i>linkers");
        assertThat(plain.html()).contains("it names no currency", "Amounts are in money units.");
    }

    @Test
    void thirtyAssetsHaveAColourEachAndFitInATable() {
        List<String> assets = IntStream.range(0, 30).mapToObj(a -> "a" + a).toList();
        Function<Function<Integer, String>, String> each = setting -> IntStream.range(0, 30)
                .mapToObj(a -> assets.get(a) + ": " + setting.apply(a))
                .collect(Collectors.joining(", "));
        Page page = Page.of(
                "economy: {model: normal, assets: {" + each.apply(a -> "{mean: 3%, sd: 1%}") + "}}",
                "search: {mixes: [{" + each.apply(a -> a < 20 ? "3%" : "4%") + "}]}");
        assertThat(page.answer()).contains("4% a24 and 80% in 25 other assets");
        assertThat(page.between("<main>", "</main>"))
                .contains("<td>A29</td><td>4%</td>")
                .doesNotContain(">a29</th>");
        assertThat(IntStream.range(0, 30).mapToObj(Palette.STANDARD::asset)).doesNotHaveDuplicates();
    }

    @Test
    void anAssetsOwnLabelIsUsedAndTwinsAreToldApart() {
        Page page = Page.of(
                "economy: {model: discrete, assets: {a: {label: bonds, returns: 2%}, b: {label: bonds, returns: 3%}, c: {label: loans, returns: 1%}}}",
                "scenarios: {years: 1}");
        assertThat(page.picture("The advised mix").path("assets"))
                .map(JsonNode::asText)
                .containsExactly("bonds (a)", "bonds (b)", "loans");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "valuation_date: 30/09/2026 | such as 2026-09-30",
                "valuation_date: 2026-02-30 | is not a date",
                "labels: {equitys: shares} | did you mean 'equities'",
                "currency: [GBP] | expected some text"
            })
    void aBadLabelOrDateIsRefused(String setting, String advice) {
        assertThatThrownBy(() -> Studies.read(Studies.with(setting)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(advice);
    }

    @Test
    void assumptionsAreInWordsWithDefaultsMarkedAndTermsExplained() {
        Page page = Page.of(
                "scenarios: {count: 40}",
                "economy: {model: wilkie, start: {inflation: 3%}}",
                "objectives: [{criterion: log_utility, max_ruin: 5%}]");
        assertThat(page.between("class=\"assumptions\"", "</details>"))
                .contains("number: 40; seed: 1*", "terms: nominal*", "ruin at most: 5%<");
        assertThat(page.between("Terms on this page", "</dl>"))
                .contains("<dt>Certainty equivalent</dt>")
                .doesNotContain("Swaps");
    }

    @Test
    void aLimitThatNoMixKeepsIsNotCalledMet() {
        Page page = Page.of(
                "liabilities: {model: asset_fund, guarantee: {rate: 30%}}",
                "objectives: [{criterion: mean, max_ruin: 1%}]");
        assertThat(page.answer()).contains("cannot be met", "The safest mix").doesNotContain("best mix");
        assertThat(page.picture("Reward against ruin").path("limit").asDouble()).isEqualTo(0.01);
    }

    @Test
    void itClosesWithTheVersionTheSeedAndEveryDigitOfTheAssumptions() {
        Page page = Page.of(
                "scenarios: {count: 40, seed: 1234567}", "economy: {model: wilkie, parameters: {QA: 0.123456789}}");
        assertThat(page.between("class=\"closing\"", "</main>"))
                .containsPattern("Ballast version</td><td>\\d+\\.\\d+")
                .contains("Seed</td><td>1234567<", "QA</td><td>0.123456789<", "QSD</td><td>0.05<");
    }

    @Test
    void theConvergenceClimbsToTheOptimum() {
        Page page =
                Page.of("objectives: [{criterion: exponential_utility, risk_tolerance: 2}]", "search: {method: auto}");
        JsonNode optimum = page.result().at("/optima/0");
        List<JsonNode> advances = Json.items(optimum.path("convergence"));
        assertThat(advances.stream()
                        .map(each -> each.path("certainty_equivalent").asDouble())
                        .toList())
                .hasSizeGreaterThan(1)
                .isSorted()
                .endsWith(optimum.path("certainty_equivalent").asDouble());
        assertThat(advances.stream()
                        .map(each -> each.path("evaluated").asLong())
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void thePayoutsBarsHoldAllButTheTails() {
        JsonNode bars = Page.of("scenarios: {count: 2000}")
                .picture("Distribution of the final value")
                .at("/series/0/points");
        assertThat(bars.valueStream().mapToDouble(bar -> bar.get(1).asDouble()).sum())
                .isCloseTo(0.98, within(0.002));
    }
}

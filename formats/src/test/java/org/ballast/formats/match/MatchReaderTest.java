package org.ballast.formats.match;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.output.Json;
import org.ballast.formats.output.Outputs;
import org.ballast.formats.study.Studies;
import org.ballast.formats.study.StudyReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatchReaderTest {
    private static final Path EXAMPLES = Path.of("..", "examples");

    private static final String STUDY = """
            economy:
              model: interest_and_inflation
              reinvestment: deposit
              interest: {process: discrete, rates: [8%, 10%]}
              inflation: {process: independent, mean: 6%, sd: 1%}
            liabilities: {model: cash_flows, fixed: [1, 1, 1]}
            search:
              method: match
              instruments:
                - {name: two, type: fixed_bond, term: 2, coupon: 10%, redemption: 0.9, price: 0.95}
                - {name: three, type: fixed_bond, term: 3, coupon: 10%, redemption: 0.9, redemption_yield: 9%}
            """;
    private static final String FROM_FILE = STUDY.replaceFirst("(?s)instruments:.*", "instruments: {file: i.csv}");

    private static JsonNode match(String study, String... files) {
        return Studies.result(study, files).path("match");
    }

    private static String example(String name) throws IOException {
        return Files.readString(EXAMPLES.resolve(name));
    }

    @Test
    void namesInACodePageGetAWarning() {
        assertThat(warningsOn("облигация", Charset.forName("windows-1251")))
                .singleElement()
                .asString()
                .contains("i.csv", "save it as UTF-8");
        assertThat(warningsOn("облигация", UTF_8)).isEmpty();
        assertThat(warningsOn("gilt", Charset.forName("windows-1252"))).isEmpty();
    }

    private static List<String> warningsOn(String name, Charset charset) {
        String table = "Gilts ©\nname,type,term,coupon,price\n" + name + ",fixed_bond,3,10%,0.95\n";
        return StudyReader.read(
                        new StudyBundle("s.yaml", FROM_FILE.getBytes(UTF_8), Map.of("i.csv", table.getBytes(charset))))
                .warnings();
    }

    @Test
    void instrumentsInAFileAreThoseOfTheList() {
        JsonNode listed = match(STUDY);

        assertThat(listed.at("/holdings/two").asDouble()).isCloseTo(1.698, within(0.001));
        assertThat(match(FROM_FILE, "i.csv", """
                        Gilts at the year end
                        Name;Type;Term;Coupon;Redemption;Price;Redemption Yield
                        two;Fixed bond;2;10%;0,9;95%;
                        three;fixed_bond;3;0,1;0,9;;9%
                        """)).isEqualTo(listed);
    }

    @Test
    void paymentsInAFileAreThoseOfTheLists() {
        String basis = "earnings_over_prices: 1%, increases: {share_of_prices: 60%}, ";
        String lists = "fixed: [1, 2], index_linked: [0, 3], contributions: [0.5], pensions:"
                + " [{retirement_year: 0, payments: [4]}, {retirement_year: 2, payments: [5, 6]}]";

        assertThat(match(STUDY.replace("fixed: [1, 1, 1]", basis + "file: p.csv"), "p.csv", """
                        year,fixed,index_linked,contributions,retirement_year,pensions
                        1,1,,0.5,0,4
                        2,2,3,,2,5
                        3,,,,2,6
                        """))
                .isEqualTo(match(STUDY.replace("fixed: [1, 1, 1]", basis + lists)));
    }

    @Test
    void gapsInAFileOfPaymentsAreWarnedOf() {
        String study = STUDY.replace("fixed: [1, 1, 1]", "file: p.csv");

        assertThat(Studies.read(study, "p.csv", "year,fixed,index_linked,note\n1,1,,a\n3,1,,b\n")
                        .warnings()
                        .toString())
                .contains("not used: note", "index_linked is blank in every row", "no row has year 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            price: 0.95       | price: 95                             | line 10 | write 98.5% or 0.985
            ', price: 0.95'   | ''                                    | line 10 | the bond has no price
            price: 0.95       | 'price: 1, redemption_yield: 5%'      | line 10 | remove one of them
            price: 0.95       | 'price: 1, dividend_yield: 5%'        | line 10 | does not apply to the type fixed_bond
            name: three       | name: two                             | line 11 | another instrument is called 'two'
            term: 3           | term: 121                             | line 11 | from 1 to 120
            method: match     | method: mach                          | line 8  | write method: match
            '[1, 1, 1]'       | '[0]'                                 | line 6  | there is nothing to match
            '[8%, 10%]'       | '[8, 10]'                             | line 4  | write 8% if that is meant
            'search:'         | 'scenarios: {count: 9}\\nsearch:'     | line 7  | worked out exactly
            'search:'         | 'objectives: []\\nsearch:'            | line 7  | does not apply to a match
            'search:'         | 'held: {two: 1}\\nsearch:'            | line 7  | held on each instrument
            '[8%, 10%]'       | '[9%]'                                | line 1  | three always accumulates to the same as
            'method: match'   | 'method: match\\n  valuations: {model_portfolio: {tow: 1}}' | line 9 | did you mean 'two'
            'method: match'   | 'method: match\\n  valuations: {model_portfolio: {two: 5%}}' | line 9 | add up to 100%
            """)
    void aFaultNamesItsLineAndRemedy(String sound, String faulty, String line, String remedy) {
        assertThatThrownBy(() -> Studies.read(STUDY.replace(sound, faulty.translateEscapes())))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("s.yaml, " + line + ":", remedy);
    }

    @Test
    void everyFaultyRowIsReported() {
        assertThatThrownBy(() -> Studies.read(FROM_FILE, "i.csv", """
                        type,term,coupon,price
                        fixed_bond,1,4.5,1
                        fixd_bond,2,4%,1
                        fixed_bond,3,4%,101.2
                        fixed_bond,x,4%,1
                        """))
                .hasMessageContainingAll(
                        "i.csv, line 2: column 'coupon': '4.5' would be 450%",
                        "line 3: column 'type'", "line 4: column 'price'", "line 5: column 'term'");
    }

    @Test
    void scenariosMustReachTheLastFlow() {
        String study =
                STUDY.replaceFirst("(?s).*liabilities", "economy: {model: wilkie}\nscenarios: {years: 2}\nliabilities");

        assertThatThrownBy(() -> Studies.read(study)).hasMessageContaining("the flows run for 3 years");
    }

    @Test
    void anEconomyThatListsItsOutcomesHasNoSamplingError() {
        JsonNode listed = match(STUDY.replaceFirst(
                        "(?s).*liabilities",
                        "economy: {model: discrete, assets: {cash: {returns: [8%, 10%], probabilities: [50%, 50%]}}}\nliabilities")
                + "  first_flow_at: 1");

        assertThat(listed.at("/holdings/two").asDouble())
                .isCloseTo(match(STUDY).at("/holdings/two").asDouble(), within(1e-9));
        assertThat(listed.has("market_value_se")).isFalse();
    }

    private static double[] holdings(JsonNode match) {
        return match.path("holdings")
                .valueStream()
                .mapToDouble(JsonNode::asDouble)
                .toArray();
    }

    @Test
    void indexLinkedAnnuityIsMatchedAsPublished() throws IOException {
        JsonNode match = match(example("match-annuity.yaml"));

        assertThat(holdings(match))
                .containsExactly(new double[] {4.644, 1.769, 0.881, 0.276, 0.050, 0.009}, within(5e-4));
        assertThat(match.path("market_value").asDouble()).isCloseTo(7.599, within(1e-3));
        assertThat(match.path("matching_rate").asDouble()).isCloseTo(0.0870, within(1e-4));
        assertThat(match.path("matching_real_rate").asDouble()).isCloseTo(0.0272, within(1e-4));
        assertThat(match.path("sd").asDouble()).isCloseTo(0.049, within(5e-4));
    }

    @Test
    void prototypePensionFundIsMatchedAsPublished() throws IOException {
        JsonNode match = match(example("match-pension-fund.yaml"));
        double[] held = holdings(match);

        assertThat(IntStream.range(0, 6)
                        .mapToDouble(group ->
                                Arrays.stream(held, 5 * group, 5 * group + 5).sum())
                        .toArray())
                .containsExactly(new double[] {55, 163, 319, 421, 213, 0}, within(1.5));
        assertThat(Arrays.copyOfRange(held, 30, 36)).containsExactly(new double[] {0, 0, 0, 0, 186, 364}, within(1.5));
        assertThat(match.path("market_value").asDouble()).isCloseTo(1702, within(0.5));
    }

    @Test
    void fiveYearStepsGiveThePublishedMatch() throws IOException {
        JsonNode match = match(example("match-five-year-steps.yaml"));

        assertThat(holdings(match))
                .containsExactly(new double[] {177, 171, 314, 420, 127, 0, 0, 0, 0, 0, 512, 0}, within(9.0));
        assertThat(match.path("market_value").asDouble()).isCloseTo(1706, within(2.5));
        assertThat(match.path("sd").asDouble()).isCloseTo(3.1, within(0.05));
        assertThat(match.path("flows").findValues("year")).map(JsonNode::asInt).containsExactly(3, 8, 13, 18, 23, 28);
    }

    @Test
    void fiveYearStepsGiveThePublishedValuesNetOfContributions() throws IOException {
        String basisA = example("match-five-year-steps.yaml").replace("# contributions", "contributions");
        String basisB = basisA.replaceFirst(
                "contributions: .*",
                "contributions: "
                        + DoubleStream.of(345.686, 245.686, 145.686, 45.686)
                                .mapToObj(step -> 1.75 * step + ", 0, 0, 0, 0")
                                .toList());
        JsonNode net = match(basisA);

        assertThat(holdings(net))
                .containsExactly(new double[] {0, 21, 200, 382, 142, 0, 0, 0, 0, 0, 308, 0}, within(2.5));
        double[] liabilities = {1044, 1026, 1150, 1150, 1150};
        double[] assets = {1044, 1044, 1044, 1165, 1149};
        for (int method = 0; method < 5; method++) {
            JsonNode row = net.path("valuations").path(method);
            assertThat(row.path("liabilities").asDouble())
                    .isCloseTo(liabilities[method], within(method == 1 ? 9.0 : 1.5));
            assertThat(row.path("assets").asDouble()).isCloseTo(assets[method], within(1.5));
        }
        assertThat(match(basisB).path("market_value").asDouble()).isCloseTo(576, within(0.5));
        assertThat(match(basisA.replace("{fixed: 3%}", "{prices_less: 2.9126%}"))
                        .path("market_value")
                        .asDouble())
                .isCloseTo(1080, within(2.0));
    }

    @Test
    void stepsOfSeveralYearsNeedExactMoments() {
        assertThatThrownBy(() -> Studies.read("""
        economy: {model: wilkie}
        liabilities: {model: cash_flows, fixed: [1]}
        search: {method: match, step_years: 5, instruments: [{type: fixed_bond, term: 3, coupon: 0, price: 1}]}""")).hasMessageContaining("remove step_years");
    }

    @Test
    void theStartingExampleGivesEveryOutput() {
        Map<String, byte[]> files = Studies.run(StudyReader.read(EXAMPLES.resolve("match.yaml")));
        JsonNode result = Json.read(files.get(Outputs.RESULT));

        assertThat(result.path("warnings")).isEmpty();
        assertThat(new String(files.get(Outputs.RESULT), UTF_8)).doesNotContain("null");
        assertThat(Outputs.summary(result)).contains("with exact moments", "Bonus rate", "Linker 8", "if matched");
        assertThat(new String(files.get("cashflows.csv"), UTF_8))
                .startsWith("year,time,liabilities,assets,held\n1,0.5,")
                .hasLineCount(21);
        assertThat(new String(files.get("holdings.csv"), UTF_8)).contains("\ngilt_15,1.031,");
        assertThat(new String(files.get("portfolios.csv"), UTF_8)).hasLineCount(8);
        assertThat(new String(files.get(Outputs.REPORT), UTF_8)).contains("Asset and liability flows", "Valuations");
    }

    @Test
    void aSimulatedMatchStatesItsErrors() {
        JsonNode match = Json.read(Studies.run(StudyReader.read(EXAMPLES.resolve("match-wilkie.yaml")))
                        .get(Outputs.RESULT))
                .path("match");

        assertThat(match.path("market_value_se").asDouble()
                        / match.path("market_value").asDouble())
                .isBetween(1e-6, 0.01);
    }
}

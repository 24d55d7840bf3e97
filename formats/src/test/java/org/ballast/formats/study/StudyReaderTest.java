package org.ballast.formats.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.engine.economy.Wilkie;
import org.ballast.engine.economy.WilkieParameter;
import org.ballast.formats.Fault;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.output.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyReaderTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "scenarios: {cuont: 10} | line 2 | did you mean 'count'",
                "scenarios: {count: 1e12} | scenarios.count | 100,000,000",
                "scenarios: {count: 10,000} | '000' | no commas",
                "scenarios: {years: 151} | scenarios.years | 150",
                "scenarios: {count: 41, antithetic: true} | line 2 | even",
                "scenarios: {count: 4, count: 5} | line 2 | twice",
                "scenarios: {count: [4} | line 2 | not valid YAML",
                "economy: {model: wilky} | line 1 | 'wilkie'",
                "economy: {model: wilkie, parameters: {QSD: .nan}} | QSD | not a number",
                "economy: {model: wilkie, start: {cash_yield: 4}} | cash_yield | write 4%",
                "economy: {model: file, file: /etc/hosts} | economy.file | not sent with the study",
                "economy: {model: normal, assets: {a: {mean: 1%, sd: 1%}}, correlations: [[1, 0], [0, 1]]} | correlations | 1 rows of 1",
                "objectives: [] | objectives | at least one",
                "objectives: [{criterion: exponential_utility}] | risk_tolerance | missing",
                "objectives: [{criterion: mean, name: a}, {criterion: ruin, name: a}] | objectives[1].name | rename",
                "objectives: [{criterion: contribution_rate}] | criterion | no contribution rate",
                "objectives: [{criterion: log_utility, discount_factor: 0.9}] | discount_factor | no yearly dividends",
                "search: {mixes: [{cash: 50%, consols: 60%}]} | line 5 | 110%",
                "search: {mixes: [{cahs: 100%}]} | line 5 | 'cash'",
                "search: {step: 3%} | search.step | divide 100%",
                "search: {step: 0.1%} | search.step | limit is 5,000,000",
                "search: {method: auto, step: 5%} | line 5 | unknown key 'step'",
                "constraints: [{assets: cash, min: 60%}, {assets: [consols], min: 60%}] | line 6 | cash at least 60% and consols at least 60%",
                "strategy: {rule: duration} | strategy | do not have",
                "sensitivities: [{name: a, change: {economy.preset: standard_1986}}] | line 6 | changes nothing",
                "sensitivities: [{name: a, change: {economy.parameters.QAA: 1}}] | line 6 | 'QA'",
                "format: 2 | format | upgrade"
            })
    void aFaultNamesItsPlaceAndItsRemedy(String section, String place, String remedy) {
        assertThatThrownBy(() -> Studies.read(Studies.with(section)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("s.yaml", place, remedy);
    }

    @Test
    void faultsInDifferentSectionsComeTogether() {
        String study = Studies.with(
                "economy: {model: wilkie, preset: x}", "scenarios: {count: 0}", "objectives: [{criterion: best}]");
        assertThat(catchThrowableOfType(InvalidInputException.class, () -> Studies.read(study))
                        .faults())
                .extracting(Fault::line)
                .containsExactly(1, 2, 4);
    }

    @Test
    void jsonAndYamlAndEitherSpellingOfARateAreOneStudy() {
        String json =
                "{\n\t\"economy\": {\"model\": \"wilkie\", \"parameters\": {\"QMU\": 0.035}},\n\t\"scenarios\": {\"count\": 4e1},\"name\": \"a\\/b\","
                        + "\"liabilities\": {\"model\": \"asset_fund\"}, \"objectives\": [{\"criterion\": \"mean\"}], \"search\": {\"step\": 0.5}}";
        assertThat(Studies.read(json).settings())
                .isEqualTo(Studies.read(Studies.with("name: a/b", "economy: {model: wilkie, parameters: {QMU: 3.5%}}"))
                        .settings());
    }

    @Test
    void theSettingsInAResultAreAStudyThatGivesThatResult() {
        JsonNode first = Studies.result(Studies.with(
                "liabilities: {model: life_office, products: [{type: endowment, age: 50, term: 20, sum_assured: 1e4, mortality: "
                        + Studies.LAW + "}]}"));
        assertThat(first.at("/study/liabilities/dividends/max_smoothing").asDouble())
                .isEqualTo(0.5);
        JsonNode again = Studies.result(new String(Json.write(first.get("study"), true), UTF_8));
        assertThat(again.at("/portfolios/3/nominal/mean").asDouble())
                .isCloseTo(first.at("/portfolios/3/nominal/mean").asDouble(), withinPercentage(1e-9));
    }

    @Test
    void aliasesThatMultiplyAreRefused() {
        String laughs = "a0: &a0 [x, x, x, x, x, x, x, x]\n"
                + IntStream.range(1, 12)
                        .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(8) + "]\n")
                        .collect(Collectors.joining());
        assertThatThrownBy(() -> Studies.read(laughs)).hasMessageContaining("limit of 500,000 values");
    }

    @Test
    void anIncludedEconomyCanBeOverriddenAndVaried() {
        LoadedStudy loaded = Studies.read(
                Studies.with(
                        "economy: {include: fits/e.yaml, parameters: {QA: 0.7}}",
                        "sensitivities: [{name: calm, change: {economy.parameters.QSD: 1%}}]"),
                "fits/e.yaml",
                "model: wilkie\nparameters: {QMU: 2%, QA: 0.5}");
        Wilkie varied = (Wilkie) loaded.study().setups().get(1).economy();
        assertThat(Stream.of(WilkieParameter.QMU, WilkieParameter.QA, WilkieParameter.QSD)
                        .map(varied::get))
                .containsExactly(0.02, 0.7, 0.01);
        assertThat(loaded.settings().toString())
                .contains("\"change\":{\"economy.parameters.QSD\":0.01}", "e.yaml", "sha256")
                .doesNotContain("fits/");
    }

    @Test
    void historyServesAsAColumnOfOutcomesOrInRuns() {
        String history = "year,shares,prices\n2003,133.1,4%\n2002,121,4%\n2001,110,4%\n2000,100,4%\n";
        JsonNode runs = Studies.result(
                Studies.with(
                        "economy: {model: bootstrap, block: 2, series: [{name: inflation, file: h.csv, column: prices}, {name: shares, file: h.csv, transform: growth}]}"),
                "h.csv",
                history);
        assertThat(runs.at("/portfolios/0/real/mean").asDouble()).isCloseTo(Math.pow(1.1 / 1.04, 20), within(1e-11));
        JsonNode column = Studies.result(
                Studies.with("economy: {model: empirical, assets: {cash: {file: h.csv, column: prices}}}"),
                "h.csv",
                history);
        assertThat(column.at("/portfolios/0/real/mean").asDouble()).isCloseTo(Math.pow(1.04, 20), within(1e-11));
        assertThatThrownBy(() -> Studies.read(
                        Studies.with("economy: {model: bootstrap, series: [{name: shares, file: h.csv}]}"),
                        "h.csv",
                        history))
                .hasMessageContaining("transform: growth");
    }

    @Test
    void givenFlowsComeFromTheStudyOrAFile() {
        JsonNode listed = Studies.result(Studies.with(
                "liabilities: {model: cash_flows, initial_assets: 50, fixed: [10, 0, 20], index_linked: [0, 5]}"));
        JsonNode filed = Studies.result(
                Studies.with("liabilities: {model: cash_flows, initial_assets: 50, file: f.csv}"),
                "f.csv",
                "year,fixed,index_linked\n3,20,\n1,10,0\n2,,5\n");
        assertThat(filed.get("portfolios")).isEqualTo(listed.get("portfolios"));
        assertThat(filed.at("/study/scenarios/years").asInt()).isEqualTo(3);
    }
}

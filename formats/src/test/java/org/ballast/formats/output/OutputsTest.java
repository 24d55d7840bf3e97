package org.ballast.formats.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ballast.engine.measure.Estimate;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.output.json.RecordJson;
import org.ballast.formats.output.result.AssessmentEntry;
import org.ballast.formats.output.result.LimitEntry;
import org.ballast.formats.output.result.MixDocument;
import org.ballast.formats.provider.Examples;
import org.ballast.formats.study.LoadedStudy;
import org.ballast.formats.study.Studies;
import org.ballast.formats.study.StudyReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputsTest {
    @ParameterizedTest
    @ValueSource(strings = {"two-year-toy.yaml", "match.yaml"})
    void theFilesNamesAreKnownBeforeTheRun(String example) {
        LoadedStudy loaded = StudyReader.read(Path.of("..", "examples", example));
        assertThat(Studies.run(loaded).keySet()).containsExactlyElementsOf(Outputs.names(loaded.study()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"whole-life", "cash-flows", "claims", "pension"})
    void aResultReadsBackIntoRecordsThatWriteTheSameBytes(String example) {
        StudyBundle whole = Examples.bundle(example);
        byte[] small = new String(whole.text(), UTF_8)
                .replaceAll("count: \\d+", "count: 60")
                .getBytes(UTF_8);
        byte[] json = Studies.run(StudyReader.read(new StudyBundle(whole.fileName(), small, whole.files())))
                .get(Outputs.RESULT);
        assertThat(Json.write(RecordJson.write(ResultJson.read(json)), true))
                .asString(UTF_8)
                .isEqualTo(new String(json, UTF_8));
    }

    @Test
    void aResultThatDescribesNoFiguresOrLimitsIsStillReported() {
        byte[] json = Studies.run(Studies.read(Studies.with(
                        "liabilities: {model: asset_fund, guarantee: {rate: 0%}}",
                        "objectives: [{criterion: mean, max_ruin: 5%}]")))
                .get(Outputs.RESULT);
        ObjectNode early = ((ObjectNode) Json.read(json)).without(List.of("figures", "accounts", "study_notes"));
        early.findParents("limits").forEach(holder -> ((ObjectNode) holder).remove("limits"));
        assertThat(Outputs.summary(early)).contains("with ruin held to 5%").containsPattern("Probability of ruin +0%");
        assertThat(Outputs.render(Json.write(early, true), List.of()).get(Outputs.REPORT))
                .asString(UTF_8)
                .contains("with ruin held to 5%");
    }

    @Test
    void telsersLimitAndTheLimitOnRuinAreBothInTheResult() {
        byte[] json = Studies.run(Studies.read(
                        Studies.with("objectives: [{criterion: telser, target: 1.0e+12, level: 10%, max_ruin: 5%}]")))
                .get(Outputs.RESULT);
        AssessmentEntry best = ((MixDocument) ResultJson.read(json))
                .optima()
                .get(0)
                .best()
                .score()
                .assessment()
                .orElseThrow();
        assertThat(best.limits())
                .containsExactly(
                        new LimitEntry(
                                "chance_below_target", Optional.empty(), Optional.of(0.1), new Estimate(1, 0), false),
                        new LimitEntry("ruin", Optional.empty(), Optional.of(0.05), new Estimate(0, 0), true));
        assertThat(best.chanceBelowTarget()).contains(new Estimate(1, 0));
    }

    @Test
    void usersTextStaysText() {
        Map<String, byte[]> files = Studies.run(Studies.read(Studies.with(
                "name: '<img src=x>{style}'", "objectives: [{criterion: mean, name: '=1+1</script><b>'}]")));
        assertThat(new String(files.get("report.html"), UTF_8))
                .contains("<h1>&lt;img src=x&gt;{style}</h1>")
                .doesNotContain("<img src=x>", "1+1</script>");
        for (String table : List.of("portfolios.csv", "cashflows.csv")) {
            assertThat(new String(files.get(table), UTF_8)).contains(",'=1+1").doesNotContain(",=1+1");
        }
    }

    @Test
    void aFigureThatDoesNotExistIsNullWithAWarning() {
        byte[] json = Studies.run(Studies.read(Studies.with(
                        "scenarios: {count: 1}", "objectives: [{criterion: variance}, {criterion: cvar, level: 5%}]")))
                .get(Outputs.RESULT);
        assertThat(new String(json, UTF_8)).doesNotContain("NaN", "Infinity");
        assertThat(Json.read(json).at("/portfolios/0/nominal/sd").isNull()).isTrue();
        assertThat(Json.read(json).at("/warnings").toString()).contains("no standard errors");
    }

    @Test
    void theCashflowsEndInThePayoutThatTheResultGives() {
        Map<String, byte[]> files = Studies.run(Studies.read(Studies.with("scenarios: {count: 3000}")));
        List<String> row = new String(files.get("cashflows.csv"), UTF_8)
                .lines()
                .filter(line -> line.contains(",assets,20,"))
                .map(line -> List.of(line.split(",", -1)))
                .findFirst()
                .orElseThrow();
        JsonNode optimum = Json.read(files.get(Outputs.RESULT)).at("/optima/0");
        assertThat(row.get(0)).isEqualTo(optimum.get("portfolio").asText());
        assertThat(Double.parseDouble(row.get(5)))
                .isCloseTo(optimum.at("/nominal/mean").asDouble(), withinPercentage(1e-10));
    }

    @ParameterizedTest
    @CsvSource({
        "124734.2, 480, '124,700'",
        "0.0616234, 0.00042, 0.0616",
        "-3.14159265, 0, -3.1416",
        "16, 0, 16",
        "NaN, 1, n/a"
    })
    void digitsStopWhereTheErrorDoes(double value, double error, String shown) {
        assertThat(NumberText.amount(value, error)).isEqualTo(shown);
    }
}

package org.ballast.formats.liability.claims;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.regex.Pattern;
import org.ballast.formats.output.Json;
import org.ballast.formats.output.Outputs;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.json.RecordJson;
import org.ballast.formats.output.result.MixDocument;
import org.ballast.formats.study.LoadedStudy;
import org.ballast.formats.study.Studies;
import org.junit.jupiter.api.Test;

class ClaimsProviderTest {
    private static final String TRIANGLE = "100,170,200,210\n120,215,240\n90,150\n130\n";

    private static LoadedStudy read(String settings, String objectives) {
        return Studies.read(
                Studies.with(
                        "economy: {model: normal, assets: {cash: {mean: 1%, sd: 0}}, inflation: {mean: 0, sd: 0}}",
                        "scenarios: {count: 400}",
                        "objectives: [" + objectives + "]",
                        "liabilities: {model: claims_runoff, family: poisson, initial_assets: 300, triangle: {file: t.csv, values: cumulative}"
                                + settings + "}"),
                "t.csv",
                TRIANGLE);
    }

    private static LoadedStudy read(String settings) {
        return read(settings, "{criterion: mean}");
    }

    @Test
    void theDefaultInflationAndAnUnfinishedTriangleAreWarnedOf() {
        assertThat(read("").warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("superimposed_inflation", "8%"),
                        warning -> assertThat(warning).contains("still pays 5%", "tail"));
        assertThat(read(", superimposed_inflation: 8%, tail: 1").warnings()).isEmpty();
    }

    @Test
    void aTailFactorMultipliesEveryOriginsUltimateClaims() {
        double paid = 210 + 240 + 150 + 130;
        double ultimate = paid + Studies.basis(read("")).amount("reserve");
        LoadedStudy loaded = read(", tail: {factor: 1.1, years: 4}");
        assertThat(Studies.basis(loaded).amount("reserve")).isCloseTo(1.1 * ultimate - paid, within(1e-8));
        assertThat(Studies.basis(loaded).amount("tail_factor")).isCloseTo(1.1, within(1e-12));
        assertThat(loaded.study().setups().get(0).sampling().years()).isEqualTo(3 + 4);
        assertThat(Studies.basis(read(", tail: 1.1")).amount("reserve")).isCloseTo(1.1 * ultimate - paid, within(1e-8));
    }

    @Test
    void theTablesCapitalIsTheObjectivesOwnFigure() {
        Map<String, byte[]> files = Studies.run(read("", "{name: safe, criterion: required_capital, ruin: 3%}"));
        MixDocument result = RecordJson.read(Json.read(files.get(Outputs.RESULT)), MixDocument.class);
        String capital = CellFormats.amount(
                        result.portfolios().get(0).score().objectives().get("safe"))
                .text();
        assertThat(new String(files.get("report.html"), UTF_8))
                .containsPattern("(?s)capital at 3%((?!</table>).)*>" + Pattern.quote(capital) + "<")
                .doesNotContain("capital at 5%");
    }
}

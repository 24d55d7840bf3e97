package org.ballast.formats.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.StringWriter;
import org.ballast.engine.work.Setup;
import org.ballast.formats.output.ScenarioCsv;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioFileTest {
    private static final String STUDY = Studies.with("economy: {model: file, file: e.csv}", "scenarios: {}");
    private static final String HEADER = "scenario,year,price_index,cash_return,cash_yield\n";

    @Test
    void whatIsExportedReadsBackToTheSameFigures() {
        Setup setup = Studies.read(Studies.with()).study().setups().get(0);
        StringWriter text = new StringWriter();
        new ScenarioCsv(text, setup.economy().market()).write(setup.generate(0, 40));
        assertThat(Studies.result(STUDY, "e.csv", text.toString()).get("portfolios"))
                .isEqualTo(Studies.result(Studies.with()).get("portfolios"));
    }

    @Test
    void rowsComeInAnyOrderAndPricesFromAnyBase() {
        JsonNode result = Studies.result(
                STUDY, "e.csv", HEADER + "b,1,110,21%,0.1\na,0,100,,0.1\nb,0,100,,0.1\na,1,200,0.0,0.1\n");
        assertThat(result.at("/portfolios/0/real/mean").asDouble()).isCloseTo((1.1 + 0.5) / 2, within(1e-14));
        assertThat(result.at("/optima/0/fresh").isNull()).isTrue();
    }

    @Test
    void theLastScenariosCanBeHeldBack() {
        String rows = "1,0,1,,0\n1,1,1,0.1,0\n2,0,1,,0\n2,1,1,0.2,0\n3,0,1,,0\n3,1,1,0.6,0\n";
        JsonNode optimum = Studies.result(
                        Studies.with("economy: {model: file, file: e.csv}", "scenarios: {fresh: 1}"),
                        "e.csv",
                        HEADER + rows)
                .at("/optima/0");
        assertThat(optimum.at("/nominal/mean").asDouble()).isCloseTo(1.15, within(1e-14));
        assertThat(optimum.at("/fresh/nominal/mean").asDouble()).isCloseTo(1.6, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "1,0,1,,0;1,1,1,0,0;2,1,1,0,0 | scenario '2' has no row for year 0",
                "1,0,1,,0;1,1,1,0,0;1,1,1,0,0 | line 4: scenario '1' has a second row for year 1",
                "1,0,1,,4.5;1,1,1,0,0 | Is it a percentage?",
                "1,0,1,,0;1,1,1,1.04,0 | accumulation factors",
                "1,0,1,,0;1,1,1,,0 | column 'cash_return': the cell is blank"
            })
    void aFaultNamesItsScenarioOrCell(String rows, String message) {
        assertThatThrownBy(() -> Studies.read(STUDY, "e.csv", HEADER + rows.replace(';', '\n')))
                .hasMessageContaining(message);
    }
}

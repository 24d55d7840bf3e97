package org.ballast.formats.annuity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.ballast.formats.output.Json;
import org.ballast.formats.output.Outputs;
import org.ballast.formats.study.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A model that is only the two other files of this package is searched, limited and reported. */
class NewModelTest {
    private static final String FIGURE = "annuity_certain.years_overdrawn";

    /**
     * Shares double or halve, so the four paths can be followed by hand. Paying 40 a year, all in shares ends at 280,
     * 40, -20 or -35, and is overdrawn for half a year on average. Half in shares ends at 125, 42.5, 12.5 or -13.75,
     * and is for a quarter.
     */
    private static final String STUDY = """
            economy: {model: discrete, assets: {cash: {returns: 0}, shares: {returns: [100%, -50%]}}}
            scenarios: {years: 2}
            liabilities: {model: annuity_certain, payment: 40}
            objectives:
              - {name: free, criterion: mean}
              - {name: limited, criterion: mean, limits: [{figure: annuity_certain.years_overdrawn, max: 0.3}]}
              - {name: safest, criterion: lowest, figure: annuity_certain.years_overdrawn}
            search: {step: 50%}
            """;

    private static final Map<String, byte[]> FILES = Studies.run(Studies.read(STUDY));

    @ParameterizedTest
    @CsvSource({"0, 1, 66.25, 0.5", "1, 0.5, 41.5625, 0.25", "2, 0, 20, 0"})
    void eachOptimumHasTheFigure(int objective, double shares, double mean, double yearsOverdrawn) {
        JsonNode optimum = Json.read(FILES.get(Outputs.RESULT)).path("optima").path(objective);
        assertThat(optimum.at("/mix/shares").asDouble(-1)).isEqualTo(shares);
        assertThat(optimum.at("/nominal/mean").asDouble(-1)).isCloseTo(mean, within(1e-9));
        assertThat(optimum.at("/annuity_certain/years_overdrawn").asDouble(-1))
                .isCloseTo(yearsOverdrawn, within(1e-12));
    }

    @Test
    void thePortfoliosTableHasTheFigure() {
        List<List<String>> rows = text("portfolios.csv")
                .lines()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        int column = rows.get(0).indexOf(FIGURE);
        assertThat(column).as("its place among " + rows.get(0)).isNotNegative();
        assertThat(rows.stream().skip(1).map(row -> row.get(column))).containsOnly("0", "0.25", "0.5");
    }

    @Test
    void theReportLabelsTheFigureAndTheAccount() {
        assertThat(text("report.html").contains("Years overdrawn")).isTrue();
        assertThat(text("cashflows.csv")).contains("balance");
    }

    private static String text(String file) {
        return new String(FILES.get(file), UTF_8);
    }
}

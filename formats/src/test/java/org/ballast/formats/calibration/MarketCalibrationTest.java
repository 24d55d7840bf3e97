package org.ballast.formats.calibration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ballast.engine.curve.YieldCurve;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.economy.market.MarketEconomy;
import org.ballast.engine.economy.market.MarketParameters;
import org.ballast.engine.study.MixStudy;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.output.Json;
import org.ballast.formats.study.LoadedStudy;
import org.ballast.formats.study.StudyReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarketCalibrationTest {
    private static final Path EXAMPLES = Path.of("..", "examples");
    private static final String HISTORY = "calibrate-yields.csv";
    private static final String SPEC = """
            model: market
            yields: {short: 12M, long: 10}
            returns: [shares]
            holdout: 0
            forecast_years: 1
            series:
            - {name: short, file: h.csv, column: 1 year, units: percent}
            - {name: long, file: h.csv, column: 10 years, units: percent}
            - {name: inflation, file: h.csv, column: Prices, transform: growth}
            - {name: shares, file: h.csv, column: Equities, transform: growth}
            """;

    private static Calibration calibrate(String settings) throws IOException {
        return Calibration.of(new StudyBundle(
                "spec.yaml", settings.getBytes(UTF_8), Map.of("h.csv", Files.readAllBytes(EXAMPLES.resolve(HISTORY)))));
    }

    private static JsonNode result(Calibration calibration) {
        return Json.read(requireNonNull(calibration.files().get("result.json")));
    }

    private static MarketEconomy included(Calibration calibration, String more) {
        String study = """
                economy: {include: economy.yaml%s}
                scenarios: {years: 5}
                liabilities: {model: asset_fund}
                objectives: [{name: safest, criterion: ruin}]
                """.formatted(more);
        LoadedStudy loaded = StudyReader.read(new StudyBundle(
                "study.yaml",
                study.getBytes(UTF_8),
                Map.of("economy.yaml", requireNonNull(calibration.files().get(Calibration.ECONOMY)))));
        assertThat(loaded.warnings()).noneMatch(each -> each.contains("illustrations"));
        return (MarketEconomy) ((MixStudy) loaded.study()).setup().economy();
    }

    @Test
    void aStudyThatIncludesTheExampleDrawsTheScenariosOfItsReport() {
        Calibration calibration = Calibration.of(EXAMPLES.resolve("calibrate-market.yaml"));
        MarketEconomy economy = included(calibration, "");
        ScenarioBlock block = economy.generate(new Sampling(10, 1, 1, true), 0, 2000);
        JsonNode forecasts = result(calibration).path("forecasts");

        assertThat(calibration.warnings()).isEmpty();
        assertThat(economy.market().assets()).containsExactly("cash", "bonds", "index_linked", "equities", "property");
        Map.of("twenty_years", block.yields(10, 1), "real_yield", block.yields(10, 2))
                .forEach((series, yields) -> assertThat(
                                Arrays.stream(yields).sorted().toArray()[1500])
                        .isCloseTo(forecasts.at("/" + series + "/fan/75%/9").asDouble(), within(1e-10)));
        assertThat(Arrays.stream(block.growth(10, 4)).sorted().toArray()[1500] - 1)
                .isCloseTo(forecasts.at("/property/fan/75%/9").asDouble(), within(1e-10));
    }

    @Test
    void curvesBesideTheIncludeReplaceTheFittedOnesWhole() throws IOException {
        MarketParameters today = included(
                        calibrate(SPEC), ", nominal_curve: {rates: {30: 4%}}, real_curve: {rates: {30: 1%}}")
                .parameters();
        assertThat(today.nominalCurve().spot(10)).isCloseTo(0.04, within(1e-12));
        assertThat(today.realCurve().spot(10)).isCloseTo(0.01, within(1e-12));
    }

    @Test
    void growthAndItsLogarithmGiveTheSameFit() throws IOException {
        assertThat(result(calibrate(SPEC.replace("growth", "log_difference")))
                        .path("log_likelihood")
                        .asDouble())
                .isCloseTo(result(calibrate(SPEC)).path("log_likelihood").asDouble(), within(1e-4));
    }

    @Test
    void theLastCurveOfParYieldsPricesItsBondAtPar() throws IOException {
        YieldCurve curve =
                included(calibrate(SPEC + "quotes: par"), "").parameters().nominalCurve();
        List<String> lines = Files.readAllLines(EXAMPLES.resolve(HISTORY));
        double coupon = Double.parseDouble(lines.get(lines.size() - 1).split(",", -1)[3]) / 100;
        assertThat(coupon
                                * IntStream.rangeClosed(1, 10)
                                        .mapToDouble(curve::discount)
                                        .sum()
                        + curve.discount(10))
                .isCloseTo(1, within(1e-10));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ', long: 10'                  | ''                     | two or more terms
            long: 10                      | long: 1                | all different
            long: 10                      | long: ten              | is not a term
            long: 10                      | lnog: 10               | needs the series lnog
            '10 years, units: percent'    | 10 years               | units: percent
            10 years                      | 1 year                 | long is the same as short
            'Equities, transform: growth' | Equities               | transform: growth
            [shares]                      | '[shares, long]'       | long is given two parts
            [shares]                      | [cash]                 | makes its own cash
            holdout: 0                    | from: 2015             | needs at least 16 observations
            """)
    void refusesWithTheRemedy(String right, String wrong, String message) {
        assertThatThrownBy(() -> calibrate(SPEC.replace(right, wrong)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("line ", message);
    }
}

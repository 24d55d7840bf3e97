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
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.economy.series.Variable;
import org.ballast.engine.study.MixStudy;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.output.Json;
import org.ballast.formats.study.LoadedStudy;
import org.ballast.formats.study.StudyReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalibrationTest {
    private static final Path EXAMPLES = Path.of("..", "examples");
    private static final String HISTORY = "calibrate-history.csv";
    private static final String SERIES = """
            series:
            - {name: inflation, file: h.csv, column: Prices, transform: log_difference}
            - {name: share_return, file: h.csv, column: Share prices, transform: log_difference}
            - {name: dividend_yield, file: h.csv, column: Dividend yield, units: percent, transform: log}
            - {name: short_rate, file: h.csv, column: Bill rate, units: percent, transform: log}
            - {name: long_rate, file: h.csv, column: Bond yield, units: percent, transform: log}
            """;

    private static Calibration calibrate(String settings) throws IOException {
        return Calibration.of(new StudyBundle(
                "spec.yaml", settings.getBytes(UTF_8), Map.of("h.csv", Files.readAllBytes(EXAMPLES.resolve(HISTORY)))));
    }

    private static JsonNode result(Calibration calibration) {
        return Json.read(requireNonNull(calibration.files().get("result.json")));
    }

    private static LoadedStudy study(byte[] economy) {
        String study = """
                economy: {include: economy.yaml}
                scenarios: {years: 5}
                liabilities: {model: asset_fund}
                objectives: [{name: safest, criterion: ruin}]
                """;
        return StudyReader.read(new StudyBundle("study.yaml", study.getBytes(UTF_8), Map.of("economy.yaml", economy)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"wilkie", "random_walk", "carter", "var, lags: 2", "regime_switching_var, starts: 2"})
    void aStudyThatIncludesTheEconomyGoesOnFromTheLatestObservation(String model) throws IOException {
        Calibration calibration = calibrate("model: " + model.replace(", ", "\n") + "\nforecast_years: 1\n" + SERIES);
        MixStudy study = (MixStudy) study(requireNonNull(calibration.files().get(Calibration.ECONOMY)))
                .study();
        int perYear = study.setup().economy().stepsPerYear();
        ScenarioBlock block = study.setup().economy().generate(new Sampling(perYear, perYear, 1, true), 0, 2000);

        List<String> lines = Files.readAllLines(EXAMPLES.resolve(HISTORY));
        double latest = Double.parseDouble(lines.get(lines.size() - 1).split(",", -1)[5]) / 100;
        assertThat(block.yields(0, 0)[0]).isCloseTo(latest, within(1e-12));
        // The report's fan draws the same scenarios from the fit itself, so the file must have lost nothing.
        assertThat(Arrays.stream(block.yields(perYear, 0)).sorted().toArray()[1500])
                .isCloseTo(
                        result(calibration)
                                .at("/forecasts/" + Variable.SHORT_RATE + "/fan/75%")
                                .path(perYear - 1)
                                .asDouble(),
                        within(1e-10));
    }

    @Test
    void theStepsHeldBackAreNotSeenByTheFitsCompared() throws IOException {
        JsonNode held = result(calibrate("model: var\ncompare: [carter]\nholdout: 20\n" + SERIES));
        JsonNode cut = result(calibrate("model: var\ncompare: [carter]\nholdout: 0\nto: 2015\n" + SERIES));
        assertThat(held.at("/comparison/1/in_sample")).isEqualTo(cut.at("/comparison/1/in_sample"));
        assertThat(held.at("/comparison/0/aic")).isEqualTo(cut.path("aic"));
        assertThat(held.at("/comparison/0/out_of_sample/inflation/observations").asInt())
                .isEqualTo(20);
        assertThat(held.at("/comparison/0/in_sample/inflation/observations"))
                .isEqualTo(held.at("/comparison/1/in_sample/inflation/observations"));
    }

    private static Calibration ofTable(String settings, String header, IntFunction<String> row) {
        String table = IntStream.range(0, 72).mapToObj(row).collect(Collectors.joining("\n", header + "\n", ""));
        return Calibration.of(
                new StudyBundle("spec.yaml", settings.getBytes(UTF_8), Map.of("t", table.getBytes(UTF_8))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            var                  | flat  | flat is constant
            random_walk          | flat  | flat is constant
            regime_switching_var | copy  | copy is the same as a
            var                  | sum   | sum follows exactly from a and b
            var                  | trend | trend follows exactly from its own past
            """)
    void namesTheSeriesThatLeavesNothingToFit(String model, String series, String message) {
        String settings = "model: %s\nseries: [{name: a, file: t}, {name: b, file: t}, {name: %s, file: t}]"
                .formatted(model, series);
        assertThatThrownBy(() -> ofTable(settings, "year,a,b,flat,copy,sum,trend", t -> {
                    int a = t * t % 17;
                    int b = t * t * t % 23;
                    return "%d,%d,%d,5,%d,%d,%d".formatted(1950 + t, a, b, a, a + 2 * b, t);
                }))
                .hasMessageContaining(message);
    }

    @Test
    void monthlyChangesInALogarithmAreSummedOverEachQuarter() {
        Calibration fitted = ofTable(
                "model: var\nseries: [{name: inflation, file: t}]",
                "date,inflation",
                t -> (2000 + t / 12) + "M" + (t % 12 + 1) + "," + t * t % 17 + "e-4");
        assertThat(result(fitted).at("/history/series/0/values/1").asDouble())
                .isCloseTo((9 + 16 + 8) * 1e-4, within(1e-15));
        assertThat(fitted.warnings()).anyMatch(each -> each.contains("summed over each quarter"));
    }

    @Test
    void itsBundleGivesTheSameFilesAgain() {
        Calibration first = Calibration.of(EXAMPLES.resolve("calibrate-wilkie.yaml"));
        Calibration again = Calibration.of(first.bundle());
        first.files()
                .forEach((name, bytes) ->
                        assertThat(again.files().get(name)).as(name).isEqualTo(bytes));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            model: var     | 'Bill rate, units: percent' | Bill rate | units: percent
            model: carter  | name: long_rate  | name: other           | needs the series long_rate
            model: var     | Bond yield       | Bill rate             | follows exactly from the others
            model: var     | Bond yield       | Bond yeild            | nearest is 'bond_yield'
            model: wilkie  | series:          | 'step: quarter;series:' | step: year
            model: var     | series:          | 'from: 2019;series:'  | needs at least 15 observations
            """)
    void refusesWithTheRemedy(String model, String right, String wrong, String message) {
        assertThatThrownBy(() -> calibrate(model + "\n" + SERIES.replace(right, wrong.replace(';', '\n'))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("line ", message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"random-walk", "carter", "var", "regime-switching-var"})
    void theExampleEconomiesHaveTheSameAssets(String name) throws IOException {
        LoadedStudy loaded = study(Files.readAllBytes(EXAMPLES.resolve("economies/" + name + ".yaml")));
        assertThat(((MixStudy) loaded.study()).setup().assets()).containsExactly("cash", "bond", "equities");
        assertThat(loaded.warnings()).isEmpty();
    }

    @Test
    void anEconomyIsCheckedAsItIsRead() {
        String economy = """
                model: var
                step: year
                series: [inflation, short_rate]
                intercept: [0, 0]
                coefficients: [[[1.1, 0], [0, 0.5]]]
                covariance: [[1e-4, 0], [0, 1e-4]]
                start: {inflation: 2%, short_rate: 3%}
                """;
        assertThat(study(economy.getBytes(UTF_8)).warnings())
                .singleElement()
                .asString()
                .contains("explosive", "1.1,");
        assertThatThrownBy(() -> study(
                        economy.replace("1e-4, 0], [0,", "1e-4, 2e-4], [2e-4,").getBytes(UTF_8)))
                .hasMessageContainingAll("economy.yaml, line 6", "inflation and short_rate is 2");
        assertThatThrownBy(() -> study((economy + "assets: {bond: {}}").getBytes(UTF_8)))
                .hasMessageContainingAll("line 8", "bond needs the series long_rate");
    }
}

package org.ballast.formats.scenarios;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ballast.engine.work.Setup;
import org.ballast.formats.InputFile;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.output.ScenarioCsv;
import org.ballast.formats.study.LoadedStudy;
import org.ballast.formats.study.Studies;
import org.ballast.formats.study.StudyReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioFileTest {
    private static final String STUDY = Studies.with("economy: {model: file, file: e.csv}", "scenarios: {}");
    private static final String HEADER = "scenario,year,price_index,cash_return,cash_yield\n";

    @Test
    void whatIsExportedReadsBackToTheSameFigures() {
        Setup setup = Studies.read(Studies.with()).study().setups().get(0);
        StringWriter text = new StringWriter();
        new ScenarioCsv(text, setup.economy().market(), setup.sampling()).write(setup.generate(0, 40));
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

    /** Two scenarios of 13 months, which earn 1% and 2% a month. The odd month is dropped. */
    @Test
    void otherGeneratorsMonthsAreCompounded() {
        BiFunction<String, BiFunction<Integer, Integer, String>, String> rows = (separator, cell) -> IntStream.of(1, 2)
                .mapToObj(s -> IntStream.rangeClosed(0, 13)
                                .mapToObj(t -> cell.apply(s, t))
                                .filter(text -> !text.isEmpty())
                                .collect(Collectors.joining(separator))
                        + "\n")
                .collect(Collectors.joining());
        BiFunction<Integer, Integer, Double> index = (s, t) -> Math.pow(1 + s / 100.0, t);
        Map<String, String> layouts = Map.of(
                "assets: {cash: {file: e.csv}}",
                rows.apply(",", (s, t) -> Double.toString(index.apply(s, t))),
                "assets: {cash: {file: e.csv, values: returns}}",
                rows.apply(",", (s, t) -> t == 0 ? "" : s + "%"),
                "file: e.csv, columns: {scenario: Trial, time: Timestep}, assets: {cash: {index: CashTRI}}",
                "Trial,Timestep,CashTRI\n" + rows.apply("\n", (s, t) -> s + "," + t + "," + 250 * index.apply(s, t)),
                "file: e.csv, columns: {scenario: Scen, time: TIME}, assets: {cash: {return: [Price, Income]}}",
                "Scen,TIME,Price,Income\n"
                        + rows.apply("\n", (s, t) -> t == 0 ? "" : s + "," + t + "," + (s / 100.0 - 0.003) + ",0.003"));
        layouts.forEach((settings, text) -> {
            JsonNode result = Studies.result(
                    Studies.with("economy: {model: file, steps_per_year: 12, " + settings + "}", "scenarios: {}"),
                    "e.csv",
                    text);
            assertThat(result.at("/portfolios/0/nominal/mean").asDouble())
                    .as(settings)
                    .isCloseTo((index.apply(1, 12) + index.apply(2, 12)) / 2, within(1e-13));
        });
    }

    @Test
    void aShortRowOrOneStepsFactorsAreRefused() {
        String study = Studies.with(
                "economy: {model: file, steps_per_year: 12, assets: {cash: {file: e.csv}}}", "scenarios: {}");
        assertThatThrownBy(() -> Studies.read(study, "e.csv", "1,1.01,1.02\n1,1.01\n"))
                .hasMessageContaining("line 2: scenario 2 ends at time 1");
        String perStep = "1,"
                + new SplittableRandom(1)
                        .doubles(360, 0.97, 1.04)
                        .mapToObj(Double::toString)
                        .collect(Collectors.joining(","));
        assertThatThrownBy(() -> Studies.read(study, "e.csv", perStep)).hasMessageContaining("factor for one step");
    }

    /** It is large enough to stay on disk, and for its figures to spill out of the heap. */
    @Test
    void aLargeFileIsStreamed(@TempDir Path folder) throws IOException {
        int count = 60_000;
        try (Writer out = Files.newBufferedWriter(folder.resolve("e.csv"))) {
            out.write(HEADER);
            for (int row = 0; row < 11 * count; row++) {
                out.write(row / 11 + "," + row % 11 + ",1.000000000," + (row % 11 == 10 ? row / 11 + "e-5" : "0")
                        + ",0.04000000\n");
            }
        }
        Setup setup = StudyReader.read(Files.writeString(folder.resolve("s.yaml"), STUDY))
                .study()
                .setups()
                .get(0);
        assertThat(IntStream.of(0, 31_777, count - 1)
                        .mapToDouble(s -> setup.generate(s, 1).growth(10, 0)[0])
                        .toArray())
                .containsExactly(new double[] {1, 1.31777, 1.59999}, within(1e-15));
    }

    @Test
    void aVariationThatKeepsTheEconomyDoesNotReadItsFileAgain() throws IOException {
        byte[] rows = (HEADER + "1,0,1,,0\n1,1,1,0.1,0\n").getBytes(UTF_8);
        AtomicInteger openings = new AtomicInteger();
        InputFile file = InputFile.streamed("e.csv", rows.length, () -> {
            openings.incrementAndGet();
            return new ByteArrayInputStream(rows);
        });
        Function<String, LoadedStudy> read = study -> {
            openings.set(0);
            return StudyReader.read(new StudyBundle("s.yaml", study.getBytes(UTF_8), Map.of(), List.of(file)));
        };
        assertThat(read.apply(STUDY).files()).hasSize(1);
        int alone = openings.get();

        LoadedStudy varied = read.apply(STUDY + "\nsensitivities: [{name: more, change: {liabilities.amount: 2}}]");
        assertThat(openings).hasValue(alone);
        assertThat(varied.settings().at("/sensitivities/0/change")).hasToString("{\"liabilities.amount\":2.0}");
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

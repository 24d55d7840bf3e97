package org.ballast.formats.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ballast.formats.InputFile;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.output.Json;
import org.ballast.formats.output.Outputs;
import org.ballast.formats.output.ResultJson;
import org.ballast.formats.output.result.MixDocument;
import org.ballast.formats.output.result.ScoreEntry;
import org.ballast.formats.study.Studies;
import org.ballast.formats.study.StudyReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoadedMonitorTest {
    private static final Path EXAMPLES = Path.of("../examples");
    private static final String STUDY = """
            name: 'A "fund" \\/ é'
            economy: {model: wilkie}
            scenarios: {count: 100, years: 5}
            liabilities: {model: asset_fund, amount: 1}
            held: {cash: 30%, consols: 70%}
            objectives:
              - {name: cautious, criterion: exponential_utility, risk_tolerance: 1}
            """;

    private static LoadedMonitor create(String study, String monitor) {
        return LoadedMonitor.create(new StudyBundle(
                "study.yaml", study.getBytes(UTF_8), Map.of(MonitorFile.NAME, monitor.getBytes(UTF_8))));
    }

    private static MonitorUpdate update(String text) {
        return MonitorUpdate.read(new InputFile("update", text.getBytes(UTF_8)));
    }

    @Test
    void theExampleReadsAndTakesItsUpdate() throws IOException {
        LoadedMonitor first = LoadedMonitor.create(MonitorFile.gather(EXAMPLES.resolve("monitor/monitor.yaml")));
        assertThat(first.watch().name()).isEqualTo("annuities");
        assertThat(first.watch().everySeconds()).isEqualTo(86_400);
        LoadedMonitor next = first.with(update(Files.readString(EXAMPLES.resolve("monitor/market-fall.yaml"))));
        assertThat(next.changesSince(first))
                .map(InputChange::setting)
                .contains("liabilities.initial_assets", "economy.start.consols_yield");
    }

    @Test
    void anyFigureOfTheMixHeldCanBeLimited() {
        LoadedMonitor monitor = create(STUDY, """
        name: m
        limits:
          figures:
          - {figure: mix.cash, min: 40%}
          - {figure: nominal.mean, min: 1, max: 100}
          - {figure: certainty_equivalents.cautious, max: 0.5}
        """);
        MixDocument result = (MixDocument)
                ResultJson.read(Studies.run(StudyReader.read(monitor.run(1))).get(Outputs.RESULT));
        List<FigureReading> readings = monitor.watch().limits().figures().stream()
                .map(limit -> FigureReading.of(result, limit))
                .toList();
        ScoreEntry held = result.held().orElseThrow().score();
        assertThat(readings.get(0))
                .isEqualTo(new FigureReading(
                        "mix.cash", 0.3, null, "The held mix's weight in cash is 30%, and should be at least 40%."));
        assertThat(readings.get(1))
                .isEqualTo(new FigureReading(
                        "nominal.mean",
                        held.nominal().mean().value(),
                        held.nominal().mean().standardError(),
                        null));
        assertThat(readings.get(2).valueSe())
                .isEqualTo(held.certaintyEquivalents().get("cautious").standardError());
        assertThat(readings.get(2).breach()).endsWith("should be at most 0.5 money units.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "figure: nominal.meen, min: 1 | nominal.mean",
                "figure: ruin | give a min",
                "figure: real.sd, min: 2, max: 1 | no higher"
            })
    void aBadLimitOnAFigureIsRefused(String limit, String remedy) {
        assertThatThrownBy(() -> create(STUDY, "{name: m, limits: {figures: [{" + limit + "}]}}"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(remedy);
    }

    @Test
    void rewritingAStudyChangesNoSetting() {
        StudyBundle original = new StudyBundle("study.yaml", STUDY.getBytes(UTF_8), Map.of());
        assertThat(StudyReader.read(create(STUDY, "name: m").bundle()).settings())
                .isEqualTo(StudyReader.read(original).settings());
    }

    @Test
    void anUpdateSetsAndRemovesInBothFiles() {
        LoadedMonitor first = create(STUDY, "{name: m, limits: {ruin: 5%}, every: 2d}");
        LoadedMonitor next = LoadedMonitor.of(
                first.with(update("set: {liabilities.amount: 2, monitor.limits.ruin: 4%, monitor.every: null}"))
                        .bundle());
        assertThat(next.watch())
                .isEqualTo(new MonitorRules("m", "cautious", new MonitorRules.Limits(0.04, null, 2, null), null));
        assertThat(next.changesSince(first))
                .containsExactlyInAnyOrder(
                        new InputChange("liabilities.amount", "1", "2"),
                        new InputChange("monitor.limits.ruin", "0.05", "0.04"),
                        new InputChange("monitor.every", "2d", null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            set:;  liabilities.amount: 2;  economy.parameters.QAA: 1 | update, line 3: | did you mean 'QA'
            note: x;set: {monitor.limits.ruin: 200%} | update, line 2: | out of range
            set: {held.cash: 50%}                    | update:         | held
            set: {held: null}                        | update:         | the mix now held
            set: {scenarios.seed: 2}                 | update:         | same random numbers
            set: {monitor.name: other}               | update, line 1: | cannot change
            set: {economy: {include: /etc/hostname}} | update, line 1: | not sent with the study
            files: {other.csv: 'a,b'}                | update:         | reads no file 'other.csv'
            files: {monitor.yaml: 'name: x'}         | update:         | under set
            files_base64: {a.csv: '!'}               | update, line 1: | not Base64
            sett: {}                                 | update, line 1: | did you mean 'set'
            format: 2                                | update, line 1: | upgrade
            """)
    void aBadUpdateIsRefusedAtItsOwnLine(String text, String place, String words) {
        LoadedMonitor monitor = create(STUDY, "name: m");
        assertThatThrownBy(() -> monitor.with(update(text.replace(';', '\n'))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(place)
                .hasMessageContaining(words);
    }

    @Test
    void aBadMonitorIsRefusedAtTheLinesThatWereSent() {
        assertThatThrownBy(() -> create(STUDY, "# A comment\n\nname: Not Plain\nevery: daily"))
                .hasMessageContainingAll("monitor.yaml, line 3: name:", "monitor.yaml, line 4: every:");
        assertThatThrownBy(() -> create(STUDY.replace("amount", "amont"), "name: m"))
                .hasMessageContaining("study.yaml, line 4:");
    }

    @Test
    void aNewHistoryRecalibratesTheEconomyAndLeavesWhatWasSet(@TempDir Path folder) throws IOException {
        List<String> history = Files.readAllLines(EXAMPLES.resolve("calibrate-history.csv"));
        Files.write(folder.resolve("calibrate-history.csv"), history.subList(0, history.size() - 40));
        Files.copy(EXAMPLES.resolve("calibrate-wilkie.yaml"), folder.resolve("fit.yaml"));
        Files.writeString(folder.resolve("s.yaml"), STUDY);
        Path file = Files.writeString(folder.resolve("m.yaml"), "{name: m, study: s.yaml, calibration: fit.yaml}");
        LoadedMonitor first =
                LoadedMonitor.create(MonitorFile.gather(file)).with(update("set: {economy.parameters.QA: 0.5}"));

        LoadedMonitor next = first.with(
                update("files: " + Json.object().put("new/calibrate-history.csv", String.join("\n", history))));

        assertThat(next.changesSince(first))
                .map(InputChange::setting)
                .contains("calibrate-history.csv", "economy.parameters.QMU")
                .doesNotContain("economy.parameters.QA");
        assertThat(next.run(2).files()).containsOnlyKeys("fitted-economy.yaml");
        assertThatThrownBy(() -> next.with(update("files: {calibrate-history.csv: 'a,b'}")))
                .isInstanceOf(InvalidInputException.class);
    }
}

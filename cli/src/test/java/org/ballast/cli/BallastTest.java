package org.ballast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ballast.cli.common.ProgressBar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BallastTest {
    private static final Path EXAMPLES = Path.of("..", "examples");

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int ballast(Object... args) {
        out.getBuffer().setLength(0);
        err.getBuffer().setLength(0);
        return Ballast.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(args).map(Object::toString).toArray(String[]::new));
    }

    @Test
    void runningOutOfMemoryGivesTheRemedyHoweverItIsWrapped() {
        Exception wrapped = new IllegalArgumentException("Self-suppression not permitted", new OutOfMemoryError());
        assertThat(Ballast.report(wrapped, new PrintWriter(err, true))).isEqualTo(1);
        assertThat(err.toString().lines()).singleElement().asString().contains("JAVA_OPTS=-Xmx");
    }

    private Path smallOffice() throws IOException {
        return Files.writeString(
                folder.resolve("office.yaml"),
                Files.readString(EXAMPLES.resolve("open-fund.yaml"))
                        .replace("count: 10000", "count: 2500")
                        .replace("step: 10%", "step: 25%"));
    }

    @Test
    void runPrintsTheAnswerAndWritesTheSameFilesOnAnyNumberOfThreads() throws IOException {
        assertThat(ballast("run", smallOffice(), "--threads", 1, "--out", folder.resolve("one")))
                .isZero();
        assertThat(out.toString()).contains("35 mixes", "Very cautious (nominal)", "Very bold (real)");
        assertThat(ballast("run", smallOffice(), "--threads", 3, "--out", folder.resolve("three")))
                .isZero();
        for (String name : List.of("result.json", "portfolios.csv", "cashflows.csv", "report.html")) {
            assertThat(folder.resolve("three").resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("one").resolve(name));
        }
        assertThat(folder.resolve("one/result.json")).content().doesNotContain(folder.toString());
    }

    @Test
    void badInputExitsWithTwoAndLeavesEarlierResultsAlone() throws IOException {
        Path earlier =
                Files.writeString(Files.createDirectory(folder.resolve("out")).resolve("result.json"), "earlier");
        Path misspelt = Files.writeString(
                folder.resolve("bad.yaml"), Files.readString(smallOffice()).replace("sum_assured", "sum_asured"));
        assertThat(ballast("run", misspelt, "--out", earlier.getParent())).isEqualTo(2);
        assertThat(err.toString())
                .contains("bad.yaml, line 24", "did you mean 'sum_assured'?")
                .doesNotContain("\tat ");

        Path explosive = Files.writeString(
                folder.resolve("wild.yaml"),
                Files.readString(smallOffice()).replace("# parameters: {QMU: 3%}", "parameters: {CA1: 3}"));
        assertThat(ballast("run", explosive, "--out", earlier.getParent())).isEqualTo(2);
        assertThat(err.toString()).contains("wild.yaml", "explodes");

        Files.createDirectory(earlier.resolveSibling("report.html"));
        assertThat(ballast("run", smallOffice(), "--out", earlier.getParent())).isEqualTo(2);
        assertThat(earlier).hasContent("earlier");
        assertThat(earlier.getParent().toFile().list()).containsExactlyInAnyOrder("result.json", "report.html");
        assertThat(ballast("run", folder.resolve("absent.yaml"))).isEqualTo(2);
    }

    private Path flowsStudy(String table) throws IOException {
        return Files.writeString(folder.resolve("flows.yaml"), """
                economy: {model: wilkie}
                scenarios: {count: 10}
                liabilities: {model: cash_flows, initial_assets: 34300000.125, file: '%s'}
                objectives: [{criterion: mean}]
                """.formatted(table));
    }

    @ParameterizedTest
    @CsvSource({
        "data/cashflows.csv, data",
        "data\\cashflows.csv, data",
        "data/cashflows.csv, link",
        "data/cashflows.csv, new/../data"
    })
    void runNeverReplacesAnInputByAnyPath(String table, String results) throws IOException {
        Path data = Files.createDirectory(folder.resolve("data"));
        Files.createSymbolicLink(folder.resolve("link"), data);
        Files.writeString(data.resolve("cashflows.csv"), "year,fixed\n1,100");
        assertThat(ballast("run", flowsStudy(table), "--out", folder.resolve(results)))
                .isEqualTo(2);
        assertThat(err.toString()).contains("cashflows.csv: this is an input", "--out");
        assertThat(data.resolve("cashflows.csv")).hasContent("year,fixed\n1,100");
        assertThat(data.toFile().list()).containsExactly("cashflows.csv");
    }

    static Stream<Path> examples() throws IOException {
        try (Stream<Path> all = Files.walk(EXAMPLES)) {
            return all
                    .filter(file -> file.toString().endsWith(".yaml")
                            && !file.getParent().endsWith("economies")
                            && (!file.getParent().endsWith("monitor") || file.endsWith("study.yaml"))
                            && !file.toString().contains("calibrate"))
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleIsASoundStudy(Path example) {
        assertThat(ballast("check", example)).as(err.toString()).isZero();
    }

    static Iterable<String> kinds() {
        return new InitCommand.Kinds();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void initWritesAStudyThatChecksAndNeverReplacesOne(String kind) {
        Path study = folder.resolve("mine.yaml");
        assertThat(ballast("init", kind, "--out", study)).isZero();
        assertThat(ballast("check", study)).as(err.toString()).isZero();
        assertThat(ballast("init", kind, "--out", study)).isEqualTo(2);
    }

    @Test
    void scenariosExportsEveryYearOfEveryScenario() throws IOException {
        Path csv = folder.resolve("scenarios.csv");
        assertThat(ballast("scenarios", smallOffice(), "--out", csv)).isZero();
        assertThat(Files.readAllLines(csv))
                .hasSize(1 + 2500 * 21)
                .last()
                .asString()
                .startsWith("2500,20,");
        assertThat(out.toString()).contains("correlation with equities");
        assertThat(ballast("scenarios", smallOffice(), "--out", smallOffice())).isEqualTo(2);
    }

    @Test
    void traceShowsOneScenarioYearByYear() throws IOException {
        assertThat(ballast("trace", smallOffice(), "--scenario", 7, "--mix", "cash=30%,consols=0.7"))
                .isZero();
        assertThat(out.toString())
                .startsWith("year,assets,statutory,solvency_margin,realistic,dividend")
                .contains("\n0,4612")
                .hasLineCount(22);
        assertThat(ballast("trace", smallOffice(), "--mix", "cash=30%")).isEqualTo(2);
    }

    @Test
    void traceWritesEveryDigitAndNoExponent() throws IOException {
        Files.writeString(folder.resolve("flows.csv"), "year,fixed\n1,0.00001234\n");
        assertThat(ballast("trace", flowsStudy("flows.csv"), "--mix", "cash=1")).isZero();
        assertThat(out.toString()).contains("\n0,34300000.125,", "0.00001234,").doesNotContain("E");
    }

    /** The example's claims run for 15 quarters. */
    @Test
    void quartersAreNotShownAsYears() throws IOException {
        Files.copy(EXAMPLES.resolve("claims.csv"), folder.resolve("claims.csv"));
        String rest = """
                scenarios: {count: 4}
                liabilities: {model: claims_runoff, triangle: {file: claims.csv, values: cumulative}, initial_assets: 58000}
                objectives: [{criterion: mean}]
                """;
        Path study = Files.writeString(
                folder.resolve("s.yaml"),
                rest + "economy: {model: normal, step: quarter, assets: {cash: {mean: 1%, sd: 0}}}");
        assertThat(ballast("scenarios", study, "--out", folder.resolve("e.csv")))
                .as(err.toString())
                .isZero();
        assertThat(out.toString()).containsSubsequence("first year", "1.041", "4.1%", "In 3.75 years", "1.161", "4.1%");
        assertThat(folder.resolve("e.csv")).content().startsWith("scenario,quarter,");

        assertThat(ballast("trace", study, "--mix", "cash=1")).isZero();
        assertThat(out.toString()).contains("\n0.25,", "\n3.75,").hasLineCount(17);
        String trace = out.toString();

        // Only a file's whole years count.
        Files.writeString(study, Files.readString(study).replace("count: 4", "count: 4, years: 4"));
        assertThat(ballast("scenarios", study, "--out", folder.resolve("e.csv")))
                .isZero();
        Files.writeString(
                study, rest + "economy: {model: file, file: e.csv, columns: {time: quarter}, steps_per_year: 4}");
        assertThat(ballast("trace", study, "--mix", "cash=1"))
                .as(err.toString())
                .isZero();
        assertThat(out.toString()).isEqualTo(trace);
    }

    @Test
    void theProgressBarRubsItselfOut() {
        try (ProgressBar bar = new ProgressBar(new PrintWriter(err), true)) {
            bar.show("searching", 0.5);
        }
        assertThat(err.toString()).matches("\r\\[#{15}-{15}]  50% searching\r {47}\r");
    }
}

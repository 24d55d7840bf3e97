package org.ballast.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ballast.formats.output.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a script uses: a study on standard input, the result on standard output, and each scenario's outcomes. */
class ScriptingTest {
    private static final String STUDY = """
            name: Rentes viagères
            economy: {model: wilkie}
            scenarios: {count: 600}
            liabilities: {model: cash_flows, initial_assets: 3300, fixed: [1000, 1000, 1000, 1000]}
            held: {cash: 10%, equities: 90%}
            objectives: [{name: "=bold", criterion: mean}, {name: safe, criterion: ruin}]
            search: {step: 50%}
            """;

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int piped(String study, Object... args) {
        InputStream real = System.in;
        System.setIn(new ByteArrayInputStream(study.getBytes(UTF_8)));
        out.getBuffer().setLength(0);
        err.getBuffer().setLength(0);
        try {
            return Ballast.run(
                    new PrintWriter(out),
                    new PrintWriter(err),
                    Stream.of(args).map(Object::toString).toArray(String[]::new));
        } finally {
            System.setIn(real);
        }
    }

    @Test
    void standardOutputIsTheResultOfTheSameStudyInAFile() throws IOException {
        assertThat(piped("", "run", Files.writeString(folder.resolve("s.yaml"), STUDY), "--out", folder))
                .isZero();
        assertThat(piped(STUDY, "run", "-", "--json")).isZero();
        assertThat(out.toString()).isEqualTo(Files.readString(folder.resolve("result.json")));
        assertThat(Path.of("ballast-results")).doesNotExist();

        assertThat(piped(STUDY, "run", "-", "--json", "--out", folder.resolve("kept")))
                .isZero();
        assertThat(Files.readString(folder.resolve("kept/result.json"))).isEqualTo(out.toString());
    }

    @Test
    void pathsAreFromTheCurrentFolder() throws IOException {
        String study = Files.readString(Path.of("../examples/claims.yaml"));
        assertThat(piped(study.replace("claims.csv", "../examples/claims.csv"), "check", "-"))
                .isZero();
        assertThat(piped(study, "check", "-")).isEqualTo(2);
    }

    @Test
    void aFaultIsPlacedInStandardInputAndNothingIsPrinted() {
        assertThat(piped(STUDY.replace("scenarios", "scenarois"), "run", "-", "--json"))
                .isEqualTo(2);
        assertThat(err.toString()).startsWith("stdin, line 3: ");
        assertThat(piped("", "run", "-", "--json")).isEqualTo(2);
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void theOutcomesAverageToTheResult() throws IOException {
        Path csv = folder.resolve("new/outcomes.csv");
        assertThat(piped(STUDY, "run", "-", "--json", "--outcomes", csv)).isZero();
        JsonNode result = Json.read(out.toString().getBytes(UTF_8));
        List<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(Files.readString(csv)).stream()
                .toList();
        assertThat(rows).hasSize(3 * 600 * 5);
        Map.of("'=bold", "/optima/0", "safe", "/optima/1", "now held", "/held").forEach((name, path) -> {
            JsonNode portfolio = result.at(path);
            List<NamedCsvRecord> ends = rows.stream()
                    .filter(row -> row.getField("name").equals(name)
                            && row.getField("year").equals("4"))
                    .toList();
            assertThat(ends)
                    .hasSize(600)
                    .allMatch(row -> row.getField("portfolio")
                            .equals(portfolio.path("portfolio").asText()));
            Map.of(
                            "nominal_payout",
                            "/nominal/mean",
                            "real_payout",
                            "/real/mean",
                            "ruin",
                            "/ruin",
                            "ruined",
                            "/ruin",
                            "annualised_return",
                            "/annualised_return")
                    .forEach((column, figure) -> assertThat(ends.stream()
                                    .mapToDouble(row -> Double.parseDouble(row.getField(column)))
                                    .average()
                                    .orElseThrow())
                            .as("%s of %s", column, name)
                            .isCloseTo(portfolio.at(figure).asDouble(), within(1e-9)));
        });
        assertThat(result.at("/held/ruin").asDouble()).isBetween(0.05, 0.95);

        assertThat(piped(STUDY, "trace", "-", "--scenario", 517, "--mix", "cash=10%,equities=90%"))
                .isZero();
        NamedCsvRecord traced = CsvReader.builder().ofNamedCsvRecord(out.toString()).stream()
                .toList()
                .get(2);
        NamedCsvRecord written = rows.get((2 * 600 + 516) * 5 + 2);
        assertThat(written.getField("scenario")).isEqualTo("517");
        assertThat(written.getField("nominal_payout")).isEmpty();
        assertThat(Double.parseDouble(written.getField("assets")))
                .isCloseTo(Double.parseDouble(traced.getField("assets")), within(1e-9));
    }

    @Test
    void outcomesThatCannotBeWrittenAreRefusedBeforeTheRun() throws IOException {
        Path study = Files.writeString(folder.resolve("s.yaml"), STUDY);
        Path results = folder.resolve("results");
        for (Object target :
                List.of(study, folder, results, results.resolve("cashflows.csv"), study.resolve("o.csv"), "-")) {
            assertThat(piped("", "run", study, "--out", results, "--outcomes", target))
                    .as("%s", target)
                    .isEqualTo(2);
        }
        assertThat(piped(
                        "",
                        "run",
                        "../examples/match-annuity.yaml",
                        "--out",
                        results,
                        "--outcomes",
                        folder.resolve("o.csv")))
                .isEqualTo(2);
        assertThat(results).doesNotExist();
        assertThat(study).hasContent(STUDY);
    }
}

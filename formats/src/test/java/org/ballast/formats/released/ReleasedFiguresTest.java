package org.ballast.formats.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.assertj.core.api.SoftAssertions;
import org.ballast.engine.search.AutoSearch;
import org.ballast.engine.search.DifferenceSearch;
import org.ballast.engine.study.MixStudy;
import org.ballast.formats.calibration.Calibration;
import org.ballast.formats.study.ExampleWarnings;
import org.ballast.formats.study.LoadedStudy;
import org.ballast.formats.study.Studies;
import org.ballast.formats.study.StudyReader;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every example of the first release still gives that release's figures, to one part in 10^9.
 *
 * <p>{@code released/figures.json} was recorded from the release and is never recorded again. For each example it has
 * a few headline figures, and a {@link #checksum} of each section of the result and each account of the cashflows. Only
 * the keys, columns and accounts that the release wrote are summed, so others may be added. A slow example has a
 * smaller count of {@code scenarios}, at which the release ran it too.
 *
 * <p>A continuous search is run by differences, as the release ran it, so that it projects the same mixes. Its
 * {@code mix_se} is found differently now, and is left out of the sum of its optima.
 *
 * <p>A new example needs nothing here. Before changing what a released example computes, or removing it, copy its file
 * to the same path under {@code released/examples}, which takes precedence.
 *
 * <p>To run only some examples, set {@code BALLAST_EXAMPLES} to a regular expression of their names.
 */
class ReleasedFiguresTest {
    private static final double TOLERANCE = 1e-9;
    private static final Path RELEASED = Path.of("src/test/resources/released");
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    static Path examples;

    private static JsonNode recorded;

    @BeforeAll
    static void copyExamples() throws IOException {
        recorded = JSON.readTree(RELEASED.resolve("figures.json").toFile());
        copyFiles(Path.of("../examples"));
        if (Files.exists(RELEASED.resolve("examples"))) {
            copyFiles(RELEASED.resolve("examples"));
        }
    }

    static Stream<String> releasedExamples() {
        String only = System.getenv().getOrDefault("BALLAST_EXAMPLES", ".*");
        return recorded.get("examples").properties().stream()
                .map(Map.Entry::getKey)
                .filter(name -> name.matches(only));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("releasedExamples")
    void keepsItsFigures(String name) throws IOException {
        JsonNode expected = recorded.get("examples").get(name);
        Map<String, byte[]> files = run(name, expected.path("scenarios"));
        JsonNode result = JSON.readTree(files.get("result.json"));
        SoftAssertions softly = new SoftAssertions();
        for (Map.Entry<String, JsonNode> headline : expected.get("headlines").properties()) {
            double value = headline.getValue().asDouble();
            softly.assertThat(result.at(headline.getKey()).asDouble(Double.NaN))
                    .as("%s: %s", name, headline.getKey())
                    .isCloseTo(value, within(TOLERANCE * Math.abs(value)));
        }
        for (ReleasedKey section : keySet(expected.get("keys").asInt())) {
            if (expected.get("result").has(section.name())) {
                List<Double> numbers = new ArrayList<>();
                boolean skipsErrors = section.name().equals("optima")
                        && result.at("/study/search/method").asText().equals("auto");
                collect(
                        result.path(section.name()),
                        section.children().stream()
                                .filter(key -> !(skipsErrors && key.name().equals("mix_se")))
                                .toList(),
                        numbers);
                softly.assertThat(checksum(numbers))
                        .as("%s: checksum of %s in result.json", name, section.name())
                        .isCloseTo(expected.get("result").get(section.name()).asDouble(), within(TOLERANCE));
            }
        }
        if (expected.has("cashflows")) {
            List<ReleasedKey> columns = keySet(expected.get("columns").asInt());
            List<NamedCsvRecord> rows =
                    CsvReader.builder().ofNamedCsvRecord(new String(files.get("cashflows.csv"), UTF_8)).stream()
                            .toList();
            for (Map.Entry<String, JsonNode> account : expected.get("cashflows").properties()) {
                softly.assertThat(checksum(accountNumbers(rows, account.getKey(), columns)))
                        .as("%s: checksum of %s in cashflows.csv", name, account.getKey())
                        .isCloseTo(account.getValue().asDouble(), within(TOLERANCE));
            }
        }
        if (!name.startsWith("calibrate")) {
            softly.assertThat(ExampleWarnings.needless(
                            name,
                            result.path("warnings")
                                    .valueStream()
                                    .map(JsonNode::asText)
                                    .toList()))
                    .as("%s: needless warnings", name)
                    .isEmpty();
        }
        softly.assertAll();
    }

    @Test
    void checksumNoticesOneSmallChangeAmongLargeNumbersAndASwap() {
        double original = checksum(List.of(3e9, 0.02, 7e5, 0.5));
        assertThat(checksum(List.of(3e9, 0.02 * (1 + 1e-9), 7e5, 0.5))).isNotCloseTo(original, within(TOLERANCE));
        assertThat(checksum(List.of(7e5, 0.02, 3e9, 0.5))).isNotCloseTo(original, within(TOLERANCE));
        assertThat(checksum(List.of(3e9, 0.02 * (1 + 1e-12), 7e5, 0.5))).isCloseTo(original, within(TOLERANCE));
    }

    /**
     * A sum weighted by position, each weight of size 1 to 2. The asinh turns a relative change in a number of any size
     * above 0.001 into an equal absolute change in the sum, and ignores rounding near zero.
     */
    private static double checksum(List<Double> numbers) {
        return IntStream.range(0, numbers.size())
                .mapToDouble(i -> (i % 2 == 0 ? 1 : -1)
                        * (1 + (i * 0.6180339887498949) % 1)
                        * FastMath.asinh(numbers.get(i) / 1e-3))
                .sum();
    }

    private record ReleasedKey(String name, List<ReleasedKey> children) {}

    /** A set is written {@code a|b>7}: the keys a and b, where the objects under b have the keys of set 7. */
    private static List<ReleasedKey> keySet(int index) {
        return Stream.of(recorded.get("key_sets").get(index).asText().split("\\|"))
                .map(key -> key.split(">"))
                .map(parts ->
                        new ReleasedKey(parts[0], parts.length == 1 ? List.of() : keySet(Integer.parseInt(parts[1]))))
                .toList();
    }

    private static void collect(JsonNode node, List<ReleasedKey> keys, List<Double> numbers) {
        if (node.isNumber()) {
            numbers.add(node.asDouble());
        } else if (node.isArray()) {
            node.forEach(item -> collect(item, keys, numbers));
        } else {
            keys.forEach(key -> collect(node.path(key.name()), key.children(), numbers));
        }
    }

    /** A match's table has no accounts, and is summed as "all". */
    private static List<Double> accountNumbers(List<NamedCsvRecord> rows, String account, List<ReleasedKey> columns) {
        return rows.stream()
                .filter(row -> row.findField("figure").orElse("all").equals(account))
                .flatMap(row -> columns.stream().map(column -> row.getField(column.name())))
                .filter(cell -> cell.matches("-?\\d[\\d.eE+-]*"))
                .map(Double::valueOf)
                .toList();
    }

    private static Map<String, byte[]> run(String name, JsonNode scenarios) throws IOException {
        Path file = examples.resolve(name + ".yaml");
        if (scenarios.isNumber()) {
            Files.writeString(
                    file,
                    Files.readString(file)
                            .replaceFirst("scenarios: \\{count: \\d+", "scenarios: {count: " + scenarios));
        }
        return name.startsWith("calibrate")
                ? Calibration.of(file).files()
                : Studies.run(byDifferences(StudyReader.read(file)));
    }

    private static LoadedStudy byDifferences(LoadedStudy loaded) {
        return loaded.study() instanceof MixStudy study
                ? new LoadedStudy(
                        byDifferences(study),
                        loaded.source(),
                        loaded.files(),
                        loaded.settings(),
                        loaded.readings(),
                        loaded.warnings())
                : loaded;
    }

    private static MixStudy byDifferences(MixStudy study) {
        return study.searching(
                        study.region(), study.search() instanceof AutoSearch ? new DifferenceSearch() : study.search())
                .varying(study.variations().stream()
                        .map(ReleasedFiguresTest::byDifferences)
                        .toList());
    }

    private static void copyFiles(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.filter(Files::isRegularFile).toList()) {
                Path copy = examples.resolve(folder.relativize(path));
                Files.createDirectories(copy.getParent());
                Files.copy(path, copy, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }
}

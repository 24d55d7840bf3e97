package org.ballast.formats.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.annuity.AnnuityCertainProvider;
import org.ballast.formats.output.Json;
import org.ballast.formats.study.Studies;
import org.ballast.formats.study.StudyReader;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

/** Generates {@code docs/study.schema.json} from what the readers ask, and holds the checked-in copy to that. */
class StudySchemaTest {
    private static final Path EXAMPLES = Path.of("../examples");
    private static final ObjectMapper JSON = new ObjectMapper();

    private static final Map<String, byte[]> FILES = new HashMap<>();
    private static final Map<String, ObjectNode> STUDIES = new LinkedHashMap<>();

    private static SchemaWriter writer;
    private static ObjectNode generated;
    private static JsonSchema schema;

    @BeforeAll
    static void readEveryStudy() throws IOException {
        try (Stream<Path> paths = Files.walk(EXAMPLES)) {
            for (Path path : paths.filter(Files::isRegularFile).sorted().toList()) {
                FILES.put(path.getFileName().toString(), Files.readAllBytes(path));
                JsonNode tree = path.toString().endsWith(".yaml") ? yaml(Files.readString(path)) : Json.object();
                if (tree.has("liabilities")) {
                    STUDIES.put(path.toString(), (ObjectNode) tree);
                } else if (path.getParent().endsWith("economies")) {
                    STUDIES.put(path.toString(), fund().set("economy", tree));
                }
            }
        }
        JsonNode samples = yaml(Files.readString(Path.of("src/test/resources/schema-samples.yaml")));
        samples.path("files")
                .properties()
                .forEach(file ->
                        FILES.put(file.getKey(), file.getValue().asText().getBytes(UTF_8)));
        samples.path("studies").properties().forEach(sample -> {
            ObjectNode study = sample.getValue().at("/search/instruments").isMissingNode() ? fund() : Json.object();
            STUDIES.put(sample.getKey(), study.setAll((ObjectNode) sample.getValue()));
        });
        JsonNode text = yaml(Files.readString(Path.of("src/test/resources/schema-text.yaml")));
        writer = new SchemaWriter(
                text.withObject("/preamble"), text.path("descriptions"), Set.of(new AnnuityCertainProvider().key()));
        // An included economy has keys that the study itself does not show.
        List<ObjectNode> selfContained = STUDIES.values().stream()
                .filter(study -> !study.path("economy").has("include"))
                .toList();
        generated = writer.write(SettingsRecorder.record(selfContained, StudySchemaTest::read));
        schema = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(generated);
    }

    @Test
    void theCheckedInSchemaIsTheGeneratedOne() throws IOException {
        SchemaFiles.assertCurrent("study.schema.json", generated);
    }

    @Test
    void everyAllowedKeyWasSeenRead() {
        assertThat(writer.unread)
                .as("keys that are allowed and never read; if they are, give a study in schema-samples.yaml")
                .containsExactly("sensitivities.change.*");
    }

    @Test
    void everyDescriptionIsOfASetting() {
        assertThat(writer.unusedDescriptions).isEmpty();
    }

    @Test
    void everyStudyThatTheReadersTakeIsValid() {
        SoftAssertions.assertSoftly(softly -> STUDIES.forEach((name, study) -> {
            softly.assertThatCode(() -> read(study)).as(name).doesNotThrowAnyException();
            softly.assertThat(schema.validate(study)).as(name).isEmpty();
        }));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "scenario: {count: 1}",
                "scenarios: {count: many}",
                "economy: {model: wilkie, parameters: {QMV: 3%}}",
                "economy: {model: wilkie, step: year}",
                "objectives: [{criterion: cvar}]",
                "objectives: [{criterion: mean, level: 5%}]",
                "search: {step: 10%, standard_errors: jackknife}",
                "held: {cash: half}",
                "held: {cash: 2}",
                "liabilities: {model: whole_life}",
                "liabilities: {model: asset_fund, holding: sold}"
            })
    void whatTheReadersRefuseIsInvalid(String section) {
        JsonNode study = yaml(Studies.with(section));
        assertThat(catchThrowableOfType(InvalidInputException.class, () -> read(study)))
                .isNotNull();
        assertThat(schema.validate(study)).isNotEmpty();
    }

    private static void read(JsonNode study) {
        StudyReader.read(new StudyBundle("study.json", Json.write(study, true), FILES));
    }

    private static ObjectNode fund() {
        return (ObjectNode) yaml(Studies.with());
    }

    private static JsonNode yaml(String text) {
        return JSON.valueToTree(new Yaml().load(text));
    }
}

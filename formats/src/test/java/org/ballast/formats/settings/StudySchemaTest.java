package org.ballast.formats.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.output.Json;
import org.ballast.formats.study.Studies;
import org.ballast.formats.study.StudyReader;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

/** Holds the schema to the readers, over the examples and the samples in {@code schema-samples.yaml}. */
class StudySchemaTest {
    private static final Path EXAMPLES = Path.of("../examples");
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final StudySchema SCHEMA = new StudySchema(Path.of("../docs/study.schema.json"));

    /** This picks the reader of a match, so the reader of economies does not offer it. */
    private static final String MATCH_ECONOMY = "interest_and_inflation";

    private static final Map<String, byte[]> FILES = new HashMap<>();
    private static final Map<String, ObjectNode> STUDIES = new LinkedHashMap<>();

    /** A section that a reader met, and the keys that it allowed there. */
    private record Visit(ObjectNode study, String path, Set<String> keys) {}

    private static final List<Visit> VISITS = new ArrayList<>();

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
        STUDIES.values().forEach(StudySchemaTest::visit);
    }

    private static void visit(ObjectNode whole) {
        // An included economy, or a variation that includes one, has sections that the study itself does not show.
        if (!whole.path("economy").has("include")) {
            Section.watching((path, keys) -> VISITS.add(new Visit(whole, path, Set.copyOf(keys))), () -> read(whole));
        }
    }

    @Test
    void everyStudyThatTheReadersTakeIsValid() {
        SoftAssertions.assertSoftly(softly -> STUDIES.forEach((name, study) ->
                softly.assertThat(SCHEMA.faults(study)).as(name).isEmpty()));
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
                "held: {cash: half}"
            })
    void whatTheReadersRefuseIsInvalid(String section) {
        JsonNode study = yaml(Studies.with(section));
        assertThat(catchThrowableOfType(InvalidInputException.class, () -> read(study)))
                .isNotNull();
        assertThat(SCHEMA.faults(study)).isNotEmpty();
    }

    @Test
    void eachSectionHasJustTheKeysThatItsReaderAllows() {
        IdentityHashMap<JsonNode, Set<String>> allowed = new IdentityHashMap<>();
        SoftAssertions softly = new SoftAssertions();
        for (Visit visit : VISITS) {
            List<JsonNode> parts = SCHEMA.at(visit.study(), visit.path());
            softly.assertThat(parts)
                    .as("the schema of " + visit.path())
                    .anyMatch(part -> part.has("additionalProperties"));
            parts.forEach(part ->
                    allowed.computeIfAbsent(part, unused -> new TreeSet<>()).addAll(visit.keys()));
        }
        SCHEMA.closedObjects()
                .forEach((pointer, part) -> softly.assertThat(Json.keys(part.path("properties")))
                        .as("the keys of %s, against those that readers allowed in the samples", pointer)
                        .containsExactlyInAnyOrderElementsOf(allowed.getOrDefault(part, Set.of())));
        softly.assertAll();
    }

    @Test
    void eachChoiceHasTheWordsThatItsReaderOffers() {
        Set<JsonNode> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        SoftAssertions softly = new SoftAssertions();
        for (Visit visit : VISITS) {
            for (String key : visit.keys()) {
                String path = visit.path().isEmpty() ? key : visit.path() + "." + key;
                for (JsonNode part : SCHEMA.at(visit.study(), path)) {
                    List<String> words = part.path("enum")
                            .valueStream()
                            .map(JsonNode::asText)
                            .toList();
                    List<String> offered =
                            words.isEmpty() || seen.contains(part) ? List.of() : offered(visit.study(), path);
                    if (!offered.isEmpty() && !isOfMatch(visit.study(), path)) {
                        seen.add(part);
                        softly.assertThat(words.stream().filter(word -> !word.equals(MATCH_ECONOMY)))
                                .as(path)
                                .containsExactlyInAnyOrderElementsOf(offered);
                    }
                }
            }
        }
        softly.assertAll();
        assertThat(seen).hasSizeGreaterThan(25);
    }

    private static boolean isOfMatch(JsonNode study, String path) {
        return study.path("search").has("instruments") && path.endsWith(".model");
    }

    /** A reader lists its words when the setting is blank. */
    private static List<String> offered(ObjectNode study, String path) {
        ObjectNode blanked = study.deepCopy();
        int last = path.lastIndexOf('.');
        blanked.withObject(StudySchema.pointer(path.substring(0, last))).put(path.substring(last + 1), "");
        InvalidInputException refusal = catchThrowableOfType(InvalidInputException.class, () -> read(blanked));
        String lead = path + ": this is blank; give one of ";
        return Stream.ofNullable(refusal)
                .flatMap(each -> each.getMessage().lines())
                .filter(line -> line.contains(lead))
                .limit(1)
                .flatMap(line -> Stream.of(
                        line.substring(line.indexOf(lead) + lead.length()).split(", ", -1)))
                .toList();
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

package org.ballast.formats.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What the readers asked of one setting, in one reading of one study. */
final class RecordedSetting implements SettingObserver {
    /** A study as it was read. It is sound if the readers accepted it. */
    static final class Reading {
        final ObjectNode study;
        boolean sound;

        Reading(ObjectNode study) {
            this.study = study;
        }
    }

    record Range(double least, double most, boolean whole) {}

    final Reading reading;
    /** The keys and indices that lead here. */
    final List<String> steps;

    final Set<Request> requests = EnumSet.noneOf(Request.class);
    final List<Range> ranges = new ArrayList<>();
    final Set<String> words = new LinkedHashSet<>();
    final Set<String> allowedKeys = new LinkedHashSet<>();
    final Map<String, RecordedSetting> children = new LinkedHashMap<>();
    Optional<String> standard = Optional.empty();
    Optional<String> sharedName = Optional.empty();
    /** The key, such as model, whose word was read before the other keys were allowed, and so chose them. */
    Optional<String> selector = Optional.empty();

    RecordedSetting(Reading reading, List<String> steps) {
        this.reading = reading;
        this.steps = steps;
    }

    @Override
    public void asked(Request request) {
        requests.add(request);
    }

    @Override
    public void askedNumber(double least, double most, boolean whole) {
        ranges.add(new Range(least, most, whole));
    }

    @Override
    public void askedWord(Collection<String> known) {
        words.addAll(known);
    }

    @Override
    public void allowed(Collection<String> keys) {
        if (allowedKeys.isEmpty()) {
            selector = children.keySet().stream()
                    .filter(key -> !child(key).words.isEmpty())
                    .findFirst();
        }
        allowedKeys.addAll(keys);
    }

    @Override
    public void defaulted(String value) {
        standard = Optional.of(value);
    }

    @Override
    public void sharedAs(String name) {
        sharedName = Optional.of(name);
    }

    @Override
    public RecordedSetting child(String key) {
        return children.computeIfAbsent(
                key,
                unused -> new RecordedSetting(
                        reading, Stream.concat(steps.stream(), Stream.of(key)).toList()));
    }

    boolean was(Request request) {
        return requests.contains(request);
    }

    boolean isScalar() {
        return was(Request.TEXT) || was(Request.FLAG) || !ranges.isEmpty() || !words.isEmpty();
    }

    /** Whether the study chooses its keys, as it does an economy's assets. */
    boolean hasOwnKeys() {
        return allowedKeys.isEmpty() || was(Request.DEPENDENT);
    }

    /** The selector's word, given or by default. */
    Optional<String> variant() {
        return selector.map(this::child)
                .flatMap(key -> key.written().isMissingNode()
                        ? key.standard
                        : Optional.of(key.written().asText()));
    }

    JsonNode written() {
        return find(reading.study, false);
    }

    /** A copy of the study in which one key of this section has another value. */
    ObjectNode studyWith(String key, JsonNode value) {
        ObjectNode copy = reading.study.deepCopy();
        if (find(copy, true) instanceof ObjectNode section) {
            section.set(key, value);
        }
        return copy;
    }

    private JsonNode find(JsonNode study, boolean addMissing) {
        JsonNode node = study;
        for (String step : steps) {
            if (step.matches("\\d+")) {
                // A single value counts as a list of one.
                node = node.isArray() ? node.path(Integer.parseInt(step)) : node;
            } else {
                node = addMissing && node instanceof ObjectNode section && !section.hasNonNull(step)
                        ? section.putObject(step)
                        : node.path(step);
            }
        }
        return node;
    }
}

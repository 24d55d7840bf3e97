package org.ballast.formats.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.output.Json;
import org.ballast.formats.settings.SettingObserver.Request;

/**
 * Learns what the readers ask. It reads sample studies, and then copies in which it tries each key and word that no
 * sample uses.
 */
final class SettingsRecorder {
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;
    private static final List<JsonNode> TRIAL_VALUES = List.of(JSON.textNode("1"), JSON.objectNode());

    /** A changed study, which is worth reading if nothing is yet known of a place. */
    private record Trial(String place, List<ObjectNode> studies) {}

    private final Consumer<JsonNode> reader;
    private final List<RecordedSetting> roots = new ArrayList<>();
    private final Set<String> known = new HashSet<>();
    private final Set<String> offered = new HashSet<>();
    private final Queue<Trial> trials = new ArrayDeque<>();

    private SettingsRecorder(Consumer<JsonNode> reader) {
        this.reader = reader;
    }

    static List<RecordedSetting> record(Collection<ObjectNode> samples, Consumer<JsonNode> reader) {
        SettingsRecorder recorder = new SettingsRecorder(reader);
        samples.forEach(recorder::read);
        while (!recorder.trials.isEmpty()) {
            Trial trial = recorder.trials.remove();
            if (!recorder.known.contains(trial.place())) {
                trial.studies().forEach(recorder::read);
            }
        }
        return recorder.roots;
    }

    private void read(ObjectNode study) {
        RecordedSetting root = new RecordedSetting(new RecordedSetting.Reading(study), List.of());
        // A sensitivity reads the study again, changed. Only the first reading is of what is written.
        Queue<SettingObserver> first = new ArrayDeque<>(List.of(root));
        SettingObserver.OF_FILE.set(() -> first.isEmpty() ? SettingObserver.NONE : first.remove());
        try {
            reader.accept(study);
            root.reading.sound = true;
        } catch (InvalidInputException refusal) {
            // What was asked before the refusal is still recorded.
        } finally {
            SettingObserver.OF_FILE.remove();
        }
        roots.add(root);
        survey(root, "");
    }

    private void survey(RecordedSetting setting, String path) {
        String place = setting.sharedName.orElse(path);
        boolean hasOneForm = !setting.was(Request.WHETHER_SECTION) || setting.sharedName.isPresent();
        if (hasOneForm && (setting.isScalar() || setting.was(Request.SECTION))) {
            known.add(path);
        }
        if (setting.was(Request.LIST)) {
            setting.children.values().forEach(item -> survey(item, place));
        } else if (setting.was(Request.SECTION)) {
            surveySection(setting, place);
        }
    }

    private void surveySection(RecordedSetting section, String place) {
        section.selector.ifPresent(key -> section.child(key)
                .words
                .forEach(word -> offer(place + "=" + word, section, key, List.of(JSON.textNode(word)))));
        String variant = place + section.variant().map(word -> "=" + word).orElse("");
        known.add(section.selector.isPresent() ? variant : "");
        if (section.hasOwnKeys()) {
            section.children.values().forEach(child -> survey(child, variant + ".*"));
            offer(
                    variant + ".*",
                    section,
                    section.allowedKeys.stream().findFirst().orElse("any"),
                    TRIAL_VALUES);
        } else {
            for (String key : section.allowedKeys) {
                survey(section.child(key), variant + "." + key);
                offer(variant + "." + key, section, key, TRIAL_VALUES);
            }
        }
    }

    private void offer(String place, RecordedSetting section, String key, List<JsonNode> values) {
        // Whether a reader reaches the key may depend on the others, so each sound set of them has its turn.
        Collection<String> others = section.reading.sound ? Json.keys(section.written()) : section.allowedKeys;
        if (!known.contains(place) && offered.add(place + section.reading.sound + others)) {
            trials.add(new Trial(
                    place,
                    values.stream().map(value -> section.studyWith(key, value)).toList()));
        }
    }
}

package org.ballast.formats.provider;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.work.Setup;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.output.exhibit.EconomyExhibits;
import org.ballast.formats.output.exhibit.Labels;
import org.ballast.formats.settings.Section;

/** Provides an {@code economy.model}, or a family that share their settings. */
public interface EconomyProvider extends ModelProvider {
    /** The names that a study gives the members of a family. */
    default List<String> models() {
        return List.of(key());
    }

    /** Reads the settings of one of the {@link #models}. The JSON Schema is recorded from what this asks. */
    Economy read(String model, Section section, StudyFiles files);

    /** What a result holds under {@link #key} about an economy that this read, given the study's settings as used. */
    default Optional<Record> evidence(Setup setup, JsonNode settings) {
        return Optional.empty();
    }

    /** How a report and {@code ballast scenarios} show that, from the result alone. */
    default EconomyExhibits exhibits(JsonNode evidence, Labels labels) {
        return EconomyExhibits.NONE;
    }

    /** An economy with the right assets, if they are known without reading, to check the rest of a study against. */
    default Optional<Economy> placeholder() {
        return Optional.empty();
    }
}

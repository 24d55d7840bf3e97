package org.ballast.formats.provider;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.ballast.engine.economy.Economy;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.settings.Node;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;

/** Reads {@code economy}. */
public final class EconomyReader {

    private EconomyReader() {}

    public static Economy read(Setting setting, StudyFiles files) {
        Section section = files.including(setting);
        String model = section.get("model").word(Providers.economies().keySet());
        return requireNonNull(Providers.economies().get(model)).read(model, section, files);
    }

    /** An economy with the same assets as one that could not be read, where they are known without reading it. */
    public static Optional<Economy> placeholder(Setting setting) {
        return setting.node().orElse(null) instanceof Node.Mapping mapping
                        && mapping.entries().get("model") instanceof Node.Scalar model
                ? Optional.ofNullable(Providers.economies().get(model.text())).flatMap(EconomyProvider::placeholder)
                : Optional.empty();
    }
}

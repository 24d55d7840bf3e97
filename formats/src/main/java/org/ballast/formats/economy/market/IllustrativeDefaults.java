package org.ballast.formats.economy.market;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ballast.engine.Words;
import org.ballast.formats.settings.Section;

/** Reads the settings that are a view of the future, and remembers those that a study left to their defaults. */
final class IllustrativeDefaults {
    private final List<String> taken = new ArrayList<>();

    /** The owner is what the warning calls the section, or is empty. */
    double rate(Section section, String owner, String key, double standard, double least, double most) {
        if (!section.has(key)) {
            taken.add((owner + " " + key).strip() + " " + Words.percent(standard));
        }
        return section.get(key).or(standard).rate(least, most, most / 2);
    }

    /** A speed of reversion, which may well be above 1. */
    double speed(Section section, String owner, String key, double standard, double most) {
        if (!section.has(key)) {
            taken.add(owner + " " + key + " " + Words.number(standard));
        }
        return section.get(key).or(standard).number(0, most);
    }

    Optional<String> warning() {
        return taken.isEmpty()
                ? Optional.empty()
                : Optional.of("The economy runs on defaults that are illustrations, not estimates: "
                        + String.join(", ", taken) + ". Give your own before you rely on the answer.");
    }
}

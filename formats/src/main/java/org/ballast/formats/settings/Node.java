package org.ballast.formats.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ballast.formats.Fault;

/** A parsed value and where it stands. Scalars stay as text, so that YAML's own guesses at types cannot misread them. */
public sealed interface Node {
    Place place();

    /** A line of a file. */
    record Place(String file, int line) {
        Fault fault(String message) {
            return new Fault(file, line, message);
        }
    }

    /** A single value; empty if it was left blank. */
    record Scalar(Place place, String text) implements Node {}

    /** A list. */
    record Items(Place place, List<Node> items) implements Node {}

    /** Keys and values, in the file's order. Each value is placed at its key's line. */
    record Mapping(Place place, Map<String, Node> entries) implements Node {
        /** This with the other's entries added, merging where both hold mappings. */
        public Mapping overlaidWith(Mapping other) {
            Map<String, Node> merged = new LinkedHashMap<>(entries);
            other.entries.forEach((key, value) -> merged.merge(
                    key,
                    value,
                    (under, over) -> under instanceof Mapping one && over instanceof Mapping another
                            ? one.overlaidWith(another)
                            : over));
            return new Mapping(place, merged);
        }

        public Mapping without(String key) {
            Map<String, Node> rest = new LinkedHashMap<>(entries);
            rest.remove(key);
            return new Mapping(place, rest);
        }
    }
}

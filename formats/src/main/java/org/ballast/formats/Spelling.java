package org.ballast.formats;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.Function;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Helps with a name that is not known. */
public final class Spelling {
    private Spelling() {}

    /** The end of a message: the nearest known name, and all of them unless that one is very near. */
    public static String advice(String unknown, Collection<String> known) {
        String typed = unknown.substring(0, Math.min(unknown.length(), 100)).toLowerCase(Locale.ROOT);
        Function<String, Integer> distance =
                name -> LevenshteinDistance.getDefaultInstance().apply(typed, name.toLowerCase(Locale.ROOT));
        return known.stream()
                .min(Comparator.comparing(distance))
                .map(nearest -> distance.apply(nearest) <= 2
                        ? "did you mean '" + nearest + "'?"
                        : "the nearest is '" + nearest + "', among " + String.join(", ", known))
                .orElse("remove it");
    }
}

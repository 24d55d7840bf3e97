package org.ballast.formats.output;

import java.util.Map;
import java.util.stream.Collectors;
import org.ballast.formats.output.exhibit.Phrases;

/** A study file's keys and choices as words. Those that need more than spaces are in {@code setting-words.txt}. */
public final class SettingWords {
    private static final Map<String, String> WORDS = Resources.text("setting-words.txt")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .map(line -> line.split(" \\| ", -1))
            .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1]));

    private SettingWords() {}

    public static String of(String key) {
        return WORDS.getOrDefault(key, Phrases.spaced(key));
    }
}

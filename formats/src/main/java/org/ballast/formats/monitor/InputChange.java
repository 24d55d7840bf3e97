package org.ballast.formats.monitor;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An input that differs between two runs. A side is absent if that run had no such setting. */
public record InputChange(
        String setting, @Nullable String from, @Nullable String to) {
    /** These keep a run's record far below a broker's limit. Its study has every setting in full. */
    private static final int MOST = 200;

    private static final int LONGEST = 200;

    static List<InputChange> between(Map<String, String> before, Map<String, String> after) {
        List<InputChange> all = Stream.concat(after.keySet().stream(), before.keySet().stream())
                .distinct()
                .filter(path -> !Objects.equals(before.get(path), after.get(path)))
                .map(path -> new InputChange(path, cut(before.get(path)), cut(after.get(path))))
                .toList();
        return all.size() <= MOST
                ? all
                : Stream.concat(
                                all.stream().limit(MOST),
                                Stream.of(new InputChange("and " + (all.size() - MOST) + " more", null, null)))
                        .toList();
    }

    private static @Nullable String cut(@Nullable String value) {
        return value == null || value.length() <= LONGEST ? value : value.substring(0, LONGEST) + "...";
    }
}

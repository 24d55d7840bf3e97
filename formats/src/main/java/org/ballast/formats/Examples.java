package org.ballast.formats;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The studies to start from, which the build copies from the examples folder. */
public final class Examples {
    /** Each with the tables that it names. */
    private static final Map<String, List<String>> TABLES = new LinkedHashMap<>();

    static {
        Stream.of(
                        "open-fund",
                        "closed-fund",
                        "switching",
                        "model-points",
                        "asset-fund",
                        "cash-flows",
                        "whole-life",
                        "claims",
                        "pension",
                        "match")
                .forEach(name -> TABLES.put(name, List.of()));
        TABLES.put("model-points", List.of("model-points.csv"));
        TABLES.put("claims", List.of("claims.csv"));
    }

    private Examples() {}

    public static List<String> names() {
        return List.copyOf(TABLES.keySet());
    }

    public static StudyBundle bundle(String name) {
        List<String> tables = TABLES.get(name);
        if (tables == null) {
            throw new IllegalArgumentException(
                    "there is no example " + Fault.quote(name) + "; " + Spelling.advice(name, names()));
        }
        return new StudyBundle(
                name + ".yaml",
                resource(name + ".yaml"),
                tables.stream().collect(Collectors.toMap(table -> table, Examples::resource)));
    }

    private static byte[] resource(String name) {
        try (InputStream in = requireNonNull(Examples.class.getResourceAsStream("examples/" + name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

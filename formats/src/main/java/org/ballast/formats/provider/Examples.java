package org.ballast.formats.provider;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ballast.formats.StudyBundle;

/** The studies to start from, which the build copies from the examples folder. */
public final class Examples {

    private Examples() {}

    public static List<String> names() {
        return Providers.starters().stream().map(ModelProvider.Starter::example).toList();
    }

    public static StudyBundle bundle(String name) {
        ModelProvider.Starter starter = Providers.starters().stream()
                .filter(each -> each.example().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no example " + name));
        return new StudyBundle(
                name + ".yaml",
                resource(name + ".yaml"),
                Stream.of(starter.tables()).collect(Collectors.toMap(table -> table, Examples::resource)));
    }

    private static byte[] resource(String name) {
        try (InputStream in =
                requireNonNull(Examples.class.getResourceAsStream("/org/ballast/formats/examples/" + name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

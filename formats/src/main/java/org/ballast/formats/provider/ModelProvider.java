package org.ballast.formats.provider;

import java.util.List;

/** Makes a model known to studies. Annotate a public class with {@code @AutoService(ModelProvider.class)}. */
public interface ModelProvider {
    /**
     * A study in the examples folder to start from.
     *
     * @param kind its name in {@code ballast init}
     * @param example its file's name, without {@code .yaml}
     * @param tables the files that it names
     */
    record Starter(String kind, String example, String... tables) {}

    /** The name that a study gives the model. */
    String key();

    default List<Starter> starters() {
        return List.of();
    }
}

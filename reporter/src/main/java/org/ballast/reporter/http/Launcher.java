package org.ballast.reporter.http;

import io.quarkus.runtime.Quarkus;

/** Starts the reporter on its own. The pom names it, since {@code standalone} has a main class of its own. */
public final class Launcher {
    private Launcher() {}

    public static void main(String... args) {
        Addresses.takeOverFromQuarkus();
        Quarkus.run(args);
    }
}

package org.ballast.reporter.http;

import io.quarkus.runtime.Quarkus;

/** Starts the reporter on its own. The pom names it, since {@code standalone} has a main class of its own. */
public final class ReporterMain {
    private ReporterMain() {}

    public static void main(String... args) {
        UriValidator.disableQuarkusCheck();
        Quarkus.run(args);
    }
}

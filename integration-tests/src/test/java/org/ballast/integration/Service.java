package org.ballast.integration;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ballast.standalone.Loopback;

/** One service, run from its own jar, which keeps its port when it is started again. */
final class Service {
    final Api api = new Api(Loopback.freePort());
    private final String module;
    private final List<String> arguments = new ArrayList<>();
    private Jvm jvm;

    Service(String module, Broker broker, String... settings) {
        this.module = module;
        Stream.concat(
                        Stream.of(
                                "kafka.bootstrap.servers=" + broker.address(),
                                "quarkus.http.port=" + api.port(),
                                "ballast.topics.partitions=4"),
                        Stream.of(settings))
                .forEach(setting -> arguments.add("-D" + setting));
        arguments.addAll(List.of(
                "-jar",
                Jvm.HOME.resolve(module + "/target/quarkus-app/quarkus-run.jar").toString()));
    }

    /** Starts it unless it is running, and does not wait. */
    void start() throws IOException {
        if (jvm == null || !jvm.process().isAlive()) {
            jvm = Jvm.start(module, arguments);
        }
    }

    void awaitReady() {
        jvm.awaitReady(api);
    }

    void stop() {
        jvm.stop();
    }

    void kill() {
        if (jvm != null) {
            jvm.close();
        }
    }
}

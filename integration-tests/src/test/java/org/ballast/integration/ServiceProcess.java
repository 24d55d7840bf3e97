package org.ballast.integration;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ballast.standalone.Loopback;

/** One service, run from its own jar, which keeps its port and its disk when it is started again. */
final class ServiceProcess implements AutoCloseable {
    final ApiClient api;
    final String module;
    private final List<String> options = new ArrayList<>();
    private final ProcessBuilder builder = new ProcessBuilder();
    private Path disk;
    private JvmProcess jvm;

    /** A setting is {@code name=value}, or else an option of Java's. */
    ServiceProcess(String module, TestBroker broker, String... settings) {
        this(module, new ApiClient(Loopback.freePort()), Map.of());
        Stream.concat(
                        Stream.of(
                                "kafka.bootstrap.servers=" + broker.address(),
                                "quarkus.http.port=" + api.port(),
                                "ballast.topics.broker-wait=10m",
                                "ballast.topics.partitions=4"),
                        Stream.of(settings))
                .forEach(setting -> options.add(setting.startsWith("-") ? setting : "-D" + setting));
    }

    /** Set up by its environment alone. */
    ServiceProcess(String module, ApiClient api, Map<String, String> environment) {
        this.module = module;
        this.api = api;
        builder.environment().putAll(environment);
    }

    /** Starts it unless it is running, and does not wait. */
    void start() throws IOException {
        if (jvm == null || !jvm.process().isAlive()) {
            disk = disk == null ? JvmProcess.scratch(module) : disk;
            List<String> arguments = new ArrayList<>(options);
            arguments.addAll(List.of(
                    "-Djava.io.tmpdir=" + disk,
                    "-Duser.home=" + disk,
                    "-jar",
                    JvmProcess.HOME
                            .resolve(module + "/target/quarkus-app/quarkus-run.jar")
                            .toString()));
            jvm = JvmProcess.start(module, arguments, builder.directory(disk.toFile()));
        }
    }

    void awaitReady() {
        jvm.awaitReady(api);
    }

    ServiceProcess up() throws IOException {
        start();
        awaitReady();
        return this;
    }

    /** The process that was started last. */
    JvmProcess jvm() {
        return jvm;
    }

    void stop() {
        jvm.stop();
    }

    void kill() {
        if (jvm != null) {
            jvm.close();
        }
    }

    /** Empties its working, home and temporary directory. */
    void wipe() throws IOException {
        try (Stream<Path> files = Files.walk(disk)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
        Files.createDirectory(disk);
    }

    /** Stops it in good order, so that its partitions are handed on at once. */
    @Override
    public void close() {
        if (jvm != null) {
            stop();
        }
    }

    @Override
    public String toString() {
        return module + " on port " + api.port();
    }
}

package org.ballast.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;

/** A process of the built product, whose output goes to a file under {@code target/it}. */
record JvmProcess(Process process, Path log) implements AutoCloseable {
    static final Path HOME = Path.of(System.getProperty("ballast.home"));
    static final Path SCRATCH = HOME.resolve("integration-tests/target/it");

    static {
        // A run that is interrupted must leave no process behind.
        Runtime.getRuntime()
                .addShutdownHook(
                        new Thread(() -> ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly)));
    }

    static Path scratch(String name) throws IOException {
        return Files.createTempDirectory(Files.createDirectories(SCRATCH), name + "-");
    }

    static JvmProcess start(String name, List<String> arguments) throws IOException {
        return start(name, arguments, new ProcessBuilder());
    }

    /** In the directory and environment of a builder. */
    static JvmProcess start(String name, List<String> arguments, ProcessBuilder builder) throws IOException {
        Path log = Files.createTempFile(Files.createDirectories(SCRATCH), name + "-", ".log");
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        // Many short-lived processes share few cores, so they skip the costly compiler and collector, and keep no
        // counters.
        command.addAll(List.of("-Xmx768m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
        command.addAll(arguments);
        return new JvmProcess(
                builder.command(command)
                        .redirectErrorStream(true)
                        .redirectOutput(log.toFile())
                        .start(),
                log);
    }

    /** The command line, as the launcher starts it. */
    static JvmProcess ballast(Object... arguments) throws IOException {
        return ballastWith(Map.of(), arguments);
    }

    static JvmProcess ballastWith(Map<String, String> environment, Object... arguments) throws IOException {
        ProcessBuilder builder = new ProcessBuilder();
        builder.environment().putAll(environment);
        Stream<String> launch = Stream.of(
                "-Dballast.home=" + HOME,
                "-jar",
                HOME.resolve("cli/target/ballast.jar").toString());
        return start(
                "cli",
                Stream.concat(launch, Arrays.stream(arguments).map(Object::toString))
                        .toList(),
                builder);
    }

    static void tar(Object... arguments) throws IOException, InterruptedException {
        List<String> command = Stream.concat(
                        Stream.of("tar"), Arrays.stream(arguments).map(Object::toString))
                .toList();
        assertThat(new ProcessBuilder(command)
                        .redirectError(ProcessBuilder.Redirect.INHERIT)
                        .start()
                        .waitFor())
                .isZero();
    }

    /** Waits far longer than anything should take: only so that a hang ends. */
    static ConditionFactory eventually() {
        return await().atMost(Duration.ofMinutes(Long.getLong("wait.minutes", 2)))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(100));
    }

    String output() throws IOException {
        return Files.readString(log);
    }

    int exitStatus() {
        eventually().until(() -> !process.isAlive());
        return process.exitValue();
    }

    /** Waits until its server is ready. */
    void awaitReady(ApiClient api) {
        eventually()
                .failFast("the process ended; see " + log, () -> !process.isAlive())
                .ignoreExceptions()
                .until(() -> api.get("/q/health/ready").statusCode() == 200);
    }

    /** Freezes it, as a long collection or a suspended machine would. */
    void pause() {
        signal("STOP");
    }

    void resume() {
        signal("CONT");
    }

    private void signal(String name) {
        try {
            if (process.isAlive()) {
                new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())
                        .start()
                        .onExit()
                        .join();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void awaitOutput(String... texts) {
        eventually().untilAsserted(() -> assertThat(output()).contains(texts));
    }

    /** As SIGTERM does. */
    int stop() {
        process.destroy();
        return exitStatus();
    }

    /** As {@code kill -9} does. */
    @Override
    public void close() {
        process.destroyForcibly();
        exitStatus();
    }
}

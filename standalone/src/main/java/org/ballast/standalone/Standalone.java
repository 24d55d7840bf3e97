package org.ballast.standalone;

import io.quarkus.bootstrap.logging.InitialConfigurator;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.runtime.annotations.QuarkusMain;
import io.quarkus.runtime.util.ExceptionUtil;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.logging.ErrorManager;
import java.util.logging.Handler;
import org.apache.kafka.common.utils.Exit;
import org.ballast.reporter.http.UriValidator;
import org.jboss.logmanager.ExtHandler;
import org.jspecify.annotations.Nullable;

/** Starts the server, given a port and a data directory, having first checked that it can have both. */
@QuarkusMain
public final class Standalone {
    /** Enough to keep the cores busy. */
    private static final int ITEMS_PER_CORE = 5;

    private Standalone() {}

    public static void main(String... args) throws IOException {
        if (args.length != 2 || !args[0].matches("\\d{1,5}")) {
            System.err.println("usage: java -jar quarkus-run.jar PORT DATA_DIRECTORY");
            System.exit(2);
        }
        try {
            int port = availablePort(Integer.parseInt(args[0]));
            try (DataDirectory data =
                    DataDirectory.lock(Path.of(args[1]).toAbsolutePath().normalize())) {
                System.err.println("Starting the broker and the services, which takes some seconds.");
                explainBrokerFailures(data);
                configure(port, data);
                UriValidator.disableQuarkusCheck();
                Quarkus.run(
                        Serving.class,
                        (status, failure) -> exit(status, failure, data),
                        "http://" + Loopback.HOST + ":" + port,
                        data.root().toString());
            }
        } catch (CannotStartException e) {
            System.err.println(e.getMessage());
            System.exit(1);
        }
    }

    private static int availablePort(int port) throws CannotStartException {
        try {
            return Loopback.availablePort(port);
        } catch (IOException | IllegalArgumentException e) {
            throw new CannotStartException(
                    "Cannot listen on port " + port + " (" + e.getMessage() + "); choose another with --port.");
        }
    }

    /** As system properties, which the environment cannot override: nothing here is to listen beyond loopback. */
    private static void configure(int port, DataDirectory data) {
        int brokerPort = Integer.getInteger("ballast.broker.port", Loopback.freePort());
        set("quarkus.http.host", Loopback.HOST);
        set("quarkus.http.port", port);
        set("quarkus.http.body.uploads-directory", data.uploads());
        set("quarkus.log.file.path", data.log());
        set("kafka.bootstrap.servers", Loopback.HOST + ":" + brokerPort);
        set("ballast.broker.port", brokerPort);
        set("ballast.broker.directory", data.broker());
        set("ballast.standalone.window", ITEMS_PER_CORE * Runtime.getRuntime().availableProcessors());
    }

    /** Kafka ends the process at once if it cannot write, as when another program fills the disk. */
    private static void explainBrokerFailures(DataDirectory data) {
        Exit.setHaltProcedure((status, message) -> {
            System.err.println(data.isFull() ? data.fullDiskAdvice() : "The broker failed; see " + data.log());
            Runtime.getRuntime().halt(status);
        });
    }

    /** On a full disk the log cannot be written either, and would say so with a stack trace. */
    private static void ignoreFailures(Handler log) {
        log.setErrorManager(new ErrorManager() {
            @Override
            public synchronized void error(String message, Exception failure, int code) {}
        });
        if (log instanceof ExtHandler parent) {
            Arrays.stream(parent.getHandlers()).forEach(Standalone::ignoreFailures);
        }
    }

    /** A dollar sign in a path would otherwise begin an expression. */
    private static void set(String name, Object value) {
        System.setProperty(name, value.toString().replace("$", "\\$"));
    }

    private static void exit(int status, @Nullable Throwable failure, DataDirectory data) {
        if (failure != null) {
            System.err.println(
                    "The server failed: " + ExceptionUtil.getRootCause(failure).getMessage() + "; see " + data.log());
        }
        System.exit(status);
    }

    /** Runs once everything is up. */
    public static final class Serving implements QuarkusApplication {
        @Override
        public int run(String... args) {
            ignoreFailures(InitialConfigurator.DELAYED_HANDLER);
            System.out.println("Ballast is serving at " + args[0]);
            System.err.println("Its studies and its log are in " + args[1] + ". Stop it with Ctrl-C.");
            Quarkus.waitForExit();
            return 0;
        }
    }
}

package org.ballast.cli.remote;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ballast.cli.common.CommandFailure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Runs the standalone application in this process, in a class loader that shares none of the command's libraries. */
@Command(name = "serve", description = "Runs the four services and an embedded Kafka broker, on loopback.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class ServeCommand implements Runnable {
    private static final String APPLICATION = "standalone/target/quarkus-app/quarkus-run.jar";
    private static final String ENTRY_POINT = "org.ballast.standalone.Standalone";

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--port",
            paramLabel = "PORT",
            defaultValue = "8080",
            description = "Where to listen; 0 for any free port. Default: ${DEFAULT-VALUE}.")
    private int port;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "ballast-data",
            description = "Where to keep studies and results. Default: ${DEFAULT-VALUE}.")
    private Path data;

    @Override
    public void run() {
        if (port < 0 || port > ReporterClient.MAX_PORT) {
            throw new ParameterException(spec.commandLine(), "--port must be from 0 to " + ReporterClient.MAX_PORT);
        }
        Path jar = Path.of(System.getProperty("ballast.home", ""), APPLICATION);
        if (!Files.isRegularFile(jar)) {
            throw new CommandFailure("The services are not built; start them with ./ballast serve, which builds them.");
        }
        try {
            // Never closed: the server needs its classes until the last of its shutdown hooks.
            ClassLoader loader =
                    new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
            Thread.currentThread().setContextClassLoader(loader);
            String[] arguments = {Integer.toString(port), data.toString()};
            loader.loadClass(ENTRY_POINT).getMethod("main", String[].class).invoke(null, (Object) arguments);
        } catch (InvocationTargetException e) {
            throw new IllegalStateException("the server failed", e.getCause());
        } catch (ReflectiveOperationException | IOException e) {
            throw new CommandFailure("Cannot load " + jar + "; delete it, and ./ballast serve will build it again.", e);
        }
    }
}

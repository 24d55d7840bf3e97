package org.ballast.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import org.ballast.cli.common.CommandFailure;
import org.ballast.cli.remote.MonitorCommand;
import org.ballast.cli.remote.ServeCommand;
import org.ballast.formats.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. The exit status is 0 when done, 2 for bad input and 1 for anything else. */
@Command(
        name = "ballast",
        description = "Says which asset mix to hold, how likely ruin is, and how sure that answer is.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Ballast.Version.class)
public final class Ballast {
    private static final int BAD_INPUT = 2;
    private static final int FAILED = 1;
    private static final String OUT_OF_MEMORY =
            "Ballast ran out of memory; give it more, as with JAVA_OPTS=-Xmx8g, or make the study smaller.";

    /** Made in advance, since there may be no room to make it then. */
    private static final byte[] OUT_OF_MEMORY_LINE = (OUT_OF_MEMORY + System.lineSeparator()).getBytes(UTF_8);

    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            CheckCommand.class,
            InitCommand.class,
            ScenariosCommand.class,
            TraceCommand.class,
            CalibrateCommand.class,
            ServeCommand.class,
            MonitorCommand.class,
            CompletionCommand.class);

    private Ballast() {}

    public static void main(String[] args) {
        Thread.setDefaultUncaughtExceptionHandler(Ballast::uncaught);
        System.exit(run(new PrintWriter(System.out, true, UTF_8), new PrintWriter(System.err, true, UTF_8), args));
    }

    /** Runs one command, and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = new CommandLine(new Ballast());
        // Describing every command would add to each short run.
        (args.length > 0 && args[0].equals("run") ? List.of(RunCommand.class) : COMMANDS).forEach(line::addSubcommand);
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((exception, command, parsed) -> report(exception, err));
        try {
            return line.execute(args);
        } catch (Error e) {
            if (!isOutOfMemory(e)) {
                throw e;
            }
            err.println(OUT_OF_MEMORY);
            return FAILED;
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Memory can run out on any thread, and the command would then wait for that thread for ever. */
    private static void uncaught(Thread thread, Throwable failure) {
        if (isOutOfMemory(failure)) {
            synchronized (OUT_OF_MEMORY_LINE) {
                System.err.write(OUT_OF_MEMORY_LINE, 0, OUT_OF_MEMORY_LINE.length);
                Runtime.getRuntime().halt(FAILED);
            }
        }
        System.err.print("Exception in thread " + thread.getName() + ": ");
        failure.printStackTrace(System.err);
    }

    /** It often comes wrapped, as when a class is being initialised or a resource closed. */
    private static boolean isOutOfMemory(@Nullable Throwable failure) {
        return failure != null && (failure instanceof OutOfMemoryError || isOutOfMemory(failure.getCause()));
    }

    static int report(Exception exception, PrintWriter err) {
        if (isOutOfMemory(exception)) {
            err.println(OUT_OF_MEMORY);
            return FAILED;
        }
        if (exception instanceof InvalidInputException || exception instanceof CommandFailure) {
            err.println(exception.getMessage());
            return exception instanceof InvalidInputException ? BAD_INPUT : FAILED;
        }
        err.println("Ballast failed, through a fault of its own. Please report this with the study:");
        exception.printStackTrace(err);
        return FAILED;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "ballast "
                        + Objects.requireNonNullElse(
                                Ballast.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }
}

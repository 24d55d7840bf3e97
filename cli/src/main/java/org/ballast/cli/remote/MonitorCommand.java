package org.ballast.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.nio.file.Path;
import org.ballast.cli.common.CommandFailure;
import org.ballast.engine.UnusableStudyException;
import org.ballast.formats.Fault;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.monitor.MonitorFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** {@code ballast monitor}. */
@Command(name = "monitor", description = "Watches the mix now held, on a server, as fresh inputs arrive.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class MonitorCommand {
    private static final String NO_WAIT = "Return without waiting for the run.";
    private static final int RUNS_SHOWN = 20;

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--server",
            paramLabel = "URL",
            scope = ScopeType.INHERIT,
            description = "Default: http://127.0.0.1:8080.")
    private URI server = URI.create("http://127.0.0.1:8080");

    @Command(description = "Sends a monitor with its study, and prints its first run.")
    void create(
            @Parameters(paramLabel = "MONITOR", description = "Its file, in YAML or JSON.") Path file,
            @Option(names = "--no-wait", description = NO_WAIT) boolean noWait) {
        try {
            report(new MonitorClient(server).create(MonitorFile.gather(file)), noWait);
        } catch (UnusableStudyException e) {
            throw new InvalidInputException(file.toString(), 0, String.valueOf(e.getMessage()));
        }
    }

    @Command(description = "Sends fresh inputs, and prints the run that takes them in. With none, it just runs again.")
    void update(
            @Parameters(paramLabel = "NAME") String name,
            @Mixin UpdateOptions update,
            @Option(names = "--no-wait", description = NO_WAIT) boolean noWait) {
        report(new MonitorClient(server).update(name, update.body(), update::locate), noWait);
    }

    @Command(description = "Lists the monitors, with their figures and alerts.")
    void list() {
        print(MonitorText.list(new MonitorClient(server).list()));
    }

    @Command(description = "Shows how a monitor stands, and its latest runs.")
    void show(@Parameters(paramLabel = "NAME") String name) {
        MonitorClient monitors = new MonitorClient(server);
        print(MonitorText.status(monitors.status(name)) + "\n" + MonitorText.runs(monitors.runs(name, RUNS_SHOWN)));
    }

    @Command(description = "Erases a monitor with its runs, and clears its alerts.")
    void delete(@Parameters(paramLabel = "NAME") String name) {
        new MonitorClient(server).delete(name);
        printStatus("Deleted " + name + ".");
    }

    private void report(JsonNode accepted, boolean noWait) {
        String name = accepted.path("id").asText();
        if (noWait) {
            printStatus("Accepted; 'ballast monitor show " + name + "' will have the run.");
            return;
        }
        printStatus("Accepted; waiting for the run.");
        JsonNode status = new MonitorClient(server).afterRun(accepted);
        print(MonitorText.status(status));
        JsonNode run = status.path("last_run");
        if (run.at("/failure/bad_input").asBoolean()) {
            throw new InvalidInputException(name, 0, run.at("/failure/reason").asText());
        }
        if (!run.has("reading")) {
            throw new CommandFailure("The run gave no answer; send an update to run it again.");
        }
    }

    private void print(String text) {
        spec.commandLine().getOut().print(text);
    }

    private void printStatus(String message) {
        spec.commandLine().getErr().println(Fault.printable(message));
    }
}

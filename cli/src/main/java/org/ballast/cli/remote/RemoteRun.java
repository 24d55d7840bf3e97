package org.ballast.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.ballast.cli.common.CommandFailure;
import org.ballast.cli.common.ProgressBar;
import org.ballast.formats.Fault;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.StudyBundle;

/** Runs a study through the services. */
public final class RemoteRun {
    /** A study outlives its server's restart, so the command waits for one. */
    private static final int RETRIES = 60;

    private static final Duration RETRY_DELAY = Duration.ofSeconds(1);

    /** The server's names become those of local files. */
    private static final Pattern PLAIN_NAME = Pattern.compile("\\w[\\w.-]*");

    private final URI server;
    private final StudyClient studies;
    private int retriesLeft = RETRIES;

    public RemoteRun(URI server) {
        this.server = server;
        studies = new StudyClient(server);
    }

    /** Every output file, by name. */
    public Map<String, byte[]> run(StudyBundle bundle, ProgressBar bar) {
        try {
            String id = submit(bundle);
            Thread onCtrlC = new Thread(() -> cancel(id));
            Runtime.getRuntime().addShutdownHook(onCtrlC);
            try {
                return collect(id, bundle, bar);
            } finally {
                removeHook(onCtrlC);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CommandFailure("The run was interrupted.", e);
        }
    }

    private String submit(StudyBundle bundle) throws InterruptedException {
        try {
            return studies.submit(bundle);
        } catch (IOException e) {
            throw new CommandFailure(
                    "Cannot reach " + server + causeText(e)
                            + "; check the address, or start a server with ./ballast serve.",
                    e);
        }
    }

    private Map<String, byte[]> collect(String id, StudyBundle bundle, ProgressBar bar) throws InterruptedException {
        while (true) {
            try {
                return download(id, done(studies.follow(id, status -> showProgress(status, bar)), bundle));
            } catch (IOException e) {
                if (retriesLeft-- == 0) {
                    throw new CommandFailure(
                            "Lost contact with the server" + causeText(e) + "; when it is back, the study will be at "
                                    + studies.address(id),
                            e);
                }
                bar.show("waiting for the server", 0);
                Thread.sleep(RETRY_DELAY.toMillis());
            }
        }
    }

    private void showProgress(JsonNode status, ProgressBar bar) {
        retriesLeft = RETRIES;
        bar.show(
                status.at("/progress/stage")
                        .asText(
                                status.has("place")
                                        ? "queued, in place "
                                                + status.get("place").asInt()
                                        : "queued"),
                status.at("/progress/fraction").asDouble());
    }

    private static JsonNode done(JsonNode status, StudyBundle bundle) {
        String reason = status.at("/failure/reason").asText();
        return switch (status.path("state").asText()) {
            case "done" -> status;
            case "cancelled" -> throw new CommandFailure("The study was cancelled on the server.");
            default ->
                throw status.at("/failure/bad_input").asBoolean()
                        ? new InvalidInputException(bundle.fileName(), 0, reason)
                        : new CommandFailure("The study failed on the server: " + Fault.printable(reason));
        };
    }

    private Map<String, byte[]> download(String id, JsonNode status) throws IOException, InterruptedException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (JsonNode entry : status.path("files")) {
            String name = entry.asText();
            if (!PLAIN_NAME.matcher(name).matches()) {
                throw new CommandFailure(
                        "The server offers a file called " + Fault.quote(name) + ", which is not a plain name.");
            }
            files.put(name, studies.file(id, name));
        }
        return files;
    }

    /** Ctrl-C stops the work, as it does for a local run. */
    private void cancel(String id) {
        try {
            studies.cancel(id);
        } catch (IOException | InterruptedException e) {
            System.err.println("Could not cancel " + studies.address(id) + causeText(e));
        }
    }

    private static void removeHook(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            // The hook is running, and it is what ended the study.
        }
    }

    private static String causeText(Exception failure) {
        return failure.getMessage() == null ? "" : " (" + Fault.printable(failure.getMessage()) + ")";
    }
}

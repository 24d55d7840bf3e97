package org.ballast.cli.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.ballast.cli.common.CommandFailure;
import org.ballast.formats.Fault;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.StudyBundle;

/** The monitor routes of a server. */
final class MonitorClient {
    private static final Duration POLL_INTERVAL = Duration.ofMillis(200);
    private static final Set<Integer> BAD_INPUT_STATUSES = Set.of(404, 409, 413, 422);

    private final URI server;
    private final ReporterClient reporter;

    MonitorClient(URI server) {
        this.server = server;
        reporter = new ReporterClient(server);
    }

    JsonNode create(StudyBundle bundle) {
        MultipartBody body = new MultipartBody(bundle);
        return send(request("").header("Content-Type", body.mediaType()).POST(body.publisher()));
    }

    /** Each fault that the server finds is shown as {@code locate} makes it. */
    JsonNode update(String name, byte[] update, UnaryOperator<Fault> locate) {
        try {
            return send(request(pathOf(name) + "/updates")
                    .header("Content-Type", "application/yaml")
                    .POST(BodyPublishers.ofByteArray(update)));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.faults().stream().map(locate).toList());
        }
    }

    JsonNode list() {
        return send(request(""));
    }

    JsonNode status(String name) {
        return send(request(pathOf(name)));
    }

    JsonNode runs(String name, int limit) {
        return send(request(pathOf(name) + "/runs?limit=" + limit));
    }

    void delete(String name) {
        send(request(pathOf(name)).DELETE());
    }

    /** The status once a run has ended that took in all the updates of an earlier status. */
    JsonNode afterRun(JsonNode earlier) {
        JsonNode status = earlier;
        while (status.at("/last_run/cause/revision").asLong(-1)
                < earlier.path("revision").asLong()) {
            try {
                Thread.sleep(POLL_INTERVAL.toMillis());
            } catch (InterruptedException e) {
                throw interrupted(e);
            }
            status = status(earlier.path("id").asText());
        }
        return status;
    }

    private static String pathOf(String name) {
        return "/" + URLEncoder.encode(name, UTF_8).replace("+", "%20");
    }

    private HttpRequest.Builder request(String path) {
        return reporter.request(reporter.route("monitors" + path));
    }

    private JsonNode send(HttpRequest.Builder request) {
        try {
            HttpResponse<InputStream> response = reporter.send(request);
            JsonNode answer = ReporterClient.json(response);
            if (response.statusCode() / 100 == 2) {
                return answer;
            }
            throw BAD_INPUT_STATUSES.contains(response.statusCode())
                    ? ReporterClient.badInput(answer, server.toString())
                    : ReporterClient.refusal(response, answer);
        } catch (IOException e) {
            throw new CommandFailure(
                    "Cannot reach " + server + "; check --server, or start a server with ./ballast serve.", e);
        } catch (InterruptedException e) {
            throw interrupted(e);
        }
    }

    private static CommandFailure interrupted(InterruptedException e) {
        Thread.currentThread().interrupt();
        return new CommandFailure("The command was interrupted; the monitor carries on.", e);
    }
}

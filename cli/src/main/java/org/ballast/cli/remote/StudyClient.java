package org.ballast.cli.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Set;
import java.util.function.Consumer;
import org.ballast.formats.StudyBundle;

/** The study routes of a server. An {@link IOException} means that it could not be reached, or cannot work just now. */
final class StudyClient {
    private static final Duration CANCEL_TIMEOUT = Duration.ofSeconds(3);
    private static final String EVENT = "data:";

    private final ReporterClient reporter;
    private final String studies;

    StudyClient(URI server) {
        reporter = new ReporterClient(server);
        studies = reporter.route("studies");
    }

    /** Returns the study's id. */
    String submit(StudyBundle bundle) throws IOException, InterruptedException {
        MultipartBody body = new MultipartBody(bundle);
        HttpResponse<InputStream> response = reporter.send(reporter.request(studies)
                .header("Content-Type", body.mediaType())
                .POST(body.publisher()));
        JsonNode answer = ReporterClient.json(response);
        if (response.statusCode() == 413 || response.statusCode() == 422) {
            throw ReporterClient.badInput(answer, bundle.fileName());
        }
        if (response.statusCode() != 201 || !answer.has("id")) {
            throw ReporterClient.refusal(response, answer);
        }
        return answer.get("id").asText();
    }

    /** Shows each status of a study to a watcher, and returns the one that it ends with. */
    JsonNode follow(String id, Consumer<JsonNode> listener) throws IOException, InterruptedException {
        try (BufferedReader events = new BufferedReader(new InputStreamReader(get(address(id) + "/events"), UTF_8))) {
            for (String line = events.readLine(); line != null; line = events.readLine()) {
                if (line.startsWith(EVENT)) {
                    JsonNode status =
                            ReporterClient.parse(line.substring(EVENT.length()).getBytes(UTF_8));
                    if (Set.of("done", "failed", "cancelled")
                            .contains(status.path("state").asText())) {
                        return status;
                    }
                    listener.accept(status);
                }
            }
        }
        throw new IOException("its events stopped early");
    }

    byte[] file(String id, String name) throws IOException, InterruptedException {
        try (InputStream content = get(address(id) + "/files/" + name)) {
            return content.readAllBytes();
        }
    }

    void cancel(String id) throws IOException, InterruptedException {
        reporter.send(reporter.request(address(id) + "/cancel")
                        .timeout(CANCEL_TIMEOUT)
                        .POST(BodyPublishers.noBody()))
                .body()
                .close();
    }

    String address(String id) {
        return studies + "/" + URLEncoder.encode(id, UTF_8);
    }

    private InputStream get(String address) throws IOException, InterruptedException {
        HttpResponse<InputStream> response = reporter.send(reporter.request(address));
        if (response.statusCode() == 200) {
            return response.body();
        }
        JsonNode problem = ReporterClient.json(response);
        if (response.statusCode() >= 502) {
            throw new IOException(ReporterClient.detail(problem));
        }
        throw ReporterClient.refusal(response, problem);
    }
}

package org.ballast.cli.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.ballast.cli.common.CommandFailure;
import org.ballast.formats.Fault;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.StudyUpload;
import org.ballast.formats.output.Json;

/** A server's routes. An {@link IOException} means that it could not be reached, or cannot work just now. */
final class Reporter {
    private static final Duration CONNECTING = Duration.ofSeconds(10);
    private static final Duration ANSWERING = Duration.ofMinutes(10);
    private static final Duration CANCELLING = Duration.ofSeconds(3);
    private static final String EVENT = "data:";
    private static final String TOKEN = "BALLAST_TOKEN";

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(CONNECTING)
            .build();
    private final String api;
    private final String studies;
    private final String token;

    Reporter(URI server) {
        this(server, System.getenv().getOrDefault(TOKEN, ""));
    }

    /** With an empty token, none is sent. */
    Reporter(URI server, String token) {
        boolean web = "http".equals(server.getScheme()) || "https".equals(server.getScheme());
        if (!web || server.getHost() == null || server.getQuery() != null || server.getFragment() != null) {
            throw new InvalidInputException(
                    "--server",
                    0,
                    Fault.quote(server.toString())
                            + " is not a server's address; give one such as http://localhost:8080");
        }
        this.token = token.strip();
        if (!this.token.matches("\\p{Graph}*")) {
            throw new InvalidInputException(TOKEN, 0, "give one token, of ASCII characters and without spaces");
        }
        api = server.toString().replaceFirst("/*$", "/api/");
        studies = route("studies");
    }

    /** The address of what lies at a path under {@code /api/}. */
    String route(String path) {
        return api + path;
    }

    /** Returns the study's id. */
    String submit(StudyUpload upload) throws IOException, InterruptedException {
        MultipartBody body = new MultipartBody(upload);
        HttpResponse<InputStream> response =
                send(request(studies).header("Content-Type", body.mediaType()).POST(body.publisher()));
        JsonNode answer = json(response);
        if (response.statusCode() == 413 || response.statusCode() == 422) {
            List<Fault> faults = answer.path("faults")
                    .valueStream()
                    .map(fault -> new Fault(
                            fault.path("file").asText(),
                            fault.path("line").asInt(),
                            fault.path("message").asText()))
                    .toList();
            throw faults.isEmpty()
                    ? new InvalidInputException(upload.bundle().fileName(), 0, detail(answer))
                    : new InvalidInputException(faults);
        }
        if (response.statusCode() != 201 || !answer.has("id")) {
            throw refusal(response, answer);
        }
        return answer.get("id").asText();
    }

    /** Shows each status of a study to a watcher, and returns the one that it ends with. */
    JsonNode follow(String id, Consumer<JsonNode> watcher) throws IOException, InterruptedException {
        try (BufferedReader events = new BufferedReader(new InputStreamReader(get(address(id) + "/events"), UTF_8))) {
            for (String line = events.readLine(); line != null; line = events.readLine()) {
                if (line.startsWith(EVENT)) {
                    JsonNode status = parse(line.substring(EVENT.length()).getBytes(UTF_8));
                    if (Set.of("done", "failed", "cancelled")
                            .contains(status.path("state").asText())) {
                        return status;
                    }
                    watcher.accept(status);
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
        send(request(address(id) + "/cancel").timeout(CANCELLING).POST(BodyPublishers.noBody()))
                .body()
                .close();
    }

    String address(String id) {
        return studies + "/" + URLEncoder.encode(id, UTF_8);
    }

    InputStream get(String address) throws IOException, InterruptedException {
        HttpResponse<InputStream> response = send(request(address));
        if (response.statusCode() == 200) {
            return response.body();
        }
        JsonNode problem = json(response);
        if (response.statusCode() >= 502) {
            throw new IOException(detail(problem));
        }
        throw refusal(response, problem);
    }

    HttpRequest.Builder request(String address) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(address)).timeout(ANSWERING);
        return token.isEmpty() ? request : request.header("Authorization", "Bearer " + token);
    }

    HttpResponse<InputStream> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return client.send(request.build(), BodyHandlers.ofInputStream());
    }

    static JsonNode json(HttpResponse<InputStream> response) throws IOException {
        try (InputStream body = response.body()) {
            return parse(body.readAllBytes());
        }
    }

    /** Whatever answers at the address may not be Ballast, and what is not JSON says nothing. */
    private static JsonNode parse(byte[] text) {
        try {
            return text.length == 0 ? Json.object() : Json.read(text);
        } catch (UncheckedIOException notJson) {
            return Json.object();
        }
    }

    static String detail(JsonNode problem) {
        return Fault.printable(problem.path("detail").asText("check that it is a Ballast server"));
    }

    static CommandFailure refusal(HttpResponse<?> response, JsonNode problem) {
        String remedy = response.statusCode() == 401 ? "; put a valid token in " + TOKEN + "." : ".";
        return new CommandFailure(
                response.uri() + " answered " + response.statusCode() + ": " + detail(problem) + remedy);
    }
}

package org.ballast.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.List;
import org.ballast.cli.common.CommandFailure;
import org.ballast.formats.Fault;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.output.Json;

/** Requests to a server, and its answers. An {@link IOException} means that it could not be reached. */
final class ReporterClient {
    static final int MAX_PORT = 65_535;

    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(10);
    private static final Duration RESPONSE_TIMEOUT = Duration.ofMinutes(10);
    private static final String TOKEN = "BALLAST_TOKEN";

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(CONNECT_TIMEOUT)
            .build();
    private final String api;

    private final String token;

    ReporterClient(URI server) {
        boolean web = "http".equals(server.getScheme()) || "https".equals(server.getScheme());
        if (!web
                || server.getHost() == null
                || server.getPort() > MAX_PORT
                || server.getQuery() != null
                || server.getFragment() != null) {
            throw new InvalidInputException(
                    "--server",
                    0,
                    Fault.quote(server.toString())
                            + " is not a server's address; give one such as http://localhost:8080");
        }
        token = System.getenv().getOrDefault(TOKEN, "").strip();
        if (!token.matches("\\p{Graph}*")) {
            throw new InvalidInputException(TOKEN, 0, "give one token, of ASCII characters and without spaces");
        }
        api = server.toString().replaceFirst("/*$", "/api/");
    }

    /** The address of what lies at a path under {@code /api/}. */
    String route(String path) {
        return api + path;
    }

    HttpRequest.Builder request(String address) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(address)).timeout(RESPONSE_TIMEOUT);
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
    static JsonNode parse(byte[] text) {
        try {
            return Json.read(text);
        } catch (UncheckedIOException notJson) {
            return Json.object();
        }
    }

    /** The faults that a problem document lists; or, if it lists none, its detail as a fault of {@code source}. */
    static InvalidInputException badInput(JsonNode problem, String source) {
        List<Fault> faults = problem.path("faults")
                .valueStream()
                .map(fault -> new Fault(
                        fault.path("file").asText(),
                        fault.path("line").asInt(),
                        fault.path("message").asText()))
                .toList();
        return faults.isEmpty()
                ? new InvalidInputException(source, 0, detail(problem))
                : new InvalidInputException(faults);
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

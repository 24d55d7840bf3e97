package org.ballast.integration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.ballast.standalone.Loopback;

/** The HTTP interface of one service, as seen with a token, unless that is empty. */
record ApiClient(int port, String token) {
    static final String STUDIES = "/api/studies";
    static final String MULTIPART = "multipart/form-data; boundary=cut";
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final ObjectMapper JSON = new ObjectMapper();

    ApiClient(int port) {
        this(port, "");
    }

    ApiClient as(String bearer) {
        return new ApiClient(port, bearer);
    }

    String url() {
        return "http://" + Loopback.HOST + ":" + port;
    }

    HttpResponse<String> send(String method, String path, BodyPublisher body, String... headers) throws Exception {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(url() + path)).method(method, body);
        if (!token.isEmpty()) {
            request.header("Authorization", "Bearer " + token);
        }
        return CLIENT.sendAsync(
                        (headers.length == 0 ? request : request.headers(headers)).build(), BodyHandlers.ofString())
                .get(Long.getLong("wait.minutes", 2), TimeUnit.MINUTES);
    }

    HttpResponse<String> send(String method, String path) throws Exception {
        return send(method, path, BodyPublishers.noBody());
    }

    HttpResponse<String> get(String path) throws Exception {
        return send("GET", path);
    }

    /** The whole answer, over a bare socket: Java's client will not send just any host or address. */
    String getRaw(String host, String address) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.getOutputStream()
                    .write(("GET " + address + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n")
                            .getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    HttpResponse<String> post(String type, String body) throws Exception {
        return send("POST", STUDIES, BodyPublishers.ofString(body), "Content-Type", type);
    }

    /** A multipart body, from the disposition and the content of each part in turn. */
    static String parts(String... parts) {
        StringBuilder body = new StringBuilder();
        for (int i = 0; i < parts.length; i += 2) {
            body.append("--cut\r\nContent-Disposition: form-data; " + parts[i] + "\r\n\r\n" + parts[i + 1] + "\r\n");
        }
        return body + "--cut--\r\n";
    }

    static JsonNode json(String text) throws IOException {
        return JSON.readTree(text);
    }

    /** Returns the study's id. */
    String submit(String yaml) throws Exception {
        return id(post("application/yaml", yaml));
    }

    HttpResponse<String> postWithKey(String key, String yaml) throws Exception {
        return send(
                "POST",
                STUDIES,
                BodyPublishers.ofString(yaml),
                "Content-Type",
                "application/yaml",
                "Idempotency-Key",
                key);
    }

    static String id(HttpResponse<String> accepted) throws IOException {
        assertThat(accepted.statusCode()).as(accepted.body()).isEqualTo(201);
        return json(accepted.body()).get("id").asText();
    }

    void cancel(String id) throws Exception {
        assertThat(send("POST", STUDIES + "/" + id + "/cancel").statusCode()).isEqualTo(200);
    }

    HttpResponse<String> get(String id, String route) throws Exception {
        return get(STUDIES + "/" + id + route);
    }

    JsonNode status(String id) throws Exception {
        return json(get(id, "").body());
    }

    void awaitRunning(String id) {
        JvmProcess.eventually().until(() -> status(id).get("state").asText().equals("running"));
    }

    /** Follows a study's events until they end, and returns the last. */
    JsonNode outcome(String id) throws Exception {
        List<String> events = get(id, "/events")
                .body()
                .lines()
                .filter(line -> line.startsWith("data:"))
                .toList();
        return json(events.get(events.size() - 1).substring("data:".length()));
    }

    /** The result of a study, once it is done. */
    String result(String id) throws Exception {
        JsonNode outcome = outcome(id);
        assertThat(outcome.get("state").asText()).as(outcome.toString()).isEqualTo("done");
        return get(id, "/result").body();
    }

    /** The sum of the metrics that start so. */
    double metric(String start) throws Exception {
        return get("/q/metrics")
                .body()
                .lines()
                .filter(line -> line.startsWith(start))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }
}

package org.ballast.integration;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Receives alerts on loopback, and answers with a status that the test sets. */
final class MockWebhook implements AutoCloseable {
    /** Those that it answered with success, in order. */
    final List<JsonNode> taken = new CopyOnWriteArrayList<>();

    volatile int status = 204;
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

    MockWebhook() throws IOException {
        server.createContext("/hook", exchange -> {
            try (exchange) {
                int answer = status;
                JsonNode alert =
                        ApiClient.json(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
                if (answer == 204) {
                    taken.add(alert);
                }
                exchange.sendResponseHeaders(answer, -1);
            }
        });
        server.start();
    }

    String setting() {
        return "ballast.monitors.webhook=" + new ApiClient(server.getAddress().getPort()).url() + "/hook";
    }

    /** Whether each of a monitor's ruin alerts was raised or cleared, with repeats left out. */
    List<String> ruinStates(String monitor) {
        return taken.stream()
                .filter(alert -> alert.get("monitor").asText().equals(monitor)
                        && alert.get("kind").asText().equals("ruin"))
                .distinct()
                .map(alert -> alert.get("state").asText())
                .toList();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}

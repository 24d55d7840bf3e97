package org.ballast.cli.remote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.ballast.cli.common.CommandFailure;
import org.ballast.cli.common.ProgressBar;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.StudyBundle;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command's side of the routes, against a server that answers from a script. */
class RemoteRunTest {
    private static final StudyBundle BUNDLE = new StudyBundle("s.yaml", new byte[0], Map.of());
    private static final Answer ACCEPTED = new Answer(201, "{'id': 'a'}");

    private record Answer(int status, String body) {}

    private final Queue<Answer> script = new ArrayDeque<>();
    private final List<String> requests = new ArrayList<>();
    private HttpServer server;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                requests.add(exchange.getRequestMethod() + " " + exchange.getRequestURI());
                Answer answer = script.remove();
                exchange.sendResponseHeaders(answer.status(), 0);
                exchange.getResponseBody()
                        .write(answer.body().replace('\'', '"').getBytes(UTF_8));
            }
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private Map<String, byte[]> run(Answer... answers) {
        script.addAll(List.of(answers));
        URI address = URI.create("http://localhost:" + server.getAddress().getPort() + "/");
        return new RemoteRun(address).run(BUNDLE, new ProgressBar(new PrintWriter(Writer.nullWriter()), false));
    }

    private static Answer event(String status) {
        return new Answer(200, "data:" + status + "\n\n");
    }

    @Test
    void followsAgainWhenTheEventsBreakOffAndDownloadsEveryFile() {
        Map<String, byte[]> files = run(
                ACCEPTED,
                event("{'state': 'running'}"),
                event("{'state': 'done', 'files': ['z.json', 'new.xlsx']}"),
                new Answer(200, "one"),
                new Answer(200, "two"));

        assertThat(files.keySet()).containsExactly("z.json", "new.xlsx");
        assertThat(files.get("new.xlsx")).asString(UTF_8).isEqualTo("two");
        assertThat(requests)
                .containsExactly(
                        "POST /api/studies",
                        "GET /api/studies/a/events",
                        "GET /api/studies/a/events",
                        "GET /api/studies/a/files/z.json",
                        "GET /api/studies/a/files/new.xlsx");
    }

    @Test
    void aRefusedStudyIsBadInput() {
        assertThatThrownBy(
                        () -> run(new Answer(422, "{'faults': [{'file': 't.xml', 'line': 4, 'message': 'mend it'}]}")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessage("t.xml, line 4: mend it");
        assertThatThrownBy(() -> run(new Answer(413, "{'detail': 'too large'}")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessage("s.yaml: too large");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'state': 'failed', 'failure': {'reason': 'no memory', 'bad_input': false}} | failed on the server: no memory
            {'state': 'cancelled'}                                                      | was cancelled
            {'state': 'done', 'files': ['../result.json']}                              | not a plain name
            """)
    void anyOtherEndIsAFailure(String status, String message) {
        assertThatThrownBy(() -> run(ACCEPTED, event(status)))
                .isInstanceOf(CommandFailure.class)
                .hasMessageContaining(message);
    }

    @Test
    void aWrongAddressSaysSo() {
        assertThatThrownBy(() -> run(new Answer(200, "<html>")))
                .hasMessageContaining("check that it is a Ballast server");
        assertThatThrownBy(() -> new RemoteRun(URI.create("localhost:8080"))).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> run(new Answer(502, "\n"))).hasMessageContaining("answered 502");
        assertThatThrownBy(() -> new RemoteRun(URI.create("http://localhost:80800")))
                .isInstanceOf(InvalidInputException.class);
        server.stop(0);
        assertThatThrownBy(this::run).isInstanceOf(CommandFailure.class).hasMessageContaining("./ballast serve");
    }
}

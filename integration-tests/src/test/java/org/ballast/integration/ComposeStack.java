package org.ballast.integration;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.ballast.standalone.Loopback;
import org.yaml.snakeyaml.Yaml;

/** The services that docker-compose.yml builds, as processes with its environment. Only their addresses differ. */
final class ComposeStack implements AutoCloseable {
    static final String WRITE_TOKEN = "a-token-that-writes";
    static final String READ_TOKEN = "a-token-that-reads";
    private static final Map<String, String> VARIABLES =
            Map.of("BALLAST_TOKEN", WRITE_TOKEN, "BALLAST_READ_TOKEN", READ_TOKEN);
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+):-}");

    final Map<String, ServiceProcess> services = new LinkedHashMap<>();
    private final TestBroker broker = TestBroker.start(JvmProcess.scratch("kafka"));

    ComposeStack() throws IOException {
        for (Map.Entry<String, JsonNode> service :
                yaml("docker-compose.yml").get("services").properties()) {
            if (service.getValue().has("build")) {
                ApiClient api = new ApiClient(Loopback.freePort());
                Map<String, String> environment = environment(service.getKey());
                assertThat(environment)
                        .containsEntry("KAFKA_BOOTSTRAP_SERVERS", "kafka:9092")
                        .containsEntry("QUARKUS_HTTP_HOST", "0.0.0.0");
                environment.put("KAFKA_BOOTSTRAP_SERVERS", broker.address());
                environment.put("QUARKUS_HTTP_HOST", Loopback.HOST);
                environment.put("QUARKUS_HTTP_PORT", Integer.toString(api.port()));
                services.put(
                        service.getKey(),
                        new ServiceProcess(
                                service.getValue().at("/build/args/SERVICE").asText(), api, environment));
            }
        }
    }

    /** A file of the repository, with its anchors resolved. */
    static JsonNode yaml(String path) throws IOException {
        return new ObjectMapper().valueToTree(new Yaml().load(Files.readString(JvmProcess.HOME.resolve(path))));
    }

    static Map<String, String> environment(String service) throws IOException {
        Map<String, String> environment = new LinkedHashMap<>();
        yaml("docker-compose.yml")
                .at("/services/" + service + "/environment")
                .forEachEntry((name, value) -> environment.put(
                        name,
                        VARIABLE.matcher(value.asText())
                                .replaceAll(found -> VARIABLES.getOrDefault(found.group(1), ""))));
        return environment;
    }

    /** Returns the reporter, once all are ready. */
    ApiClient up() throws IOException {
        for (ServiceProcess service : services.values()) {
            service.start();
        }
        services.values().forEach(ServiceProcess::awaitReady);
        return services.get("reporter").api;
    }

    @Override
    public void close() {
        services.values().forEach(ServiceProcess::kill);
        broker.close();
    }
}

package org.ballast.integration;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import kafka.server.KafkaConfig;
import org.junit.jupiter.api.Test;

class ComposeIT {
    @Test
    void theJarsRunAStudyWithTheEnvironmentOfTheComposeFile() throws Exception {
        try (ComposeStack compose = new ComposeStack()) {
            ApiClient reporter = compose.up();

            String id = reporter.as(ComposeStack.WRITE_TOKEN).submit(SampleStudies.SMALL);
            assertThat(reporter.as(ComposeStack.READ_TOKEN).result(id))
                    .isEqualTo(SampleStudies.localResult(SampleStudies.SMALL));
            assertThat(reporter.get(id, "").statusCode()).isEqualTo(401);
            for (Map.Entry<String, ServiceProcess> service : compose.services.entrySet()) {
                assertThat(ComposeStack.yaml("docker-compose.yml")
                                .at("/services/" + service.getKey() + "/healthcheck/test"))
                        .map(JsonNode::asText)
                        .startsWith("CMD", "bash", "/opt/ballast/ready");
                assertThat(healthCheck(service.getValue())).isZero();
            }
            compose.services.get("optimizer").kill();
            assertThat(healthCheck(compose.services.get("optimizer"))).isNotZero();
        }
    }

    private static int healthCheck(ServiceProcess service) throws Exception {
        return new ProcessBuilder(
                        "bash",
                        JvmProcess.HOME.resolve("deploy/ready").toString(),
                        Integer.toString(service.api.port()))
                .start()
                .waitFor();
    }

    @Test
    void kafkaKnowsAndAcceptsTheBrokersSettings() throws Exception {
        Properties settings = new Properties();
        ComposeStack.environment("kafka")
                .forEach((name, value) -> settings.setProperty(
                        name.replaceFirst("^KAFKA_", "").replace('_', '.').toLowerCase(Locale.ROOT), value));

        assertThat(KafkaConfig.fromProps(settings, false).values().keySet())
                .containsAll(settings.stringPropertyNames());
    }
}

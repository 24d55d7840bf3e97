package org.ballast.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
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
        }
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

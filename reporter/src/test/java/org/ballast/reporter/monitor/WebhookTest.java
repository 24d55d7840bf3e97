package org.ballast.reporter.monitor;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.runtime.configuration.ConfigurationException;
import org.junit.jupiter.api.Test;

class WebhookTest {
    @Test
    void aBadAddressIsAFaultOfTheSettingsAndIsNotShown() {
        assertThatThrownBy(() -> Webhook.target("hooks.example/secret"))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContaining("ballast.monitors.webhook")
                .hasMessageNotContaining("secret")
                .hasNoCause();
    }
}

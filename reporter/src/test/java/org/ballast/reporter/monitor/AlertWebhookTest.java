package org.ballast.reporter.monitor;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.runtime.configuration.ConfigurationException;
import org.junit.jupiter.api.Test;

class AlertWebhookTest {
    @Test
    void aBadAddressIsAFaultOfTheSettingsAndIsNotShown() {
        assertThatThrownBy(() -> AlertWebhook.target("hooks.example/secret"))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageContaining("ballast.monitors.webhook")
                .hasMessageNotContaining("secret")
                .hasNoCause();
    }
}

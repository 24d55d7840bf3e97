package org.ballast.messaging.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Map;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.junit.jupiter.api.Test;

class BrokerHealthTest {
    @Test
    void aServiceIsNotReadyWhileItsBrokerIsSilent() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            KafkaClients clients = new KafkaClients(Map.of("bootstrap.servers", "localhost:" + silent.getLocalPort()));
            TopicPartitions partitions = new TopicPartitions(clients);
            BrokerHealth health = new BrokerHealth(clients, partitions, new TopicSetup(clients, partitions, null));
            assertThat(health.call().getStatus()).isEqualTo(HealthCheckResponse.Status.DOWN);
            clients.close();
        }
    }
}

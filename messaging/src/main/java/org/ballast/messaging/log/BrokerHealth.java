package org.ballast.messaging.log;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** A service is ready while its broker answers. Quarkus's own check takes a minute to say that it does not. */
@Readiness
@Singleton
final class BrokerHealth implements HealthCheck {
    private static final String NAME = "Kafka connection";
    private static final int TIMEOUT_MILLIS = 2000;

    private final Admin admin;

    BrokerHealth(KafkaClients clients) {
        admin = clients.admin();
    }

    @Override
    public HealthCheckResponse call() {
        boolean reachable = admin.describeCluster(new DescribeClusterOptions().timeoutMs(TIMEOUT_MILLIS))
                .nodes()
                .toCompletionStage()
                .handle((nodes, failure) -> failure == null)
                .toCompletableFuture()
                .join();
        return HealthCheckResponse.named(NAME).status(reachable).build();
    }

    @PreDestroy
    void close() {
        admin.close(Duration.ZERO);
    }
}

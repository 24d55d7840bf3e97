package org.ballast.messaging.log;

import static org.ballast.messaging.log.KafkaClients.await;

import io.quarkus.arc.DefaultBean;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.Node;

/** The room on the fullest disk of any broker, if they tell this user. Only a service that wants it asks them. */
@DefaultBean
@Singleton
final class BrokerFreeSpace implements FreeSpace {
    private static final int INTERVAL_SECONDS = 5;

    private final ScheduledExecutorService thread = DaemonThreads.scheduler("ballast-free-space");
    private volatile long bytes = Long.MAX_VALUE;

    @SuppressWarnings("FutureReturnValueIgnored") // Each measurement catches its own failures.
    BrokerFreeSpace(KafkaClients clients) {
        thread.scheduleWithFixedDelay(() -> bytes = measure(clients), 0, INTERVAL_SECONDS, TimeUnit.SECONDS);
    }

    private static long measure(KafkaClients clients) {
        try {
            Admin admin = clients.admin();
            List<Integer> brokers = await(admin.describeCluster().nodes()).stream()
                    .map(Node::id)
                    .toList();
            return await(admin.describeLogDirs(brokers).allDescriptions()).values().stream()
                    .flatMap(directories -> directories.values().stream())
                    .flatMapToLong(directory -> directory.usableBytes().stream())
                    .min()
                    .orElse(Long.MAX_VALUE);
        } catch (ExecutionException | RuntimeException unknown) {
            return Long.MAX_VALUE;
        }
    }

    @Override
    public long bytes() {
        return bytes;
    }

    @PreDestroy
    void stop() {
        thread.shutdownNow();
    }
}

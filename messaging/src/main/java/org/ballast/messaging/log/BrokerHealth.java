package org.ballast.messaging.log;

import static org.ballast.messaging.log.KafkaClients.await;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.DescribeLogDirsOptions;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.Node;
import org.apache.kafka.common.TopicPartitionInfo;
import org.apache.kafka.common.errors.RetriableException;
import org.ballast.messaging.Topic;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Readiness;

/** A service is ready while Kafka could acknowledge a record on every partition. */
@Readiness
@Singleton
public final class BrokerHealth implements HealthCheck {
    private static final String NAME = "Kafka connection";
    private static final int TIMEOUT_MILLIS = 2000;

    private final KafkaClients clients;
    private final TopicPartitions partitions;
    private final TopicSetup setup;

    BrokerHealth(KafkaClients clients, TopicPartitions partitions, TopicSetup setup) {
        this.clients = clients;
        this.partitions = partitions;
        this.setup = setup;
    }

    @Override
    public HealthCheckResponse call() {
        HealthCheckResponseBuilder response = HealthCheckResponse.named(NAME).up();
        problem().ifPresent(reason -> response.down().withData("reason", reason));
        return response.build();
    }

    /** Why a record could not be written now, if there is a reason. */
    public Optional<String> problem() {
        Collection<TopicDescription> topics;
        try {
            topics = await(partitions.describe(List.of(Topic.values()), TIMEOUT_MILLIS), TIMEOUT_MILLIS)
                    .values();
        } catch (ExecutionException | BrokerUnavailableException e) {
            return Optional.of("no broker describes the topics");
        }
        Set<Integer> inSync = new TreeSet<>();
        for (TopicDescription topic : topics) {
            for (TopicPartitionInfo partition : topic.partitions()) {
                if (partition.leader() == null
                        || partition.leader().isEmpty()
                        || partition.isr().size() < setup.minInSync(topic.name())) {
                    return Optional.of(topic.name() + "-" + partition.partition() + " has too few replicas in sync");
                }
                partition.isr().stream().map(Node::id).forEach(inSync::add);
            }
        }
        return silentBroker(inSync).map(id -> "broker " + id + " does not answer");
    }

    /** Once the controllers have lost their quorum, the metadata goes on listing dead brokers, so each is asked. */
    private Optional<Integer> silentBroker(Set<Integer> brokers) {
        return clients
                .admin()
                .describeLogDirs(brokers, new DescribeLogDirsOptions().timeoutMs(TIMEOUT_MILLIS))
                .descriptions()
                .entrySet()
                .stream()
                .filter(broker -> !answers(broker.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** A refusal is an answer too. */
    private static boolean answers(KafkaFuture<?> request) {
        try {
            await(request);
            return true;
        } catch (ExecutionException e) {
            return !(e.getCause() instanceof RetriableException);
        }
    }
}

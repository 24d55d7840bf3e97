package org.ballast.messaging.log;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.ballast.messaging.LogPosition;
import org.ballast.messaging.StudyMessage;
import org.ballast.messaging.Topic;

/** Makes the readers that run on threads of their own, and closes them when the service stops. */
@Singleton
public final class Subscriptions {
    private final KafkaClients clients;
    private final TopicPartitions partitions;
    private final TopicSetup setup;
    private final LogReader log;
    private final List<TopicFollower> followers = new CopyOnWriteArrayList<>();
    /** Unlike the followers, these are not needed by work that is finishing. */
    private final List<ConsumerThread> readers = new CopyOnWriteArrayList<>();

    Subscriptions(KafkaClients clients, TopicPartitions partitions, TopicSetup setup, LogReader log) {
        this.clients = clients;
        this.partitions = partitions;
        this.setup = setup;
        this.log = log;
    }

    /**
     * A follower, yet to be started, of a compacted topic of messages.
     *
     * @param written is given each message and its position
     * @param erased is given the study and the key of each tombstone
     */
    public <M extends StudyMessage> TopicFollower follower(
            Topic topic, Class<M> kind, BiConsumer<M, LogPosition> written, BiConsumer<String, String> erased) {
        return follower(topic, record -> {
            if (record.value() == null) {
                ChunkedMessage.study(record).ifPresent(study -> erased.accept(study, record.key()));
            } else if (ChunkedMessage.isLastChunk(record)) {
                log.open(record, kind).ifPresent(message -> written.accept(message, ChunkedMessage.positionOf(record)));
            }
        });
    }

    /** The same for a topic of plain records. */
    public TopicFollower follower(Topic topic, Consumer<ConsumerRecord<String, byte[]>> handler) {
        TopicFollower follower = new TopicFollower(topic, handler, log, clients, partitions, setup);
        followers.add(follower);
        return follower;
    }

    /** Brings every follower up to date, and names a record that one could not read, if its copy lacks any. */
    public Optional<String> catchUpAndFindSkipped() {
        followers.forEach(TopicFollower::catchUp);
        return followers.stream()
                .flatMap(follower -> follower.skipped().stream())
                .findFirst();
    }

    /** Passes on every record that is written to one partition of each of these topics after the call. */
    public void tail(Map<Topic, Integer> chosen, Consumer<ConsumerRecord<String, byte[]>> handler) {
        List<TopicPartition> wanted = chosen.entrySet().stream()
                .map(each -> new TopicPartition(each.getKey().kafkaName(), each.getValue()))
                .toList();
        setup.whenBrokerAnswers(() -> start(new PartitionTail(clients, log.ends(wanted), handler)));
    }

    /** Shares a topic's records with the other members of a group, from where the group has got to. */
    public void join(Topic topic, String group, RecordHandler handler) {
        start(new GroupReader(clients, topic, group, handler));
    }

    private void start(ConsumerThread reader) {
        readers.add(reader);
        reader.startThread();
    }

    void stop(@Observes ShutdownEvent event) throws InterruptedException {
        readers.forEach(ConsumerThread::close);
        for (ConsumerThread reader : readers) {
            reader.awaitClosed();
        }
    }

    @PreDestroy
    void close() {
        followers.forEach(ConsumerThread::close);
    }
}

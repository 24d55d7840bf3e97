package org.ballast.reporter.cleanup;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.ballast.messaging.Topic;
import org.ballast.messaging.log.ChunkedMessage;
import org.ballast.messaging.log.DaemonThreads;
import org.ballast.messaging.log.LogReader;
import org.ballast.messaging.log.MessagePublisher;
import org.ballast.messaging.log.Subscriptions;
import org.ballast.messaging.log.TopicSettings;
import org.ballast.reporter.StudyIndex;
import org.ballast.reporter.monitor.LeaderElection;
import org.jboss.logging.Logger;

/** At intervals, the leader forgets the studies that were deleted long ago, and has erased records leave the disk. */
@Singleton
final class CompactionSchedule {
    private static final Logger LOG = Logger.getLogger(CompactionSchedule.class);
    private static final String MARKER = "segment-marker";
    /** The first may fall in a segment that is too young to close. The second, an interval later, cannot. */
    private static final int MARKERS_AFTER_A_CHANGE = 2;

    /** A partition's end when it was last seen, and how many markers it is yet to be given. */
    private record Seen(long end, int markersDue) {}

    private final ScheduledExecutorService thread = DaemonThreads.scheduler("ballast-compaction");
    private final Map<TopicPartition, Seen> seen = new HashMap<>();
    private final LogReader log;
    private final Subscriptions subscriptions;
    private final MessagePublisher publisher;
    private final StudyIndex index;

    private final LeaderElection election;
    private final CleanupSettings settings;

    CompactionSchedule(
            LogReader log,
            Subscriptions subscriptions,
            MessagePublisher publisher,
            StudyIndex index,
            @Identifier("monitor-duty") LeaderElection election,
            CleanupSettings settings) {
        this.log = log;
        this.subscriptions = subscriptions;
        this.publisher = publisher;
        this.index = index;

        this.election = election;
        this.settings = settings;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Each pass catches its own failures.
    void start(@Observes StartupEvent event, TopicSettings topics) {
        long interval = topics.compactAfter().plusSeconds(1).toMillis();
        thread.scheduleWithFixedDelay(this::pass, Math.min(interval, 30_000), interval, TimeUnit.MILLISECONDS);
    }

    void stop(@Observes @Priority(0) ShutdownEvent event) {
        thread.shutdownNow();
    }

    private void pass() {
        try {
            if (election.isLeader()) {
                forgetDeletedStudies();
                Arrays.stream(Topic.values())
                        .filter(topic -> topic.retention() == Topic.Retention.COMPACTED)
                        .forEach(this::closeIdleSegments);
            }
        } catch (RuntimeException e) {
            if (!thread.isShutdown()) {
                LOG.warnf("Cannot clean up, and will try again: %s", e.getMessage());
            }
        }
    }

    private void forgetDeletedStudies() {
        // By key, the records of control that are not erased, in order.
        Map<String, ConsumerRecord<String, byte[]>> live = new LinkedHashMap<>();
        log.readAll(
                Topic.CONTROL,
                record -> ChunkedMessage.study(record)
                        .filter(study -> index.peek(study).isEmpty())
                        .ifPresent(study ->
                                live.compute(record.key(), (key, earlier) -> record.value() == null ? null : record)));
        if (subscriptions.catchUpAndFindSkipped().isEmpty()) {
            live.values().stream()
                    .collect(Collectors.groupingBy(
                            record -> ChunkedMessage.study(record).orElseThrow()))
                    .forEach(this::forgetIfDue);
        }
    }

    private void forgetIfDue(String study, List<ConsumerRecord<String, byte[]>> records) {
        ConsumerRecord<String, byte[]> last = records.get(records.size() - 1);
        if (Instant.ofEpochMilli(last.timestamp()).plus(settings.forgetAfter()).isBefore(Instant.now())
                && index.peek(study).isEmpty()) {
            // A deletion that was cut short has left its submission, which would bring the study back.
            index.submissions(study).forEach(publisher::erase);
            publisher.eraseKeys(
                    Topic.CONTROL,
                    last.partition(),
                    records.stream().map(ConsumerRecord::key).toList());
        }
    }

    /** Kafka compacts only closed segments, and closes one only when a record arrives after its time is up. */
    private void closeIdleSegments(Topic topic) {
        log.ends(topic).forEach((partition, end) -> {
            Seen before = seen.getOrDefault(partition, new Seen(0, 0));
            int due = end == before.end() ? before.markersDue() : MARKERS_AFTER_A_CHANGE;
            if (due > 0) {
                publisher.eraseKeys(topic, partition.partition(), List.of(MARKER));
                seen.put(partition, new Seen(end + 1, due - 1));
            }
        });
    }
}

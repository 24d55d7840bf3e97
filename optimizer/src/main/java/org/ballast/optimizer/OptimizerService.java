package org.ballast.optimizer;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.annotations.Blocking;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.ballast.messaging.StudyQueue;
import org.ballast.messaging.Submission;
import org.ballast.messaging.WorkerReply;
import org.ballast.messaging.log.ChunkedMessage;
import org.ballast.messaging.log.StartupPriority;
import org.ballast.messaging.log.Subscriptions;
import org.ballast.messaging.log.TopicPartitions;
import org.ballast.messaging.service.MessageProcessor;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/**
 * Runs the studies of this instance's partitions, each on a thread of its own, and passes them their replies.
 *
 * <p>A submission is not acknowledged until its search is over. So after a crash or a rebalance Kafka delivers it again,
 * to whichever instance then has its partition.
 */
@Singleton
@Identifier("optimizer")
final class OptimizerService implements KafkaConsumerRebalanceListener {
    private record QueuedSearch(Message<byte[]> submission, BlockingQueue<WorkerReply> replies, FutureTask<?> search)
            implements Runnable {
        ConsumerRecord<String, byte[]> record() {
            return MessageProcessor.record(submission);
        }

        @Override
        public void run() {
            search.run();
        }
    }

    /** Partitions are read in no particular order, so arrival says little. */
    private static final Comparator<Runnable> OLDEST_FIRST =
            Comparator.comparingLong(task -> ((QueuedSearch) task).record().timestamp());

    private final MessageProcessor processor;
    private final SearchRunner runner;
    private final Map<StudyQueue, ExecutorService> threads = new EnumMap<>(StudyQueue.class);
    private final Map<String, QueuedSearch> runs = new ConcurrentHashMap<>();
    private volatile ReplyPartitions replyTo = new ReplyPartitions(0, 0);

    OptimizerService(
            MessageProcessor processor, SearchRunner runner, OptimizerSettings settings, MeterRegistry meters) {
        this.processor = processor;
        this.runner = runner;
        for (StudyQueue queue : StudyQueue.values()) {
            threads.put(
                    queue,
                    new ThreadPoolExecutor(
                            settings.studies(),
                            settings.studies(),
                            0,
                            TimeUnit.SECONDS,
                            new PriorityBlockingQueue<>(1, OLDEST_FIRST),
                            task -> new Thread(task, "ballast-search")));
        }
        Gauge.builder("ballast.searches", runs, Map::size).register(meters);
    }

    void listen(
            @Observes @Priority(StartupPriority.FOLLOWERS) StartupEvent event,
            TopicPartitions partitions,
            Subscriptions subscriptions) {
        replyTo = ReplyPartitions.choose(partitions);
        subscriptions.tail(
                replyTo.byTopic(),
                record -> ChunkedMessage.study(record)
                        .map(runs::get)
                        .ifPresent(run -> processor.process(record, WorkerReply.class, run.replies()::add)));
    }

    @Incoming("optimizer")
    @Blocking
    CompletionStage<Void> receive(Message<byte[]> delivery) {
        ConsumerRecord<String, byte[]> record = MessageProcessor.record(delivery);
        String study =
                ChunkedMessage.study(record).orElseGet(() -> UUID.randomUUID().toString());
        BlockingQueue<WorkerReply> replies = new LinkedBlockingQueue<>();
        QueuedSearch search = new QueuedSearch(delivery, replies, new FutureTask<>(() -> {
            try {
                return processor.handle(
                        delivery, Submission.class, submission -> runner.search(submission, replyTo, replies));
            } finally {
                runs.computeIfPresent(study, (id, run) -> run.submission().equals(delivery) ? null : run);
            }
        }));
        QueuedSearch superseded = runs.put(study, search);
        if (superseded != null) {
            superseded.search().cancel(true);
            // A second record for the study now stands for it. The same record, delivered again, must stay open.
            if (superseded.record().offset() != record.offset()
                    || superseded.record().partition() != record.partition()) {
                superseded.submission().ack();
            }
        }
        StudyQueue queue = MessageProcessor.peek(delivery, Submission.class)
                .map(Submission::queue)
                .orElse(StudyQueue.SMALL);
        requireNonNull(threads.get(queue)).execute(search);
        return CompletableFuture.completedFuture(null);
    }

    /** Revocation is eager: every partition goes, and those that come back are read from their committed offsets. */
    @Override
    public void onPartitionsRevoked(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        runs.forEach((study, run) -> {
            run.search().cancel(true);
            runs.remove(study, run);
        });
    }

    void stop(@Observes ShutdownEvent event) {
        threads.values().forEach(ExecutorService::shutdownNow);
    }
}

package org.ballast.optimizer;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.annotations.Blocking;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.ballast.messaging.Submission;
import org.ballast.messaging.Topic;
import org.ballast.messaging.WorkerReply;
import org.ballast.messaging.log.ChunkedMessage;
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
    private record RunningSearch(Message<byte[]> submission, BlockingQueue<WorkerReply> replies, Future<?> search) {
        ConsumerRecord<String, byte[]> record() {
            return MessageProcessor.record(submission);
        }
    }

    private final MessageProcessor processor;
    private final SearchRunner runner;
    private final ExecutorService threads;
    private final Map<String, RunningSearch> runs = new ConcurrentHashMap<>();

    OptimizerService(
            MessageProcessor processor, SearchRunner runner, OptimizerSettings settings, MeterRegistry meters) {
        this.processor = processor;
        this.runner = runner;
        threads = Executors.newFixedThreadPool(settings.studies(), task -> new Thread(task, "ballast-search"));
        Gauge.builder("ballast.searches", runs, Map::size).register(meters);
    }

    @Incoming("optimizer")
    @Blocking
    CompletionStage<Void> receive(Message<byte[]> delivery) {
        ConsumerRecord<String, byte[]> record = MessageProcessor.record(delivery);
        if (Topic.named(record.topic()) != Topic.STUDIES) {
            return processor.handle(delivery, WorkerReply.class, this::routeReply);
        }
        start(ChunkedMessage.study(record).orElseGet(() -> UUID.randomUUID().toString()), delivery);
        return CompletableFuture.completedFuture(null);
    }

    private void routeReply(WorkerReply reply) {
        RunningSearch run = runs.get(reply.study());
        if (run != null) {
            run.replies().add(reply);
        }
    }

    private void start(String study, Message<byte[]> delivery) {
        BlockingQueue<WorkerReply> replies = new LinkedBlockingQueue<>();
        FutureTask<?> search = new FutureTask<>(() -> {
            try {
                return processor.handle(delivery, Submission.class, submission -> runner.search(submission, replies));
            } finally {
                runs.computeIfPresent(study, (id, run) -> run.submission().equals(delivery) ? null : run);
            }
        });
        RunningSearch superseded = runs.put(study, new RunningSearch(delivery, replies, search));
        if (superseded != null) {
            superseded.search().cancel(true);
            // A second record for the study now stands for it. The same record, delivered again, must stay open.
            if (superseded.record().offset()
                    != MessageProcessor.record(delivery).offset()) {
                superseded.submission().ack();
            }
        }
        threads.execute(search);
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
        threads.shutdownNow();
    }
}

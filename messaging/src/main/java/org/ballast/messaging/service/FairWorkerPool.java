package org.ballast.messaging.service;

import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.enterprise.event.Observes;
import java.util.Collection;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.kafka.common.TopicPartition;
import org.ballast.messaging.StudyMessage;
import org.ballast.messaging.log.ChunkedMessage;
import org.eclipse.microprofile.reactive.messaging.Message;

/**
 * A service whose threads handle one channel's messages, taking the studies in turn.
 *
 * <p>A partition is first in, first out, so messages are read well ahead and put in order here. That also keeps the
 * consumer polling, however long one of them takes.
 */
public abstract class FairWorkerPool implements KafkaConsumerRebalanceListener {
    /** The blocks that several large studies may ask for at once. Past it, the rest wait in the log. */
    private static final int READ_AHEAD = 16_384;

    private final FairQueue<Runnable> queue = new FairQueue<>(READ_AHEAD);
    private final MessageProcessor processor;
    private final WorkerPoolSettings settings;
    private final ExecutorService threads;

    protected FairWorkerPool(MessageProcessor processor, WorkerPoolSettings settings) {
        this.processor = processor;
        this.settings = settings;
        threads = Executors.newFixedThreadPool(settings.threads(), task -> {
            Thread thread = new Thread(task, "ballast-crew");
            thread.setDaemon(true);
            return thread;
        });
        for (int i = 0; i < settings.threads(); i++) {
            threads.execute(this::work);
        }
    }

    /** Returns once the message is in the queue. The {@link MessageProcessor} acknowledges it after its turn. */
    protected <M extends StudyMessage> CompletionStage<Void> handle(
            Message<byte[]> delivery, Class<M> kind, Consumer<M> handler) {
        try {
            queue.put(
                    ChunkedMessage.study(MessageProcessor.record(delivery)).orElse(""),
                    () -> processor.handle(delivery, kind, handler));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return CompletableFuture.completedFuture(null);
    }

    private void work() {
        try {
            for (Optional<Runnable> next = queue.take(); next.isPresent(); next = queue.take()) {
                next.get().run();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Revocation is eager: every partition goes, and whoever gets one reads its waiting messages again. */
    @Override
    public void onPartitionsRevoked(
            org.apache.kafka.clients.consumer.Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        queue.clear();
    }

    /** Finishes the running messages while the channels are still open, and leaves the rest to another instance. */
    public void stop(@Observes ShutdownEvent event) throws InterruptedException {
        queue.close();
        threads.shutdown();
        if (!threads.awaitTermination(settings.stopWait().toMillis(), TimeUnit.MILLISECONDS)) {
            threads.shutdownNow();
        }
    }
}

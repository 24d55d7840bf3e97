package org.ballast.messaging.service;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.enterprise.event.Observes;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.ballast.messaging.WorkerRequest;
import org.ballast.messaging.log.ChunkedMessage;
import org.ballast.messaging.log.DaemonThreads;
import org.eclipse.microprofile.reactive.messaging.Message;

/**
 * A service whose threads handle one channel's requests, taking the studies in turn.
 *
 * <p>A partition is first in, first out, so messages are read well ahead and put in order here. That also keeps the
 * consumer polling, however long one of them takes. Small studies have threads of their own: one of many short rounds
 * would otherwise wait out a long item in each.
 */
public abstract class FairWorkerPool implements KafkaConsumerRebalanceListener {
    /** The blocks that several large studies may ask for at once. Past it, the rest wait in the log. */
    private static final int READ_AHEAD = 16_384;

    /** A request that is sent again has the same partition and bytes. */
    private record Content(int partition, String bytes) {}

    private final FairQueue<Runnable> small = new FairQueue<>(READ_AHEAD);
    private final FairQueue<Runnable> others = new FairQueue<>(READ_AHEAD);
    /** The offset of each request that is waiting or running. */
    private final Map<Content, Long> pending = new ConcurrentHashMap<>();

    private final MessageProcessor processor;
    private final WorkerPoolSettings settings;
    private final ExecutorService threads = Executors.newCachedThreadPool(DaemonThreads.named("ballast-worker"));

    protected FairWorkerPool(MessageProcessor processor, WorkerPoolSettings settings) {
        this.processor = processor;
        this.settings = settings;
        for (int i = 0; i < settings.threads(); i++) {
            threads.execute(() -> work(small));
            threads.execute(() -> work(others));
        }
    }

    /** Returns once the message is in a queue. The {@link MessageProcessor} acknowledges it after its turn. */
    protected <M extends WorkerRequest> CompletionStage<Void> handle(
            Message<byte[]> delivery, Class<M> kind, Consumer<M> handler) {
        ConsumerRecord<String, byte[]> record = MessageProcessor.record(delivery);
        Optional<M> request = MessageProcessor.peek(delivery, kind);
        Content content =
                new Content(record.partition(), request.isPresent() ? new String(record.value(), ISO_8859_1) : "");
        // The first copy will be answered, and no offset past it is committed until then.
        if (request.isPresent() && pending.merge(content, record.offset(), Math::min) < record.offset()) {
            return delivery.ack();
        }
        try {
            (request.filter(WorkerRequest::small).isPresent() ? small : others)
                    .put(ChunkedMessage.study(record).orElse(""), () -> {
                        processor.handle(delivery, kind, handler);
                        pending.remove(content);
                    });
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return CompletableFuture.completedFuture(null);
    }

    private static void work(FairQueue<Runnable> queue) {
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
        small.clear();
        others.clear();
        pending.clear();
    }

    /** Finishes the running messages while the channels are still open, and leaves the rest to another instance. */
    public void stop(@Observes ShutdownEvent event) throws InterruptedException {
        small.close();
        others.close();
        threads.shutdown();
        if (!threads.awaitTermination(settings.stopWait().toMillis(), TimeUnit.MILLISECONDS)) {
            threads.shutdownNow();
        }
    }
}

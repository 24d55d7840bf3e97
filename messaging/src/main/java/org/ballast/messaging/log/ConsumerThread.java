package org.ballast.messaging.log;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A thread that polls one consumer until it is closed, and outlasts any fault of the broker. */
abstract class ConsumerThread {
    static final Duration POLL_TIMEOUT = Duration.ofSeconds(1);
    private static final Logger LOG = Logger.getLogger(ConsumerThread.class);

    private final Thread thread;
    private final Supplier<KafkaConsumer<String, byte[]>> constructor;
    private volatile @Nullable KafkaConsumer<String, byte[]> consumer;
    private volatile boolean closed;

    ConsumerThread(String name, Supplier<KafkaConsumer<String, byte[]>> constructor) {
        this.constructor = constructor;
        thread = DaemonThreads.named(name).newThread(this::run);
    }

    /** Polls once, and deals with the records. */
    abstract void poll(KafkaConsumer<String, byte[]> from);

    final void startThread() {
        thread.start();
    }

    private void run() {
        KafkaConsumer<String, byte[]> own = null;
        while (!closed) {
            try {
                if (own == null) {
                    own = constructor.get();
                    consumer = own;
                }
                poll(own);
            } catch (KafkaException | BrokerUnavailableException e) {
                if (!closed) {
                    LOG.warnf("%s cannot read, and will try again: %s", thread.getName(), e.getMessage());
                    LockSupport.parkNanos(POLL_TIMEOUT.toNanos());
                }
            }
        }
        if (own != null) {
            own.close(CloseOptions.timeout(own.subscription().isEmpty() ? Duration.ZERO : POLL_TIMEOUT));
        }
    }

    final void close() {
        closed = true;
        Optional.ofNullable(consumer).ifPresent(KafkaConsumer::wakeup);
    }

    /** Gives a closed member of a group a moment to leave it, so that its partitions are handed on at once. */
    final void awaitClosed() throws InterruptedException {
        thread.join(2 * POLL_TIMEOUT.toMillis());
    }
}

package org.ballast.engine.work;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.ballast.engine.Require;
import org.ballast.engine.liability.Projection;

/** Does a study's work on threads of this process. */
public final class ThreadEvaluator implements Evaluator, AutoCloseable {
    private final Worker worker;
    private final int threads;
    private final ExecutorService pool;
    private final Map<Span, Projection> cache = new ConcurrentHashMap<>();
    private final AtomicLong room = new AtomicLong(Runtime.getRuntime().maxMemory() / 3);

    public ThreadEvaluator(List<Setup> setups, int threads) {
        worker = new Worker(setups);
        this.threads = (int) Require.between("threads", threads, 1, 1024);
        pool = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "ballast-worker");
            thread.setDaemon(true);
            return thread;
        });
    }

    @Override
    public void evaluate(Round<?> round) {
        keepOnly(round.item(0).scenarios());
        AtomicInteger next = new AtomicInteger();
        Callable<Boolean> drain = () -> {
            try {
                for (int index = next.getAndIncrement(); index < round.size(); index = next.getAndIncrement()) {
                    round.accept(index, worker.answer(round.item(index), this::prepared));
                }
                return true;
            } finally {
                next.set(round.size());
            }
        };
        try {
            for (Future<Boolean> done : pool.invokeAll(Collections.nCopies(threads, drain))) {
                done.get();
            }
        } catch (InterruptedException e) {
            next.set(round.size());
            Thread.currentThread().interrupt();
            throw new CancellationException("the study was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    /** When the cache is full and the work turns to another setup, that setup gets the room. */
    private void keepOnly(Span wanted) {
        if (room.get() <= 0) {
            for (Span block : List.copyOf(cache.keySet())) {
                if (block.setup() != wanted.setup()) {
                    room.addAndGet(requireNonNull(cache.remove(block)).bytes());
                }
            }
        }
    }

    /** Every round passes over all the blocks in order, so it pays to keep the first that fit and evict none. */
    private Projection prepared(Span block) {
        Projection projection = cache.get(block);
        if (projection == null) {
            projection = worker.prepare(block, worker.generate(block));
            if (block.recurs() && room.get() > 0 && cache.putIfAbsent(block, projection) == null) {
                room.addAndGet(-projection.bytes());
            }
        }
        return projection;
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}

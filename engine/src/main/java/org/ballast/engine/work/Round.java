package org.ballast.engine.work;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.stream.DoubleStream;
import org.ballast.engine.Require;
import org.ballast.engine.measure.EvaluationRequest;
import org.ballast.engine.measure.Observer;
import org.ballast.engine.measure.Scoring;
import org.jspecify.annotations.Nullable;

/**
 * A batch of requests about the same scenarios, cut into work items.
 *
 * <p>The cuts depend on the batch alone, and each strategy's answers are merged in the order of their scenarios. So the
 * result has the same bits however many workers answer, in whatever order, and however often. Safe for many threads.
 */
public final class Round<O extends Observer> {
    /** Raised whenever requests or summaries are written differently, so that two layouts are never merged. */
    public static final int LAYOUT = 4;

    private final List<O> observers;
    private final List<Span> segments;
    private final List<double[]> tasks = new ArrayList<>();
    private final int perTask;
    /** For each task, the segment whose answer is to be merged next. */
    private final int[] due;

    private final Map<Integer, double[]> early = new HashMap<>();
    private int merged;

    private Round(
            Scoring scoring,
            Span scenarios,
            List<? extends EvaluationRequest<O>> requests,
            int segmentsWanted,
            int mostPerTask) {
        Require.that(!requests.isEmpty(), "a round must hold a request");
        observers = requests.stream().map(request -> request.open(scoring)).toList();
        long blocks = ceilDiv(scenarios.count(), Span.BLOCK);
        segments = scenarios.split(Span.BLOCK * Math.max(4, Math.min(64, ceilDiv(blocks, segmentsWanted))));
        perTask = (int) ceilDiv(requests.size(), ceilDiv(requests.size(), mostPerTask));
        for (int from = 0; from < requests.size(); from += perTask) {
            List<? extends EvaluationRequest<O>> slice =
                    requests.subList(from, Math.min(from + perTask, requests.size()));
            DoubleStream.Builder task = DoubleStream.builder().add(slice.size());
            slice.forEach(request -> request.write(task));
            tasks.add(task.build().toArray());
        }
        due = new int[tasks.size()];
    }

    /** A round whose answers are a few numbers a strategy, cut finely so that many workers can share it. */
    public static <O extends Observer> Round<O> light(
            Scoring scoring, Span scenarios, List<? extends EvaluationRequest<O>> requests) {
        return new Round<>(scoring, scenarios, requests, 32, 512);
    }

    /** A round whose answers are long, cut coarsely so that fewer of them travel. */
    public static <O extends Observer> Round<O> bulky(
            Scoring scoring, Span scenarios, List<? extends EvaluationRequest<O>> requests, int mostPerTask) {
        return new Round<>(scoring, scenarios, requests, 4, mostPerTask);
    }

    /** The released name of {@link #requests}. */
    public int inquiries() {
        return requests();
    }

    /** The number of strategies asked about. */
    public int requests() {
        return observers.size();
    }

    /** The number of work items. */
    public int size() {
        return segments.size() * tasks.size();
    }

    /** Items that share their scenarios are next to each other. */
    public WorkItem item(int index) {
        return new WorkItem(index, segments.get(index / tasks.size()), tasks.get(index % tasks.size()));
    }

    /** Takes a worker's answer to an item. Returns false, and does nothing, if it has had one. */
    public synchronized boolean accept(int index, double[] answer) {
        int task = Objects.checkIndex(index, size()) % tasks.size();
        if (index / tasks.size() < due[task] || early.putIfAbsent(index, answer) != null) {
            return false;
        }
        for (double[] next = takeDue(task); next != null; next = takeDue(task)) {
            PrimitiveIterator.OfDouble in = Arrays.stream(next).iterator();
            for (int i = task * perTask; i < Math.min((task + 1) * perTask, observers.size()); i++) {
                observers.get(i).absorb(in::nextDouble);
            }
            Require.that(!in.hasNext(), "the answer is longer than its work item allows");
            due[task]++;
            merged++;
        }
        return true;
    }

    private double @Nullable [] takeDue(int task) {
        return early.remove(due[task] * tasks.size() + task);
    }

    /** The number of items answered so far. */
    public synchronized int answered() {
        return merged + early.size();
    }

    public synchronized boolean isComplete() {
        return merged == size();
    }

    /** The answers, in the order of the requests. */
    public synchronized List<O> answers() {
        if (!isComplete()) {
            throw new IllegalStateException("the round still has work out");
        }
        return observers;
    }

    /** The merged answers, to be logged. Given to {@link #restore}, they complete the same round without any work. */
    public synchronized double[] snapshot() {
        return Worker.written(answers());
    }

    /** Completes a round that has accepted nothing, from the snapshot of an equal one. */
    public synchronized void restore(double[] snapshot) {
        Require.that(answered() == 0, "only an untouched round can be restored");
        PrimitiveIterator.OfDouble in = Arrays.stream(snapshot).iterator();
        observers.forEach(observer -> observer.absorb(in::nextDouble));
        Require.that(!in.hasNext(), "the snapshot is of another round");
        Arrays.fill(due, segments.size());
        merged = size();
    }

    /** A hash of what is asked, to tell whether a logged snapshot is of this round. */
    public long fingerprint() {
        long hash = 0;
        for (Span segment : segments) {
            hash = 1_000_003 * hash + Arrays.hashCode(new long[] {segment.setup(), segment.first(), segment.count()});
        }
        for (double[] task : tasks) {
            hash = 1_000_003 * hash + Arrays.hashCode(task);
        }
        return hash;
    }

    private static long ceilDiv(long dividend, long divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}

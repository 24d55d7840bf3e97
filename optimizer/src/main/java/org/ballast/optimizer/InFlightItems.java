package org.ballast.optimizer;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ballast.engine.work.Round;
import org.ballast.engine.work.Span;
import org.ballast.engine.work.WorkItem;
import org.ballast.messaging.LogPosition;
import org.ballast.messaging.Work;
import org.ballast.messaging.WorkerReply;

/** The items of one round that have been admitted and not yet answered, within limits on their number and size. */
final class InFlightItems {
    /** At most so many items, whose blocks take at most so many bytes. One item always fits. */
    record Limits(int items, long bytes) {}

    private final Round<?> round;
    private final Limits limits;
    private final BlockDirectory blocks;
    private final BiFunction<WorkItem, List<LogPosition>, Work> workMessage;
    private final Consumer<Work> post;

    private final Map<Integer, WorkItem> waiting = new TreeMap<>();
    private final Map<Integer, Work> sent = new TreeMap<>();
    private int admitted;

    /**
     * @param workMessage builds the message for an item whose blocks are at the given positions
     */
    InFlightItems(
            Round<?> round,
            Limits limits,
            BlockDirectory blocks,
            BiFunction<WorkItem, List<LogPosition>, Work> workMessage,
            Consumer<Work> post) {
        this.round = round;
        this.limits = limits;
        this.blocks = blocks;
        this.workMessage = workMessage;
        this.post = post;
    }

    /** Admits the items that there is room for, and sends those whose blocks are ready. */
    void advance() {
        while (admitted < round.size() && hasRoomFor(round.item(admitted))) {
            waiting.put(admitted, round.item(admitted));
            admitted++;
        }
        for (WorkItem item : List.copyOf(waiting.values())) {
            blocks.locate(item.scenarios())
                    .map(places -> workMessage.apply(item, places))
                    .ifPresent(work -> {
                        waiting.remove(item.index());
                        sent.put(item.index(), work);
                        post.accept(work);
                    });
        }
    }

    private boolean hasRoomFor(WorkItem next) {
        if (inFlight() == 0 || inFlight() >= limits.items()) {
            return inFlight() == 0;
        }
        long scenarios = Stream.of(
                        waiting.values().stream(), sent.values().stream().map(Work::item), Stream.of(next))
                .flatMap(items -> items.map(WorkItem::scenarios))
                .distinct()
                .mapToLong(Span::count)
                .sum();
        return blocks.fit(scenarios, limits.bytes());
    }

    /** Marks an item as done. False if it is not in flight, as when its answer comes twice. */
    boolean complete(int index) {
        return sent.remove(index) != null || waiting.remove(index) != null;
    }

    /** Requeues an item until its blocks are written again. False if it has been requeued already. */
    boolean requeue(WorkerReply.BlockGone gone) {
        Work work = sent.get(gone.index());
        if (work == null || !work.blocks().contains(gone.place())) {
            return false;
        }
        blocks.forget(work);
        sent.remove(gone.index());
        waiting.put(gone.index(), work.item());
        return true;
    }

    void resend() {
        blocks.resendRequests();
        sent.values().forEach(post);
    }

    int done() {
        return admitted - inFlight();
    }

    private int inFlight() {
        return waiting.size() + sent.size();
    }
}

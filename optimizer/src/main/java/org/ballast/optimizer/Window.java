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
import org.ballast.messaging.Place;
import org.ballast.messaging.Reply;
import org.ballast.messaging.Work;

/** The items of one round that are out: no more than the limits allow, and each until it is done. */
final class Window {
    /** At most so many items, whose blocks take at most so many bytes. One item always fits. */
    record Limits(int items, long bytes) {}

    private final Round<?> round;
    private final Limits limits;
    private final BlockDirectory blocks;
    private final BiFunction<WorkItem, List<Place>, Work> order;
    private final Consumer<Work> post;

    private final Map<Integer, WorkItem> waiting = new TreeMap<>();
    private final Map<Integer, Work> sent = new TreeMap<>();
    private int admitted;

    /**
     * @param order words the message for an item whose blocks lie at the given places
     */
    Window(
            Round<?> round,
            Limits limits,
            BlockDirectory blocks,
            BiFunction<WorkItem, List<Place>, Work> order,
            Consumer<Work> post) {
        this.round = round;
        this.limits = limits;
        this.blocks = blocks;
        this.order = order;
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
                    .map(places -> order.apply(item, places))
                    .ifPresent(work -> {
                        waiting.remove(item.index());
                        sent.put(item.index(), work);
                        post.accept(work);
                    });
        }
    }

    private boolean hasRoomFor(WorkItem next) {
        if (out() == 0 || out() >= limits.items()) {
            return out() == 0;
        }
        long scenarios = Stream.of(
                        waiting.values().stream(), sent.values().stream().map(Work::item), Stream.of(next))
                .flatMap(items -> items.map(WorkItem::scenarios))
                .distinct()
                .mapToLong(Span::count)
                .sum();
        return blocks.fit(scenarios, limits.bytes());
    }

    /** Marks an item as done. False if it is not out, as when its answer comes twice. */
    boolean complete(int index) {
        return sent.remove(index) != null || waiting.remove(index) != null;
    }

    /** Takes an item back until its blocks are written again. False if that has been seen to already. */
    boolean recall(Reply.BlockGone gone) {
        Work work = sent.get(gone.index());
        if (work == null || !work.blocks().contains(gone.place())) {
            return false;
        }
        blocks.forget(work);
        sent.remove(gone.index());
        waiting.put(gone.index(), work.item());
        return true;
    }

    void sendAgain() {
        blocks.askAgain();
        sent.values().forEach(post);
    }

    int done() {
        return admitted - out();
    }

    private int out() {
        return waiting.size() + sent.size();
    }
}

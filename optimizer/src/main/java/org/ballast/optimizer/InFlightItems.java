package org.ballast.optimizer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ballast.engine.work.Round;
import org.ballast.engine.work.Span;
import org.ballast.engine.work.WorkItem;
import org.ballast.messaging.LogPosition;
import org.ballast.messaging.Work;

/** The items of one round that have been admitted and not yet answered, within limits on their number and size. */
final class InFlightItems {
    /** At most so many items, whose blocks take at most so many bytes of the log. One item always fits. */
    record Limits(int items, long bytes) {}

    /** Builds the message for an item whose blocks are at the given positions. */
    @FunctionalInterface
    interface WorkFactory {
        Work create(WorkItem item, List<LogPosition> places, int home);
    }

    /** Scenarios that some items share, and how many of them are to be streamed. */
    private record Segment(int home, long streamed) {}

    private final Round<?> round;
    private final Limits limits;
    private final BlockDirectory blocks;
    private final WorkFactory factory;
    private final Consumer<Work> post;
    private final Map<Span, Segment> segments = new HashMap<>();
    private final Map<Integer, WorkItem> waiting = new TreeMap<>();
    private final Map<Integer, Work> sent = new TreeMap<>();
    private int admitted;

    InFlightItems(Round<?> round, Limits limits, BlockDirectory blocks, WorkFactory factory, Consumer<Work> post) {
        this.round = round;
        this.limits = limits;
        this.blocks = blocks;
        this.factory = factory;
        this.post = post;
    }

    /** Admits the items that there is room for, and sends those whose blocks are ready. */
    void advance() {
        while (admitted < round.size() && hasRoomFor(round.item(admitted))) {
            waiting.put(admitted, round.item(admitted));
            admitted++;
        }
        Map<Span, Optional<List<LogPosition>>> located = new HashMap<>();
        for (WorkItem item : List.copyOf(waiting.values())) {
            located.computeIfAbsent(item.scenarios(), blocks::locate).ifPresent(places -> {
                Work work =
                        factory.create(item, places, segment(item.scenarios()).home());
                waiting.remove(item.index());
                sent.put(item.index(), work);
                post.accept(work);
            });
        }
    }

    /** Segments are met in order, so rounds that are cut alike give each the same home, and neighbours different ones. */
    private Segment segment(Span scenarios) {
        Segment segment = segments.get(scenarios);
        if (segment == null) {
            segment = new Segment(
                    scenarios.setup() + segments.size(),
                    blocks.toStream(scenarios).stream().mapToLong(Span::count).sum());
            segments.put(scenarios, segment);
        }
        return segment;
    }

    private boolean hasRoomFor(WorkItem next) {
        if (inFlight() >= limits.items()) {
            return false;
        }
        long scenarios = Stream.of(
                        waiting.values().stream(), sent.values().stream().map(Work::item), Stream.of(next))
                .flatMap(items -> items.map(WorkItem::scenarios))
                .distinct()
                .mapToLong(span -> segment(span).streamed())
                .sum();
        return inFlight() == 0 || blocks.fit(scenarios, limits.bytes());
    }

    /** Marks an item as done. False if it is not in flight, as when its answer comes twice. */
    boolean complete(int index) {
        return sent.remove(index) != null || waiting.remove(index) != null;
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

package org.ballast.optimizer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.ballast.engine.work.Span;
import org.ballast.messaging.LogPosition;
import org.ballast.messaging.WorkerReply;

/** Has each of one study's blocks streamed once, for the first round that wants it. */
final class BlockDirectory {
    private final Consumer<Span> request;
    private final Set<Span> usedEarlier = new HashSet<>();
    private final Map<Span, WorkerReply.BlockReady> ready = new HashMap<>();
    private final Set<Span> awaited = new HashSet<>();
    private double bytesPerScenario = Double.NaN;

    BlockDirectory(Consumer<Span> request) {
        this.request = request;
    }

    /**
     * The blocks of these scenarios, from the first that no earlier round has used. Fresh scenarios have too little
     * work done on them to repay the journey, so their projectors make them.
     */
    List<Span> toStream(Span scenarios) {
        return scenarios.recurs()
                ? scenarios.blocks().stream().dropWhile(usedEarlier::contains).toList()
                : List.of();
    }

    /** The positions of those blocks, or nothing while any is awaited. There are none unless the log took them all. */
    Optional<List<LogPosition>> locate(Span scenarios) {
        List<Span> blocks = toStream(scenarios);
        List<WorkerReply.BlockReady> found = new ArrayList<>();
        for (Span block : blocks) {
            if (ready.containsKey(block)) {
                found.add(ready.get(block));
            } else if (awaited.add(block)) {
                request.accept(block);
            }
        }
        if (found.size() < blocks.size()) {
            return Optional.empty();
        }
        List<LogPosition> places = found.stream()
                .map(WorkerReply.BlockReady::place)
                .filter(Objects::nonNull)
                .toList();
        return Optional.of(places.size() == blocks.size() ? places : List.of());
    }

    void markReady(WorkerReply.BlockReady block) {
        if (awaited.remove(block.block())) {
            ready.put(block.block(), block);
            bytesPerScenario = (double) block.bytes() / block.block().count();
        }
    }

    void endRound() {
        usedEarlier.addAll(ready.keySet());
        ready.clear();
    }

    void resendRequests() {
        awaited.forEach(request);
    }

    /** Whether so many scenarios are known to fit. None are, until a block has shown how large they are. */
    boolean fit(long scenarios, long bytes) {
        return scenarios == 0 || scenarios * bytesPerScenario <= bytes;
    }
}

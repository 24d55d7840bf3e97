package org.ballast.optimizer;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.ballast.engine.work.Span;
import org.ballast.messaging.LogPosition;
import org.ballast.messaging.Work;
import org.ballast.messaging.WorkerReply;

/** Where one study's blocks are in the log. It asks for each once, when it is first wanted. */
final class BlockDirectory {
    private final Consumer<Span> request;
    private final Map<Span, LogPosition> places = new HashMap<>();
    private final Set<Span> awaited = new HashSet<>();
    private double bytesPerScenario = Double.NaN;

    BlockDirectory(Consumer<Span> request) {
        this.request = request;
    }

    /** The positions of all the blocks of these scenarios, or nothing while any is awaited. */
    Optional<List<LogPosition>> locate(Span scenarios) {
        List<Span> blocks = scenarios.blocks();
        List<Span> missing =
                blocks.stream().filter(block -> !places.containsKey(block)).toList();
        for (Span block : missing) {
            if (awaited.add(block)) {
                request.accept(block);
            }
        }
        return missing.isEmpty() ? Optional.of(blocks.stream().map(places::get).toList()) : Optional.empty();
    }

    void markReady(WorkerReply.BlockReady ready) {
        places.put(ready.block(), ready.place());
        awaited.remove(ready.block());
        bytesPerScenario = (double) ready.bytes() / ready.block().count();
    }

    /** An item's blocks were written together, so when one has gone the others are not trusted. */
    void forget(Work work) {
        List<Span> blocks = work.item().scenarios().blocks();
        for (int i = 0; i < blocks.size(); i++) {
            places.remove(blocks.get(i), work.blocks().get(i));
        }
    }

    void resendRequests() {
        awaited.forEach(request);
    }

    /** Whether so many scenarios are known to fit. Nothing is, until a block has shown how large they are. */
    boolean fit(long scenarios, long bytes) {
        return scenarios * bytesPerScenario <= bytes;
    }
}

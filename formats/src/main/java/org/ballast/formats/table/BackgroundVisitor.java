package org.ballast.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Predicate;

/**
 * Visits the rows of a long file on a second thread, in order, while this one parses those that follow. Closing it
 * visits the last of them, and throws whatever the visitor threw.
 */
final class BackgroundVisitor implements AutoCloseable {
    /** In characters. Most files, and most searches for a header, end within the first batch, which is not deferred. */
    private static final int BATCH = 1 << 18;

    private final Predicate<Line> visitor;
    private List<Line> waiting = new ArrayList<>();
    private CompletableFuture<Boolean> visited = CompletableFuture.completedFuture(true);
    private long characters;
    private long handedOver = BATCH;

    BackgroundVisitor(Predicate<Line> visitor) {
        this.visitor = visitor;
    }

    /** Takes a row of so many characters, and says whether more are wanted. */
    boolean offer(Line row, int length) {
        characters += length;
        if (characters <= BATCH) {
            return visitor.test(row);
        }
        waiting.add(row);
        if (characters - handedOver < BATCH) {
            return true;
        }
        List<Line> batch = waiting;
        waiting = new ArrayList<>();
        handedOver = characters;
        if (!wantsMore()) {
            return false;
        }
        visited = CompletableFuture.supplyAsync(() -> batch.stream().allMatch(visitor));
        return true;
    }

    private boolean wantsMore() {
        CompletableFuture<Boolean> last = visited;
        visited = CompletableFuture.completedFuture(false);
        try {
            return last.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    @Override
    public void close() {
        boolean more = wantsMore();
        for (int i = 0; more && i < waiting.size(); i++) {
            more = visitor.test(waiting.get(i));
        }
    }
}

package org.ballast.engine.work;

import java.util.ArrayList;
import java.util.List;
import org.ballast.engine.Require;

/**
 * Consecutive scenarios of one setup.
 *
 * @param setup the place of the setup in the study's list
 * @param first the first scenario, counted from 0
 */
public record Span(int setup, long first, long count) {
    /** Scenarios in a full block: few enough for a kernel to work within the nearest caches. Sums are taken block by block, so a change here moves the last digits of results. */
    public static final int BLOCK = 256;

    /** Fresh scenarios, on which an optimum is checked, are numbered from here, far past any that a search uses. */
    public static final long FIRST_FRESH = 1L << 40;

    public Span {
        Require.that(setup >= 0 && first >= 0 && count > 0, "a span must hold scenarios");
    }

    /** Whether it is worth caching: fresh scenarios are seldom read twice. */
    public boolean recurs() {
        return first < FIRST_FRESH;
    }

    /** The blocks that make it up, in order. */
    public List<Span> blocks() {
        return split(BLOCK);
    }

    List<Span> split(long size) {
        List<Span> parts = new ArrayList<>();
        for (long done = 0; done < count; done += size) {
            parts.add(new Span(setup, first + done, Math.min(size, count - done)));
        }
        return parts;
    }
}

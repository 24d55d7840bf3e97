package org.ballast.formats.output.exhibit;

import java.util.List;
import java.util.Optional;

/**
 * Mixes as stacked bars. An asset's colour comes from its place in {@code assets}.
 *
 * @param across what differs from one bar to the next
 * @param upright whether the bars stand side by side, as suits years, or lie in rows, as suits names
 */
public record MixBars(String title, String note, String across, boolean upright, List<String> assets, List<Bar> bars)
        implements Picture {
    /** One mix, and its probability of ruin if that is to be shown beside it. */
    public record Bar(String label, List<Cell> weights, Optional<Cell> ruin) {}
}

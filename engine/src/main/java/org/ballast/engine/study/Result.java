package org.ballast.engine.study;

import java.util.List;
import org.ballast.engine.Figure;

/** A study's answer. */
public sealed interface Result permits MixResult, Result.Figures {
    /** What the reader should not miss. */
    List<String> warnings();

    Showcase showcase();

    /** An answer that is not a mix, as figures by name. */
    record Figures(Figure.Group figures, @Override List<String> warnings) implements Result {
        @Override
        public Showcase showcase() {
            return new Showcase(0, List.of());
        }
    }
}

package org.ballast.messaging;

import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.work.Span;

/** A block of scenarios. */
public record Block(String study, Values scenarios) implements StudyMessage {
    /** The numbers of a {@link ScenarioBlock}. The study says what they are. */
    public record Values(long first, double[][][] values) {}

    @Override
    public long spread() {
        return scenarios.first() / Span.BLOCK;
    }
}

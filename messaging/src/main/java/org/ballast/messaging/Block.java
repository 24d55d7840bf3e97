package org.ballast.messaging;

import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.work.Span;

/** A block of scenarios. */
public record Block(String study, ScenarioBlock scenarios) implements StudyMessage {
    @Override
    public long spread() {
        return scenarios.first() / Span.BLOCK;
    }
}

package org.ballast.messaging;

import java.util.List;
import org.ballast.engine.study.Progress;

/** How far a study has come. */
public record ProgressNote(String study, Advance advance) implements StudyMessage {
    /**
     * A search in mid-round.
     *
     * @param evaluated the number of strategies that it has projected
     * @param fraction roughly, the share of the work that is done
     * @param leaders the best mix so far for each objective
     */
    public record Advance(String stage, long evaluated, double fraction, List<Progress.Leader> leaders) {}
}

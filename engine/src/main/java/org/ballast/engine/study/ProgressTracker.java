package org.ballast.engine.study;

import java.util.List;
import java.util.function.Consumer;
import org.ballast.engine.work.Evaluator;
import org.ballast.engine.work.Round;
import org.jspecify.annotations.Nullable;

/** Passes rounds to the real evaluator, and reports progress before each. */
final class ProgressTracker implements Evaluator {
    private final Evaluator evaluator;
    private final Consumer<Progress> listener;
    private String stage = "";
    private double done;
    private double end;
    private double expected = 1;
    private long evaluated;
    private List<Progress.Leader> leaders = List.of();
    private @Nullable SearchResults watched;

    ProgressTracker(Evaluator evaluator, Consumer<Progress> listener) {
        this.evaluator = evaluator;
        this.listener = listener;
    }

    /** Begins a stage that takes a share of the work that is left, and projects about so many strategies. */
    void begin(String name, double share, long strategies) {
        stage = name;
        done = end;
        end = done + share * (1 - done);
        expected = (double) strategies;
    }

    /** Takes the best mixes so far from this search. */
    void watch(SearchResults results) {
        watched = results;
    }

    @Override
    public void evaluate(Round<?> round) {
        if (watched != null && watched.survey().evaluated() > 0) {
            evaluated = watched.survey().evaluated();
            leaders = watched.leaders();
        }
        // A stage that outruns its estimate closes in on its end without reaching it.
        double after = done + (end - done) * Math.min(1, round.requests() / Math.max(expected, 1));
        expected = Math.max(expected - round.requests(), 2.0 * Math.min(round.requests(), 50));
        listener.accept(new Progress(stage, evaluated, done, leaders, after));
        evaluator.evaluate(round);
        done = after;
    }
}

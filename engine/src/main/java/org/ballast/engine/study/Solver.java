package org.ballast.engine.study;

import java.util.function.Consumer;
import org.ballast.engine.work.Evaluator;
import org.ballast.engine.work.ThreadEvaluator;

/** Works out studies. */
public final class Solver {
    private Solver() {}

    /** On all of this machine's processors. */
    public static MixResult solve(MixStudy study) {
        try (ThreadEvaluator threads =
                new ThreadEvaluator(study.setups(), Runtime.getRuntime().availableProcessors())) {
            return study.solve(threads, progress -> {});
        }
    }

    public static Result solve(Study study, Evaluator evaluator, Consumer<Progress> listener) {
        return study.solve(evaluator, listener);
    }
}

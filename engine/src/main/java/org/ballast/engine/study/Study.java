package org.ballast.engine.study;

import java.util.List;
import java.util.function.Consumer;
import org.ballast.engine.work.Evaluator;
import org.ballast.engine.work.Setup;
import org.ballast.engine.work.Span;

/** A question that workers may be asked to help with. {@link MixStudy} is the usual kind. */
public interface Study {
    String name();

    /** What its work items are projected under, as {@link Span#setup} counts them. None if it simulates nothing. */
    List<Setup> setups();

    /** Works it out. It asks the same rounds in the same order every time, so a log of their answers replays it. */
    Result solve(Evaluator evaluator, Consumer<Progress> listener);
}

package org.ballast.optimizer;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.ballast.engine.study.Progress;
import org.ballast.messaging.ProgressNote;

/** Tells the reporters how a study is going, a few times a second however fast its rounds are. */
final class ProgressPublisher {
    private static final Duration INTERVAL = Duration.ofMillis(200);

    /** The search's share of the work. The cashflows are the rest. */
    private static final double SEARCH_SHARE = 0.9;

    private final String study;
    private final Consumer<ProgressNote> post;
    private Progress step = new Progress("starting", 0, 0, List.of(), 0);
    private long due = System.nanoTime();

    ProgressPublisher(String study, Consumer<ProgressNote> post) {
        this.study = study;
        this.post = post;
    }

    void beforeRound(Progress search) {
        step = new Progress(
                search.stage(),
                search.evaluated(),
                SEARCH_SHARE * search.fraction(),
                search.leaders(),
                SEARCH_SHARE * search.fractionAfter());
    }

    void beforeCashflows() {
        step = new Progress("gathering cashflows", step.evaluated(), SEARCH_SHARE, step.leaders(), 1);
    }

    void waitingForDisk() {
        post.accept(new ProgressNote(
                study,
                new ProgressNote.Advance(
                        "waiting for room on the server's disk", step.evaluated(), step.fraction(), step.leaders())));
    }

    void withinRound(int answered, int items) {
        if (System.nanoTime() - due >= 0) {
            double fraction = step.fraction() + (step.fractionAfter() - step.fraction()) * answered / items;
            post.accept(new ProgressNote(
                    study, new ProgressNote.Advance(step.stage(), step.evaluated(), fraction, step.leaders())));
            due = System.nanoTime() + INTERVAL.toNanos();
        }
    }
}

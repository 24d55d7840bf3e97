package org.ballast.optimizer;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.ballast.engine.work.Round;
import org.ballast.messaging.BlockRequest;
import org.ballast.messaging.Place;
import org.ballast.messaging.Reply;
import org.ballast.messaging.RoundId;
import org.ballast.messaging.StudyMessage;
import org.ballast.messaging.Submission;
import org.ballast.messaging.Work;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Gets one study's rounds done by the projectors, whatever is lost, late or repeated on the way. */
final class Dispatcher {
    private static final Logger LOG = Logger.getLogger(Dispatcher.class);
    private static final Duration TICK = Duration.ofMillis(100);

    /** Told at least every tick how far the round has come. It may throw to abandon the round. */
    @FunctionalInterface
    interface Watcher {
        void see(int done, int items);
    }

    private final Submission submission;
    private final BlockingQueue<Reply> replies;
    private final Consumer<StudyMessage> post;
    private final Watcher watcher;
    private final OptimizerSettings settings;
    private final SearchMeters meters;
    private final BlockDirectory blocks;

    Dispatcher(
            Submission submission,
            BlockingQueue<Reply> replies,
            Consumer<StudyMessage> post,
            Watcher watcher,
            OptimizerSettings settings,
            SearchMeters meters) {
        this.submission = submission;
        this.replies = replies;
        this.post = post;
        this.watcher = watcher;
        this.settings = settings;
        this.meters = meters;
        blocks = new BlockDirectory(
                block -> post.accept(new BlockRequest(submission.study(), submission.source(), block)));
    }

    /** Returns once the round has accepted an answer to each of its items. */
    void gather(RoundId id, Round<?> round) {
        dispatch(
                id,
                round,
                Work.Audience.OPTIMIZER,
                Reply.Answer.class,
                answer -> round.accept(answer.index(), answer.numbers()));
    }

    /** Has the answers written for the reporter instead, and returns their places. */
    List<Place> deliver(RoundId id, Round<?> round) {
        Map<Integer, Place> places = new TreeMap<>();
        dispatch(
                id,
                round,
                Work.Audience.REPORTER,
                Reply.Delivered.class,
                delivered -> places.put(delivered.index(), delivered.place()));
        return List.copyOf(places.values());
    }

    private <C extends Reply.Completion> void dispatch(
            RoundId id, Round<?> round, Work.Audience audience, Class<C> kind, Consumer<C> accept) {
        Window window = new Window(
                round,
                new Window.Limits(settings.window(), settings.windowSpace().asLongValue()),
                blocks,
                (item, places) -> new Work(submission.study(), submission.source(), id, item, places, audience),
                post::accept);
        Duration patience = settings.resendAfter();
        long heard = System.nanoTime();
        while (window.done() < round.size()) {
            watcher.see(window.done(), round.size());
            window.advance();
            Reply reply = nextReply();
            if (reply instanceof Reply.BlockReady ready) {
                blocks.note(ready);
            } else if (reply instanceof Reply.BlockGone gone && gone.round().equals(id) && window.recall(gone)) {
                meters.blocksGone().increment();
            } else if (reply instanceof Reply.Completion done
                    && done.round().equals(id)
                    && window.complete(done.index())) {
                accept.accept(kind.cast(done));
            }
            if (reply != null) {
                heard = System.nanoTime();
            } else if (System.nanoTime() - heard > patience.toNanos()) {
                window.sendAgain();
                meters.stalls().increment();
                LOG.warnf("Nothing was heard for %d s, so the work that is out was sent again", patience.toSeconds());
                patience = patience.multipliedBy(2);
                heard = System.nanoTime();
            }
        }
    }

    private @Nullable Reply nextReply() {
        try {
            return replies.poll(TICK.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the search was interrupted");
        }
    }
}

package org.ballast.optimizer;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.ballast.engine.work.Round;
import org.ballast.messaging.BlockRequest;
import org.ballast.messaging.LogPosition;
import org.ballast.messaging.RoundId;
import org.ballast.messaging.StudyMessage;
import org.ballast.messaging.StudyQueue;
import org.ballast.messaging.Submission;
import org.ballast.messaging.Work;
import org.ballast.messaging.WorkerReply;
import org.jboss.logging.Logger;

/** Sends one study's rounds to the projectors, and copes with messages that are lost, late or repeated. */
final class RoundDispatcher {
    private static final Logger LOG = Logger.getLogger(RoundDispatcher.class);
    private static final Duration POLL_TIMEOUT = Duration.ofMillis(100);
    private static final int MAX_BACKOFF_FACTOR = 4;

    /** Called at least once for each poll with the round's progress. It may throw to abandon the round. */
    @FunctionalInterface
    interface ProgressListener {
        void onProgress(int done, int items);
    }

    private final Submission submission;
    private final ReplyPartitions replyTo;
    private final BlockingQueue<WorkerReply> replies;
    private final Consumer<StudyMessage> post;
    private final ProgressListener listener;
    private final OptimizerSettings settings;
    private final SearchMeters meters;
    private final BlockDirectory blocks;

    RoundDispatcher(
            Submission submission,
            ReplyPartitions replyTo,
            BlockingQueue<WorkerReply> replies,
            Consumer<StudyMessage> post,
            ProgressListener listener,
            OptimizerSettings settings,
            SearchMeters meters) {
        this.submission = submission;
        this.replyTo = replyTo;
        this.replies = replies;
        this.post = post;
        this.listener = listener;
        this.settings = settings;
        this.meters = meters;
        blocks = new BlockDirectory(block -> post.accept(
                new BlockRequest(submission.study(), submission.source(), block, replyTo.blocks(), isSmall())));
    }

    private boolean isSmall() {
        return submission.queue() == StudyQueue.SMALL;
    }

    /** Returns once the round has accepted an answer to each of its items. */
    void gather(RoundId id, Round<?> round) {
        dispatch(
                id,
                round,
                Work.Audience.OPTIMIZER,
                WorkerReply.Answer.class,
                answer -> round.accept(answer.index(), answer.numbers()));
    }

    /** Has the answers written for the reporter instead, and returns their positions. */
    List<LogPosition> deliver(RoundId id, Round<?> round) {
        Map<Integer, LogPosition> places = new TreeMap<>();
        dispatch(
                id,
                round,
                Work.Audience.REPORTER,
                WorkerReply.Delivered.class,
                delivered -> places.put(delivered.index(), delivered.place()));
        return List.copyOf(places.values());
    }

    private <C extends WorkerReply.Completion> void dispatch(
            RoundId id, Round<?> round, Work.Audience audience, Class<C> kind, Consumer<C> accept) {
        InFlightItems window = new InFlightItems(
                round,
                new InFlightItems.Limits(
                        settings.window(), settings.windowSpace().asLongValue()),
                blocks,
                (item, places, home) -> new Work(
                        submission.study(),
                        submission.source(),
                        id,
                        item,
                        places,
                        audience,
                        home,
                        replyTo.answers(),
                        isSmall()),
                post::accept);
        try {
            await(id, round, window, done -> accept.accept(kind.cast(done)));
        } finally {
            meters.stalled().remove(this);
        }
        blocks.endRound();
    }

    private void await(RoundId id, Round<?> round, InFlightItems window, Consumer<WorkerReply.Completion> accept) {
        int backoff = 1;
        long lastReply = System.nanoTime();
        while (window.done() < round.size()) {
            listener.onProgress(window.done(), round.size());
            window.advance();
            List<WorkerReply> batch = nextReplies();
            for (WorkerReply reply : batch) {
                if (reply instanceof WorkerReply.BlockReady ready) {
                    blocks.markReady(ready);
                } else if (reply instanceof WorkerReply.Completion done
                        && done.round().equals(id)
                        && window.complete(done.index())) {
                    accept.accept(done);
                }
            }
            Duration resendDelay = settings.resendAfter().multipliedBy(backoff);
            if (!batch.isEmpty()) {
                meters.stalled().remove(this);
                lastReply = System.nanoTime();
            } else if (System.nanoTime() - lastReply > resendDelay.toNanos()) {
                window.resend();
                meters.stalls().increment();
                meters.stalled().add(this);
                LOG.warnf(
                        "Nothing was heard for %d s, so the work that is out was sent again", resendDelay.toSeconds());
                backoff = Math.min(2 * backoff, MAX_BACKOFF_FACTOR);
                lastReply = System.nanoTime();
            }
        }
    }

    /** All that have come, after a short wait for the first. */
    private List<WorkerReply> nextReplies() {
        try {
            List<WorkerReply> batch = new ArrayList<>();
            Optional.ofNullable(replies.poll(POLL_TIMEOUT.toMillis(), TimeUnit.MILLISECONDS))
                    .ifPresent(batch::add);
            replies.drainTo(batch);
            return batch;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the search was interrupted");
        }
    }
}

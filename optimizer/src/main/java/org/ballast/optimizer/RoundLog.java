package org.ballast.optimizer;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import org.ballast.messaging.FinishedRound;
import org.ballast.messaging.LogPosition;
import org.ballast.messaging.RoundId;
import org.ballast.messaging.Submission;
import org.ballast.messaging.Topic;
import org.ballast.messaging.log.LogReader;
import org.ballast.messaging.log.MessagePublisher;
import org.ballast.messaging.log.TopicPartitions;

/** The finished rounds of one study: those that an earlier run logged, and those that this run adds. */
final class RoundLog {
    private final String study;
    private final int partition;
    private final LogReader log;
    private final MessagePublisher publisher;
    private final Iterator<LogPosition> earlier;
    /** Read from the log, and not asked for yet. */
    private final Map<RoundId, double[]> readAhead = new HashMap<>();

    RoundLog(Submission submission, TopicPartitions partitions, LogReader log, MessagePublisher publisher) {
        study = submission.study();
        this.log = log;
        this.publisher = publisher;
        // Taken from where the source is, so that it stays the same when partitions are added.
        partition = partitions.choose(Topic.ROUNDS, submission.source().partition());
        earlier =
                log.find(Topic.ROUNDS, partition, study, submission.submitted()).iterator();
    }

    /** Rounds are asked for in the order in which they were logged, so few snapshots are held at once. */
    Optional<double[]> findSnapshot(RoundId round) {
        while (!readAhead.containsKey(round) && earlier.hasNext()) {
            log.read(earlier.next(), FinishedRound.class)
                    .ifPresent(logged -> readAhead.put(logged.round(), logged.snapshot()));
        }
        return Optional.ofNullable(readAhead.remove(round));
    }

    void add(RoundId round, double[] snapshot) {
        publisher.send(new FinishedRound(study, round, snapshot), partition);
    }
}

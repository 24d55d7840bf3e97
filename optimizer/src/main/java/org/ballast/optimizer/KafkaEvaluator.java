package org.ballast.optimizer;

import io.micrometer.core.instrument.Timer;
import java.util.List;
import java.util.Optional;
import org.ballast.engine.work.Evaluator;
import org.ballast.engine.work.Round;
import org.ballast.messaging.LogPosition;
import org.ballast.messaging.RoundId;

/** Evaluates a round from the log if an earlier run finished it, and otherwise on the projectors. */
final class KafkaEvaluator implements Evaluator {
    private final RoundDispatcher dispatcher;
    private final RoundLog log;
    private final String build;
    private final SearchMeters meters;
    private int rounds;

    KafkaEvaluator(RoundDispatcher dispatcher, RoundLog log, String build, SearchMeters meters) {
        this.dispatcher = dispatcher;
        this.log = log;
        this.build = build;
        this.meters = meters;
    }

    @Override
    public void evaluate(Round<?> round) {
        RoundId id = identify(round);
        Optional<double[]> logged = log.findSnapshot(id);
        if (logged.isPresent()) {
            round.restore(logged.get());
            meters.replayed().increment();
        } else {
            Timer.Sample started = Timer.start();
            dispatcher.gather(id, round);
            log.add(id, round.snapshot());
            started.stop(meters.rounds());
        }
    }

    /** Has a round answered for the reporter to merge, and returns the positions of the answers. */
    List<LogPosition> deliver(Round<?> round) {
        return dispatcher.deliver(identify(round), round);
    }

    private RoundId identify(Round<?> round) {
        return new RoundId(rounds++, 31 * round.fingerprint() + build.hashCode());
    }
}

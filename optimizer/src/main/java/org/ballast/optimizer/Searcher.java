package org.ballast.optimizer;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import org.ballast.engine.study.Result;
import org.ballast.engine.study.Showcase;
import org.ballast.engine.study.Solver;
import org.ballast.formats.output.ResultJson;
import org.ballast.formats.study.LoadedStudy;
import org.ballast.messaging.Conclusion;
import org.ballast.messaging.Place;
import org.ballast.messaging.Reply;
import org.ballast.messaging.Submission;
import org.ballast.messaging.log.Build;
import org.ballast.messaging.log.LogReader;
import org.ballast.messaging.log.Outbox;
import org.ballast.messaging.service.Endings;
import org.ballast.messaging.service.Studies;
import org.jboss.logging.Logger;

/** Takes a study from its submission to its conclusion. */
@Singleton
final class Searcher {
    private static final Logger LOG = Logger.getLogger(Searcher.class);

    private final Studies studies;
    private final Endings endings;
    private final LogReader log;
    private final Outbox outbox;
    private final OptimizerSettings settings;
    private final Build build;
    private final SearchMeters meters;

    Searcher(
            Studies studies,
            Endings endings,
            LogReader log,
            Outbox outbox,
            OptimizerSettings settings,
            Build build,
            MeterRegistry meters) {
        this.studies = studies;
        this.endings = endings;
        this.log = log;
        this.outbox = outbox;
        this.settings = settings;
        this.build = build;
        this.meters = SearchMeters.in(meters);
    }

    /** Blocks until the conclusion is in the log. */
    void search(Submission submission, BlockingQueue<Reply> replies) {
        String id = submission.study();
        LOG.info("Searching");
        LoadedStudy loaded = studies.load(id, submission.source());
        ProgressFeed progress = new ProgressFeed(id, outbox::post);
        Dispatcher.Watcher watcher = (done, items) -> {
            endings.requireLive(id);
            progress.withinRound(done, items);
        };
        KafkaEvaluator evaluator = new KafkaEvaluator(
                new Dispatcher(submission, replies, outbox::post, watcher, settings, meters),
                new RoundLog(submission, log, outbox),
                build.name(),
                meters);

        Result result = Solver.solve(loaded.study(), evaluator, progress::beforeRound);
        progress.beforeCashflows();
        Showcase showcase = result.showcase();
        List<Place> cashflows =
                showcase.round(loaded.study()).map(evaluator::deliver).orElse(List.of());
        outbox.send(new Conclusion(
                id, submission.source(), ResultJson.write(loaded, result), showcase.toNumbers(), cashflows));
        LOG.info("Concluded");
    }
}

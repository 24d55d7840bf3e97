package org.ballast.optimizer;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import org.ballast.engine.study.Result;
import org.ballast.engine.study.Showcase;
import org.ballast.engine.study.Solver;
import org.ballast.formats.output.ResultJson;
import org.ballast.formats.study.LoadedStudy;
import org.ballast.messaging.Conclusion;
import org.ballast.messaging.LogPosition;
import org.ballast.messaging.Submission;
import org.ballast.messaging.WorkerReply;
import org.ballast.messaging.log.BuildVersion;
import org.ballast.messaging.log.LogReader;
import org.ballast.messaging.log.MessagePublisher;
import org.ballast.messaging.log.TopicPartitions;
import org.ballast.messaging.service.DiskGuard;
import org.ballast.messaging.service.StudyCache;
import org.ballast.messaging.service.StudyOutcomes;
import org.jboss.logging.Logger;

/** Takes a study from its submission to its conclusion. */
@Singleton
final class SearchRunner {
    private static final Logger LOG = Logger.getLogger(SearchRunner.class);

    private final StudyCache studies;
    private final StudyOutcomes outcomes;
    private final LogReader log;
    private final MessagePublisher publisher;
    private final OptimizerSettings settings;
    private final TopicPartitions partitions;
    private final DiskGuard disk;
    private final BuildVersion build;
    private final SearchMeters meters;

    SearchRunner(
            StudyCache studies,
            StudyOutcomes outcomes,
            LogReader log,
            MessagePublisher publisher,
            OptimizerSettings settings,
            TopicPartitions partitions,
            DiskGuard disk,
            BuildVersion build,
            MeterRegistry meters) {
        this.studies = studies;
        this.outcomes = outcomes;
        this.log = log;
        this.publisher = publisher;
        this.settings = settings;
        this.partitions = partitions;
        this.disk = disk;
        this.build = build;
        this.meters = SearchMeters.in(meters);
    }

    /** Blocks until the conclusion is in the log. */
    void search(Submission submission, ReplyPartitions replyTo, BlockingQueue<WorkerReply> replies) {
        String id = submission.study();
        LOG.info("Searching");
        LoadedStudy loaded = studies.load(id, submission.source());
        ProgressPublisher progress = new ProgressPublisher(id, publisher::post);
        RoundDispatcher.ProgressListener listener = (done, items) -> {
            outcomes.requireUnfinished(id);
            awaitRoom(id, progress);
            progress.withinRound(done, items);
        };
        KafkaEvaluator evaluator = new KafkaEvaluator(
                new RoundDispatcher(submission, replyTo, replies, publisher::post, listener, settings, meters),
                new RoundLog(submission, partitions, log, publisher),
                build.name(),
                meters);

        Result result = Solver.solve(loaded.study(), evaluator, progress::beforeRound);
        progress.beforeCashflows();
        Showcase showcase = result.showcase();
        List<LogPosition> cashflows =
                showcase.round(loaded.study()).map(evaluator::deliver).orElse(List.of());
        publisher.send(new Conclusion(
                id, submission.source(), ResultJson.write(loaded, result), showcase.toNumbers(), cashflows));
        LOG.info("Concluded");
    }

    private void awaitRoom(String study, ProgressPublisher progress) {
        for (int second = 0; !disk.hasRoomToCarryOn(); second++) {
            if (second % 60 == 0) {
                progress.waitingForDisk();
            }
            outcomes.requireUnfinished(study);
            try {
                Thread.sleep(1000);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("the search was interrupted");
            }
        }
    }
}

package org.ballast.projector;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;
import org.ballast.engine.work.Worker;
import org.ballast.messaging.CashflowAnswer;
import org.ballast.messaging.Work;
import org.ballast.messaging.WorkerReply;
import org.ballast.messaging.log.MessagePublisher;
import org.ballast.messaging.service.FairWorkerPool;
import org.ballast.messaging.service.MessageProcessor;
import org.ballast.messaging.service.StudyCache;
import org.ballast.messaging.service.StudyOutcomes;
import org.ballast.messaging.service.WorkerPoolSettings;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Answers work items, as many at once as there are cores. */
@Singleton
@Identifier("work")
final class ProjectorService extends FairWorkerPool {
    private final MessagePublisher publisher;
    private final StudyCache studies;
    private final StudyOutcomes outcomes;
    private final PreparedBlockCache blocks;
    private final Counter projected;
    private final Timer time;

    ProjectorService(
            MessageProcessor processor,
            WorkerPoolSettings settings,
            MessagePublisher publisher,
            StudyCache studies,
            StudyOutcomes outcomes,
            PreparedBlockCache blocks,
            MeterRegistry meters) {
        super(processor, settings);
        this.publisher = publisher;
        this.studies = studies;
        this.outcomes = outcomes;
        this.blocks = blocks;
        projected = meters.counter("ballast.items.projected");
        time = meters.timer("ballast.item");
    }

    @Incoming("work")
    @Blocking
    CompletionStage<Void> receive(Message<byte[]> delivery) {
        return handle(delivery, Work.class, work -> publisher.send(reply(work), work.replyPartition()));
    }

    private WorkerReply reply(Work work) {
        String study = work.study();
        int index = work.item().index();
        Timer.Sample started = Timer.start();
        double[] numbers = project(work);
        started.stop(time);
        projected.increment();
        return switch (work.audience()) {
            case OPTIMIZER -> new WorkerReply.Answer(study, work.round(), index, numbers);
            case REPORTER ->
                new WorkerReply.Delivered(
                        study, work.round(), index, publisher.send(new CashflowAnswer(study, index, numbers)));
        };
    }

    private double[] project(Work work) {
        Worker worker = studies.worker(work.study(), work.source());

        return worker.answer(work.item(), block -> {
            outcomes.requireUnfinished(work.study());
            return blocks.get(work, block, worker);
        });
    }
}

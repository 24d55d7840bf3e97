package org.ballast.generator;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.messaging.Block;
import org.ballast.messaging.BlockRequest;
import org.ballast.messaging.LogPosition;
import org.ballast.messaging.WorkerReply;
import org.ballast.messaging.log.MessagePublisher;
import org.ballast.messaging.service.DiskGuard;
import org.ballast.messaging.service.FairWorkerPool;
import org.ballast.messaging.service.MessageProcessor;
import org.ballast.messaging.service.StudyCache;
import org.ballast.messaging.service.WorkerPoolSettings;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Writes each block that is asked for to the log, and tells the optimizer its position. */
@Singleton
@Identifier("scenario-requests")
final class GeneratorService extends FairWorkerPool {
    private final MessagePublisher publisher;
    private final StudyCache studies;
    private final DiskGuard disk;
    private final Counter generated;

    GeneratorService(
            MessageProcessor processor,
            WorkerPoolSettings settings,
            MessagePublisher publisher,
            StudyCache studies,
            DiskGuard disk,
            MeterRegistry meters) {
        super(processor, settings);
        this.publisher = publisher;
        this.studies = studies;
        this.disk = disk;
        generated = meters.counter("ballast.blocks.generated");
    }

    @Incoming("scenario-requests")
    @Blocking
    CompletionStage<Void> receive(Message<byte[]> delivery) {
        return handle(delivery, BlockRequest.class, this::generate);
    }

    private void generate(BlockRequest request) {
        ScenarioBlock scenarios =
                studies.worker(request.study(), request.source()).generate(request.block());
        // The projector can make a block for itself, so none need take the last of the disk.
        LogPosition place = disk.hasRoomForScenarios()
                ? publisher.send(new Block(request.study(), new Block.Values(scenarios.first(), scenarios.values())))
                : null;
        generated.increment();
        publisher.send(
                new WorkerReply.BlockReady(request.study(), request.block(), place, scenarios.bytes()),
                request.replyPartition());
    }
}

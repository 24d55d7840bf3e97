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
import org.ballast.messaging.Place;
import org.ballast.messaging.Reply;
import org.ballast.messaging.log.Outbox;
import org.ballast.messaging.service.Crew;
import org.ballast.messaging.service.CrewSettings;
import org.ballast.messaging.service.Inbox;
import org.ballast.messaging.service.Studies;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Writes each block that is asked for to the log, and tells the optimizer where it lies. */
@Singleton
@Identifier("scenario-requests")
final class Generator extends Crew {
    private final Outbox outbox;
    private final Studies studies;
    private final Counter generated;

    Generator(Inbox inbox, CrewSettings settings, Outbox outbox, Studies studies, MeterRegistry meters) {
        super(inbox, settings);
        this.outbox = outbox;
        this.studies = studies;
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
        Place place = outbox.send(new Block(request.study(), new Block.Values(scenarios.first(), scenarios.values())));
        generated.increment();
        outbox.send(new Reply.BlockReady(request.study(), request.block(), place, scenarios.bytes()));
    }
}

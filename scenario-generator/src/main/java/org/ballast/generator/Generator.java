package org.ballast.generator;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.messaging.Block;
import org.ballast.messaging.BlockRequest;
import org.ballast.messaging.Place;
import org.ballast.messaging.Reply;
import org.ballast.messaging.log.Outbox;
import org.ballast.messaging.service.Inbox;
import org.ballast.messaging.service.Studies;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Writes each block that is asked for to the log, and tells the optimizer where it lies. */
@Singleton
final class Generator {
    private final Inbox inbox;
    private final Outbox outbox;
    private final Studies studies;
    private final Counter generated;

    Generator(Inbox inbox, Outbox outbox, Studies studies, MeterRegistry meters) {
        this.inbox = inbox;
        this.outbox = outbox;
        this.studies = studies;
        generated = meters.counter("ballast.blocks.generated");
    }

    @Incoming("scenario-requests")
    @Blocking(value = "generation", ordered = false)
    CompletionStage<Void> receive(Message<byte[]> delivery) {
        return inbox.handle(delivery, BlockRequest.class, this::generate);
    }

    private void generate(BlockRequest request) {
        ScenarioBlock scenarios =
                studies.worker(request.study(), request.source()).generate(request.block());
        Place place = outbox.send(new Block(request.study(), scenarios));
        generated.increment();
        outbox.send(new Reply.BlockReady(request.study(), request.block(), place, scenarios.bytes()));
    }
}

package org.ballast.generator;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.annotations.Blocking;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.messaging.Block;
import org.ballast.messaging.BlockRequest;
import org.ballast.messaging.Place;
import org.ballast.messaging.Reply;
import org.ballast.messaging.log.Outbox;
import org.ballast.messaging.service.Crew;
import org.ballast.messaging.service.Crews;
import org.ballast.messaging.service.Studies;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Writes each block that is asked for to the log, and tells the optimizer where it lies. */
@Singleton
final class Generator {
    private final Crew crew;
    private final Outbox outbox;
    private final Studies studies;
    private final Counter generated;

    Generator(Crews crews, Outbox outbox, Studies studies, MeterRegistry meters) {
        crew = crews.start();
        this.outbox = outbox;
        this.studies = studies;
        generated = meters.counter("ballast.blocks.generated");
    }

    @Produces
    @Singleton
    @Identifier("scenario-requests")
    KafkaConsumerRebalanceListener rebalances() {
        return crew;
    }

    @Incoming("scenario-requests")
    @Blocking
    CompletionStage<Void> receive(Message<byte[]> delivery) {
        return crew.handle(delivery, BlockRequest.class, this::generate);
    }

    private void generate(BlockRequest request) {
        ScenarioBlock scenarios =
                studies.worker(request.study(), request.source()).generate(request.block());
        Place place = outbox.send(new Block(request.study(), new Block.Values(scenarios.first(), scenarios.values())));
        generated.increment();
        outbox.send(new Reply.BlockReady(request.study(), request.block(), place, scenarios.bytes()));
    }
}

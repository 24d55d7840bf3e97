package org.ballast.projector;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.ballast.engine.work.Span;
import org.ballast.engine.work.Worker;
import org.ballast.messaging.CashflowAnswer;
import org.ballast.messaging.Reply;
import org.ballast.messaging.Work;
import org.ballast.messaging.log.Outbox;
import org.ballast.messaging.service.Crew;
import org.ballast.messaging.service.CrewSettings;
import org.ballast.messaging.service.Endings;
import org.ballast.messaging.service.Inbox;
import org.ballast.messaging.service.Studies;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Answers work items, as many at once as there are cores. */
@Singleton
@Identifier("work")
final class Projector extends Crew {
    private final Outbox outbox;
    private final Studies studies;
    private final Endings endings;
    private final PreparedBlocks blocks;
    private final Counter projected;
    private final Timer time;

    Projector(
            Inbox inbox,
            CrewSettings settings,
            Outbox outbox,
            Studies studies,
            Endings endings,
            PreparedBlocks blocks,
            MeterRegistry meters) {
        super(inbox, settings);
        this.outbox = outbox;
        this.studies = studies;
        this.endings = endings;
        this.blocks = blocks;
        projected = meters.counter("ballast.items.projected");
        time = meters.timer("ballast.item");
    }

    @Incoming("work")
    @Blocking
    CompletionStage<Void> receive(Message<byte[]> delivery) {
        return handle(delivery, Work.class, work -> outbox.send(reply(work)));
    }

    private Reply reply(Work work) {
        String study = work.study();
        int index = work.item().index();
        try {
            Timer.Sample started = Timer.start();
            double[] numbers = project(work);
            started.stop(time);
            projected.increment();
            return switch (work.audience()) {
                case OPTIMIZER -> new Reply.Answer(study, work.round(), index, numbers);
                case REPORTER ->
                    new Reply.Delivered(
                            study, work.round(), index, outbox.send(new CashflowAnswer(study, index, numbers)));
            };
        } catch (BlockGoneException gone) {
            return new Reply.BlockGone(study, work.round(), index, gone.place());
        }
    }

    private double[] project(Work work) {
        Worker worker = studies.worker(work.study(), work.source());
        List<Span> spans = work.item().scenarios().blocks();
        return worker.answer(work.item(), block -> {
            endings.requireLive(work.study());
            return blocks.get(work.study(), block, work.blocks().get(spans.indexOf(block)), worker);
        });
    }
}

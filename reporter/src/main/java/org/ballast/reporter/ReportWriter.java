package org.ballast.reporter;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import org.ballast.engine.measure.Cashflows;
import org.ballast.engine.study.Showcase;
import org.ballast.engine.study.Study;
import org.ballast.engine.work.Round;
import org.ballast.formats.output.Outputs;
import org.ballast.messaging.CashflowAnswer;
import org.ballast.messaging.Conclusion;
import org.ballast.messaging.Document;
import org.ballast.messaging.Ending;
import org.ballast.messaging.Place;
import org.ballast.messaging.log.Build;
import org.ballast.messaging.log.LogReader;
import org.ballast.messaging.log.Outbox;
import org.ballast.messaging.service.Endings;
import org.ballast.messaging.service.Inbox;
import org.ballast.messaging.service.Studies;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;

/** Turns a study's conclusion and cashflows into its files, and declares it done. */
@Singleton
final class ReportWriter {
    private static final Logger LOG = Logger.getLogger(ReportWriter.class);

    private final Inbox inbox;
    private final Outbox outbox;
    private final LogReader log;
    private final Studies studies;
    private final Endings endings;
    private final Build build;
    private final Counter written;

    ReportWriter(
            Inbox inbox,
            Outbox outbox,
            LogReader log,
            Studies studies,
            Endings endings,
            Build build,
            MeterRegistry meters) {
        this.inbox = inbox;
        this.outbox = outbox;
        this.log = log;
        this.studies = studies;
        this.endings = endings;
        this.build = build;
        written = meters.counter("ballast.reports.written");
    }

    @Incoming("results")
    @Blocking
    CompletionStage<Void> receive(Message<byte[]> delivery) {
        return inbox.handle(delivery, Conclusion.class, conclusion -> {
            // Its cashflows were cut by that build's rules, and nothing sends a conclusion again.
            build.other(Inbox.record(delivery)).ifPresent(other -> {
                throw new IllegalStateException("build " + other + " concluded the study, and the reporter is "
                        + build.name() + "; submit it again");
            });
            write(conclusion);
        });
    }

    private void write(Conclusion conclusion) {
        Map<String, Place> files = new LinkedHashMap<>();
        Outputs.render(conclusion.resultJson(), cashflows(conclusion))
                .forEach((name, content) ->
                        files.put(name, outbox.send(new Document.Output(conclusion.study(), content))));
        Ending done = new Ending.Done(conclusion.study(), files);
        if (endings.declare(done).equals(done)) {
            written.increment();
            LOG.info("Done");
        } else {
            files.values().forEach(outbox::erase);
        }
    }

    private List<Cashflows> cashflows(Conclusion conclusion) {
        Study study = studies.load(conclusion.study(), conclusion.source()).study();
        return Showcase.of(conclusion.showcase(), study)
                .round(study)
                .map(round -> merge(round, conclusion.cashflows()))
                .orElse(List.of());
    }

    private List<Cashflows> merge(Round<Cashflows> round, List<Place> answers) {
        for (Place place : answers) {
            CashflowAnswer answer = log.read(place, CashflowAnswer.class)
                    .orElseThrow(() -> new IllegalStateException("its cashflows have expired; submit the study again"));
            round.accept(answer.index(), answer.numbers());
        }
        return round.answers();
    }
}

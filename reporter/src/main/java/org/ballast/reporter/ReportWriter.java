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
import org.ballast.messaging.LogPosition;
import org.ballast.messaging.StoredDocument;
import org.ballast.messaging.StudyOutcome;
import org.ballast.messaging.log.BuildVersion;
import org.ballast.messaging.log.LogReader;
import org.ballast.messaging.log.MessagePublisher;
import org.ballast.messaging.service.MessageProcessor;
import org.ballast.messaging.service.StudyCache;
import org.ballast.messaging.service.StudyOutcomes;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;

/** Turns a study's conclusion and cashflows into its files, and declares it done. */
@Singleton
final class ReportWriter {
    private static final Logger LOG = Logger.getLogger(ReportWriter.class);

    private final MessageProcessor processor;
    private final MessagePublisher publisher;
    private final LogReader log;
    private final StudyCache studies;
    private final StudyOutcomes outcomes;
    private final BuildVersion build;
    private final Counter written;

    ReportWriter(
            MessageProcessor processor,
            MessagePublisher publisher,
            LogReader log,
            StudyCache studies,
            StudyOutcomes outcomes,
            BuildVersion build,
            MeterRegistry meters) {
        this.processor = processor;
        this.publisher = publisher;
        this.log = log;
        this.studies = studies;
        this.outcomes = outcomes;
        this.build = build;
        written = meters.counter("ballast.reports.written");
    }

    @Incoming("results")
    @Blocking
    CompletionStage<Void> receive(Message<byte[]> delivery) {
        return processor.handle(delivery, Conclusion.class, conclusion -> {
            // Its cashflows were cut by that build's rules, and nothing sends a conclusion again.
            build.other(MessageProcessor.record(delivery)).ifPresent(other -> {
                throw new IllegalStateException("build " + other + " concluded the study, and the reporter is "
                        + build.name() + "; submit it again");
            });
            write(conclusion);
        });
    }

    private void write(Conclusion conclusion) {
        Map<String, LogPosition> files = new LinkedHashMap<>();
        Outputs.render(conclusion.resultJson(), cashflows(conclusion))
                .forEach((name, content) ->
                        files.put(name, publisher.send(new StoredDocument.Output(conclusion.study(), content))));
        StudyOutcome done = new StudyOutcome.Done(conclusion.study(), files);
        if (outcomes.declare(done).equals(done)) {
            written.increment();
            LOG.info("Done");
        } else {
            files.values().forEach(publisher::erase);
        }
    }

    private List<Cashflows> cashflows(Conclusion conclusion) {
        Study study = studies.load(conclusion.study(), conclusion.source()).study();
        return Showcase.of(conclusion.showcase(), study)
                .round(study)
                .map(round -> merge(round, conclusion.cashflows()))
                .orElse(List.of());
    }

    private List<Cashflows> merge(Round<Cashflows> round, List<LogPosition> answers) {
        for (LogPosition place : answers) {
            CashflowAnswer answer = log.read(place, CashflowAnswer.class)
                    .orElseThrow(() -> new IllegalStateException("its cashflows have expired; submit the study again"));
            round.accept(answer.index(), answer.numbers());
        }
        return round.answers();
    }
}

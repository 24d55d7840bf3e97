package org.ballast.messaging.log;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ApplicationConfig;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.ballast.engine.work.Round;
import org.ballast.engine.work.Span;

/** Names what decides an instance's numbers, so that one result is never made of two engines' answers. */
@Singleton
public final class Build {
    private static final String HEADER = "ballast-build";

    private final String name;

    Build(ApplicationConfig application, MeterRegistry meters) {
        name = application.version().orElseThrow() + "/" + Span.BLOCK + "/" + Round.LAYOUT;
        Gauge.builder("ballast.build", () -> 1).tag("build", name).register(meters);
    }

    public String name() {
        return name;
    }

    /** The build that wrote a record, unless it is this one or the record does not say. */
    public Optional<String> other(ConsumerRecord<String, byte[]> record) {
        return Envelope.header(record, HEADER).filter(writer -> !writer.equals(name));
    }

    ProducerRecord<String, byte[]> stamp(ProducerRecord<String, byte[]> record) {
        return Envelope.with(record, HEADER, name);
    }
}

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

/** Identifies the engine version and data layout, so that one result never mixes the answers of two builds. */
@Singleton
public final class BuildVersion {
    private static final String HEADER = "ballast-build";

    private final String name;

    BuildVersion(ApplicationConfig application, MeterRegistry meters) {
        name = application.version().orElseThrow() + "/" + Span.BLOCK + "/" + Round.LAYOUT;
        Gauge.builder("ballast.build", () -> 1).tag("build", name).register(meters);
    }

    public String name() {
        return name;
    }

    /** The build that wrote a record, unless it is this one or the record does not say. */
    public Optional<String> other(ConsumerRecord<String, byte[]> record) {
        return ChunkedMessage.header(record, HEADER).filter(writer -> !writer.equals(name));
    }

    ProducerRecord<String, byte[]> stamp(ProducerRecord<String, byte[]> record) {
        return ChunkedMessage.with(record, HEADER, name);
    }
}

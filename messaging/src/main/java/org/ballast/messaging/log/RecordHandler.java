package org.ballast.messaging.log;

import java.time.Duration;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** Deals with the records of a topic in order, at least once each. */
@FunctionalInterface
public interface RecordHandler {
    /** Returns zero if the record is done with, or else how long it and the rest of its partition are to wait. */
    Duration handle(ConsumerRecord<String, byte[]> record);
}

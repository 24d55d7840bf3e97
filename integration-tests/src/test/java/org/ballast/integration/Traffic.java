package org.ballast.integration;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.ballast.messaging.Topic;

/** Bytes that clients have written to the brokers and read from them, as the brokers count. Replication is left out. */
record Traffic(Map<String, Long> bytes) {
    Traffic since(Traffic earlier) {
        Map<String, Long> added = new HashMap<>(bytes);
        added.replaceAll((meter, count) -> count - earlier.bytes.getOrDefault(meter, 0L));
        return new Traffic(added);
    }

    /** Into these topics, or into all if none is given. */
    double in(Topic... topics) {
        return sum("BytesInPerSec ", topics);
    }

    double out(Topic... topics) {
        return sum("BytesOutPerSec ", topics);
    }

    private double sum(String meter, Topic... topics) {
        return Arrays.stream(topics.length == 0 ? Topic.values() : topics)
                .mapToDouble(topic ->
                        bytes.getOrDefault(meter + topic.kafkaName(), 0L).doubleValue())
                .sum();
    }
}

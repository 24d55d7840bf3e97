package org.ballast.optimizer;

import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.ballast.messaging.Topic;
import org.ballast.messaging.log.TopicPartitions;

/** The partitions of {@code blocks-ready} and {@code statistics} that an optimizer reads, and names in its requests. */
record ReplyPartitions(int blocks, int answers) {
    /** Any will do. Optimizers that choose the same ones skip each other's replies. */
    static ReplyPartitions choose(TopicPartitions partitions) {
        long number = ThreadLocalRandom.current().nextLong();
        return new ReplyPartitions(
                partitions.choose(Topic.BLOCKS_READY, number), partitions.choose(Topic.STATISTICS, number));
    }

    Map<Topic, Integer> byTopic() {
        return Map.of(Topic.BLOCKS_READY, blocks, Topic.STATISTICS, answers);
    }
}

package org.ballast.messaging.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class FairQueueTest {
    private static FairQueue<String> holding(String... items) throws InterruptedException {
        FairQueue<String> queue = new FairQueue<>(items.length);
        for (String item : items) {
            queue.put(item.substring(0, 1), item);
        }
        return queue;
    }

    @Test
    void ownersTakeTurnsAndEachKeepsItsOrder() throws InterruptedException {
        FairQueue<String> queue = holding("a1", "a2", "a3", "b1", "b2", "c1");
        List<String> taken = new ArrayList<>();
        while (taken.size() < 6) {
            taken.add(queue.take().orElseThrow());
        }
        assertThat(taken).containsExactly("a1", "b1", "c1", "a2", "b2", "a3");
    }

    @Test
    void aFullQueueHoldsItsWriterBackUntilThereIsRoom() throws Exception {
        FairQueue<String> queue = holding("a1");
        FutureTask<Boolean> put = new FutureTask<>(() -> {
            queue.put("b", "b1");
            return true;
        });
        Thread writer = new Thread(put);
        writer.start();
        while (writer.isAlive() && writer.getState() != Thread.State.WAITING) {
            Thread.sleep(1);
        }
        assertThat(put).isNotDone();
        queue.clear();
        put.get();
        assertThat(queue.take()).contains("b1");
    }

    @Test
    void aClosedQueueGivesNothing() throws InterruptedException {
        FairQueue<String> queue = holding("a1");
        queue.close();
        queue.put("a", "a2");
        assertThat(queue.take()).isEmpty();
    }
}

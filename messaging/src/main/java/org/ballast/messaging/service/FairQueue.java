package org.ballast.messaging.service;

import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;

/** A bounded queue in which owners take turns, however much each has waiting. Safe for many threads. */
final class FairQueue<T> {
    private final int capacity;
    /** In the order of their next turns. */
    private final Map<String, Queue<T>> queuesByOwner = new LinkedHashMap<>();

    private int size;
    private boolean closed;

    FairQueue(int capacity) {
        this.capacity = capacity;
    }

    /** Waits for room. A closed queue drops the item. */
    synchronized void put(String owner, T item) throws InterruptedException {
        while (size == capacity) {
            wait();
        }
        if (!closed) {
            queuesByOwner.computeIfAbsent(owner, first -> new ArrayDeque<>()).add(item);
            size++;
            notifyAll();
        }
    }

    /** Waits for an item, or for the queue to close. */
    synchronized Optional<T> take() throws InterruptedException {
        while (size == 0 && !closed) {
            wait();
        }
        if (closed) {
            return Optional.empty();
        }
        Map.Entry<String, Queue<T>> next = queuesByOwner.entrySet().iterator().next();
        String owner = next.getKey();
        Queue<T> queue = next.getValue();
        T item = queue.remove();
        queuesByOwner.remove(owner);
        if (!queue.isEmpty()) {
            queuesByOwner.put(owner, queue);
        }
        size--;
        notifyAll();
        return Optional.of(item);
    }

    synchronized void clear() {
        queuesByOwner.clear();
        size = 0;
        notifyAll();
    }

    synchronized void close() {
        closed = true;
        clear();
    }
}

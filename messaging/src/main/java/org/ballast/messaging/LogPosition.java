package org.ballast.messaging;

/**
 * The partition and offsets of a message in the log.
 *
 * @param first the offset of its first record
 * @param last the offset of its last, which is the same unless it was split
 * @param key that of its last record, which no other message has
 * @param parts the number of its records
 */
public record LogPosition(Topic topic, int partition, long first, long last, String key, int parts) {}

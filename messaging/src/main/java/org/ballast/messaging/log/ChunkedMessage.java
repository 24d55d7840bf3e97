package org.ballast.messaging.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.ballast.messaging.LogPosition;
import org.ballast.messaging.StudyMessage;
import org.ballast.messaging.Topic;

/**
 * A message split into records that a stock broker accepts.
 *
 * <p>The last record is written once the others are in the log, and says where they start. Consumers skip the others
 * and read them back when they meet the last. So they hold no state, and neither a rebalance nor a writer's crash leaves
 * anyone with half a message.
 */
public final class ChunkedMessage {
    static final int PART_BYTES = 900_000;
    private static final String VERSION = "1";

    private static final String FORMAT = "ballast-format";
    private static final String KIND = "ballast-kind";
    private static final String PART = "ballast-part";
    private static final String PARTS = "ballast-parts";
    private static final String FIRST = "ballast-first-offset";
    private static final Pattern KEY = Pattern.compile("([0-9a-f-]{36})(/.*)?");

    private final StudyMessage message;
    private final Topic topic;
    private final int partition;
    private final String key;
    private final byte[] bytes;

    ChunkedMessage(StudyMessage message, int partition) {
        this.message = message;
        this.partition = partition;
        topic = Topic.of(message);
        key = message.study() + "/" + UUID.randomUUID();
        bytes = MessageCodec.encode(message);
    }

    private int parts() {
        return (bytes.length - 1) / PART_BYTES + 1;
    }

    /** All records but the last: none, for most messages. */
    List<ProducerRecord<String, byte[]>> leading() {
        return IntStream.range(0, parts() - 1)
                .mapToObj(part -> with(record(leadingKey(key, part), part), PART, part))
                .toList();
    }

    /** The last record, given the offset of the earliest leading one if there are any. */
    ProducerRecord<String, byte[]> last(Optional<Long> first) {
        ProducerRecord<String, byte[]> record = record(key, parts() - 1);
        first.ifPresent(offset -> with(with(record, PARTS, parts()), FIRST, offset));
        return record;
    }

    LogPosition position(Optional<Long> first, long last) {
        return new LogPosition(topic, partition, first.orElse(last), last, key, parts());
    }

    private ProducerRecord<String, byte[]> record(String recordKey, int part) {
        byte[] value = Arrays.copyOfRange(bytes, part * PART_BYTES, Math.min(bytes.length, (part + 1) * PART_BYTES));
        ProducerRecord<String, byte[]> record = new ProducerRecord<>(topic.kafkaName(), partition, recordKey, value);
        return with(with(record, FORMAT, VERSION), KIND, message.getClass().getSimpleName());
    }

    static ProducerRecord<String, byte[]> with(ProducerRecord<String, byte[]> record, String header, Object value) {
        record.headers().add(header, value.toString().getBytes(UTF_8));
        return record;
    }

    private static String leadingKey(String key, int part) {
        return key + "#" + part;
    }

    /** The keys of a message's records, in order. */
    static List<String> keys(LogPosition position) {
        return IntStream.range(0, position.parts())
                .mapToObj(part -> part < position.parts() - 1 ? leadingKey(position.key(), part) : position.key())
                .toList();
    }

    /** The key of the message that a record with this key is part of. */
    public static String messageKey(String recordKey) {
        return recordKey.replaceFirst("#\\d+$", "");
    }

    /** The study that a record is about, known even if its value is unreadable. */
    public static Optional<String> study(ConsumerRecord<String, byte[]> record) {
        return Optional.ofNullable(record.key())
                .map(KEY::matcher)
                .filter(Matcher::matches)
                .map(matcher -> matcher.group(1));
    }

    /** Whether a record is the last of a message, and so neither a leading part nor a tombstone. */
    public static boolean isLastChunk(ConsumerRecord<String, byte[]> record) {
        return record.value() != null && header(record, PART).isEmpty();
    }

    /** The position of the message whose last chunk is this record. */
    static LogPosition positionOf(ConsumerRecord<String, byte[]> last) {
        return new LogPosition(
                Topic.named(last.topic()),
                last.partition(),
                header(last, FIRST).map(Long::parseLong).orElse(last.offset()),
                last.offset(),
                requireNonNullElse(last.key(), ""),
                header(last, PARTS).map(Integer::parseInt).orElse(1));
    }

    /** The message, if this record holds all of one that can be read. */
    public static Optional<StudyMessage> openWhole(ConsumerRecord<String, byte[]> record) {
        try {
            return isLastChunk(record) && header(record, PARTS).isEmpty()
                    ? Optional.of(open(List.of(record)))
                    : Optional.empty();
        } catch (UnreadableMessageException e) {
            return Optional.empty();
        }
    }

    /** Joins a message's records, given in order. */
    static StudyMessage open(List<ConsumerRecord<String, byte[]>> records) {
        ConsumerRecord<String, byte[]> last = records.get(records.size() - 1);
        String version = header(last, FORMAT).orElse("none");
        if (!version.equals(VERSION)) {
            throw new UnreadableMessageException(
                    "its format version is " + version + ", and this service reads version " + VERSION);
        }
        String name = header(last, KIND).orElse("none");
        Class<?> kind = Topic.named(last.topic())
                .kind(name)
                .orElseThrow(() -> new UnreadableMessageException("its kind, " + name + ", does not belong there"));
        ByteBuffer joined = ByteBuffer.allocate(
                records.stream().mapToInt(record -> record.value().length).sum());
        records.forEach(record -> joined.put(record.value()));
        return MessageCodec.decode(joined.array(), kind);
    }

    static Optional<String> header(ConsumerRecord<String, byte[]> record, String name) {
        return Optional.ofNullable(record.headers().lastHeader(name))
                .map(Header::value)
                .map(value -> new String(value, UTF_8));
    }
}

package org.ballast.messaging.log;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.record.TimestampType;
import org.ballast.messaging.LogPosition;
import org.ballast.messaging.StoredDocument;
import org.ballast.messaging.Topic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChunkedMessageTest {
    private static final String STUDY = UUID.randomUUID().toString();

    private static StoredDocument.Output output(int size) {
        byte[] content = new byte[size];
        new Random(size).nextBytes(content);
        return new StoredDocument.Output(STUDY, content);
    }

    /** A message's records as a consumer sees them, at every tenth offset from 100. */
    private static List<ConsumerRecord<String, byte[]>> logged(ChunkedMessage envelope) {
        List<ProducerRecord<String, byte[]>> sent = new ArrayList<>(envelope.leading());
        sent.add(envelope.last(sent.isEmpty() ? Optional.empty() : Optional.of(100L)));
        List<ConsumerRecord<String, byte[]>> log = new ArrayList<>();
        for (ProducerRecord<String, byte[]> record : sent) {
            log.add(new ConsumerRecord<>(
                    record.topic(),
                    record.partition(),
                    100L + 10L * log.size(),
                    0,
                    TimestampType.CREATE_TIME,
                    0,
                    0,
                    record.key(),
                    record.value(),
                    record.headers(),
                    Optional.empty()));
        }
        return log;
    }

    @ParameterizedTest
    @CsvSource({"1000, 1", "899999, 1", "900000, 1", "900001, 2", "1800000, 2", "1800001, 3", "20000000, 23"})
    void aMessageOfAnySizeIsCutToFitAndJoinedAgain(int encoded, int parts) {
        StoredDocument.Output message = output(encoded - (MessageCodec.encode(output(encoded)).length - encoded));
        List<ConsumerRecord<String, byte[]>> records = logged(new ChunkedMessage(message, 2));
        ConsumerRecord<String, byte[]> last = records.get(parts - 1);

        assertThat(records).hasSize(parts).allMatch(record -> record.value().length < 1_000_000);
        assertThat(records).filteredOn(ChunkedMessage::isLastChunk).containsExactly(last);
        assertThat(records).map(ChunkedMessage::study).containsOnly(Optional.of(STUDY));
        assertThat(ChunkedMessage.positionOf(last))
                .isEqualTo(new LogPosition(Topic.DOCUMENTS, 2, 100, last.offset(), last.key(), parts));
        assertThat(records)
                .map(ConsumerRecord::key)
                .doesNotHaveDuplicates()
                .isEqualTo(ChunkedMessage.keys(ChunkedMessage.positionOf(last)));
        assertThat(((StoredDocument.Output) ChunkedMessage.open(records)).content())
                .isEqualTo(message.content());
    }

    @Test
    void twoCopiesOfAMessageDoNotCompactEachOther() {
        assertThat(logged(new ChunkedMessage(output(1), 0)).get(0).key())
                .isNotEqualTo(logged(new ChunkedMessage(output(1), 0)).get(0).key());
    }

    @ParameterizedTest
    @CsvSource({
        "ballast-format, 2, 'its format version is 2, and this service reads version 1'",
        "ballast-kind, Work, 'its kind, Work, does not belong there'",
        "ballast-kind, Source, its value is not a valid Source"
    })
    void aRecordThatCannotBeReadSaysWhy(String header, String value, String reason) {
        List<ConsumerRecord<String, byte[]>> records = logged(new ChunkedMessage(output(10), 0));
        records.get(0).headers().remove(header).add(header, value.getBytes(UTF_8));
        assertThatThrownBy(() -> ChunkedMessage.open(records))
                .isInstanceOf(UnreadableMessageException.class)
                .hasMessage(reason);
    }
}

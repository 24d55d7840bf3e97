package org.ballast.integration;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.ballast.messaging.Topic;
import org.ballast.messaging.log.ChunkedMessage;
import org.ballast.standalone.Loopback;
import org.testcontainers.DockerClientFactory;

/** A real broker, in a container where Docker runs and embedded elsewhere, with methods to read and alter its topics. */
record TestBroker(String address, BrokerHost host) implements AutoCloseable {
    static TestBroker start(Path directory) throws IOException {
        int port = Loopback.freePort();
        return on(
                port,
                DockerClientFactory.instance().isDockerAvailable()
                        ? new BrokerHost.Container(port)
                        : new BrokerHost.Embedded(directory, port));
    }

    static TestBroker on(int port, BrokerHost host) throws IOException {
        host.start();
        return new TestBroker(Loopback.HOST + ":" + port, host);
    }

    private Map<String, Object> settings() {
        return Map.of("bootstrap.servers", address);
    }

    void write(ProducerRecord<String, byte[]> record) throws Exception {
        write(List.of(record));
    }

    /** Writes records again, as a sender does that has missed their acknowledgement. */
    void repeat(List<ConsumerRecord<String, byte[]>> records) throws Exception {
        write(records.stream()
                .map(record -> new ProducerRecord<>(
                        record.topic(), record.partition(), record.key(), record.value(), record.headers()))
                .toList());
    }

    private void write(List<ProducerRecord<String, byte[]>> records) throws Exception {
        try (KafkaProducer<String, byte[]> producer =
                new KafkaProducer<>(settings(), new StringSerializer(), new ByteArraySerializer())) {
            for (ProducerRecord<String, byte[]> record : records) {
                producer.send(record).get();
            }
        }
    }

    /** All that a topic holds about a study. */
    List<ConsumerRecord<String, byte[]>> read(Topic topic, String study) {
        List<ConsumerRecord<String, byte[]>> records = new ArrayList<>();
        try (KafkaConsumer<String, byte[]> consumer = consumer()) {
            Map<TopicPartition, Long> ends = ends(consumer, topic);
            consumer.seekToBeginning(ends.keySet());
            while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
                consumer.poll(Duration.ofMillis(100)).forEach(records::add);
            }
        }
        return records.stream()
                .filter(record -> ChunkedMessage.study(record).equals(Optional.of(study)))
                .toList();
    }

    /** When each of a study's messages on a topic was sent, earliest first. */
    List<Long> times(Topic topic, String study) {
        return read(topic, study).stream()
                .map(ConsumerRecord::timestamp)
                .sorted()
                .toList();
    }

    /** Does to a topic what retention would in time. */
    void expire(Topic topic) throws Exception {
        try (KafkaConsumer<String, byte[]> consumer = consumer();
                Admin admin = Admin.create(settings())) {
            admin.deleteRecords(ends(consumer, topic).entrySet().stream()
                            .collect(Collectors.toMap(
                                    Map.Entry::getKey, end -> RecordsToDelete.beforeOffset(end.getValue()))))
                    .all()
                    .get();
        }
    }

    /** Has a group's records delivered again, from the first. It fails while the group has a member. */
    void rewind(String group) throws Exception {
        try (Admin admin = Admin.create(settings())) {
            admin.deleteConsumerGroups(List.of(group)).all().get();
        }
    }

    /** Whether a consumer group has so many members, each with partitions. */
    boolean isShared(String group, int members) throws Exception {
        try (Admin admin = Admin.create(settings())) {
            return admin.describeConsumerGroups(List.of(group)).all().get().get(group).members().stream()
                            .filter(member ->
                                    !member.assignment().topicPartitions().isEmpty())
                            .count()
                    == members;
        }
    }

    private KafkaConsumer<String, byte[]> consumer() {
        return new KafkaConsumer<>(settings(), new StringDeserializer(), new ByteArrayDeserializer());
    }

    private static Map<TopicPartition, Long> ends(KafkaConsumer<String, byte[]> consumer, Topic topic) {
        consumer.assign(consumer.partitionsFor(topic.kafkaName()).stream()
                .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                .toList());
        return consumer.endOffsets(consumer.assignment());
    }

    @Override
    public void close() {
        host.close();
    }
}

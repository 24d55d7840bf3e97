package org.ballast.integration;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.InvalidPartitionsException;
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

    /** Writes a record in a transaction, which then commits or aborts. */
    void transact(ProducerRecord<String, byte[]> record, boolean commit) throws Exception {
        Map<String, Object> settings =
                Map.of("bootstrap.servers", address, "transactional.id", "test", "max.block.ms", 120_000);
        try (KafkaProducer<String, byte[]> producer =
                new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer())) {
            producer.initTransactions();
            producer.beginTransaction();
            producer.send(record).get();
            if (commit) {
                producer.commitTransaction();
            } else {
                producer.abortTransaction();
            }
        }
    }

    /** The answer to a request of an operator's. */
    <T> T admin(Function<Admin, KafkaFuture<T>> request) throws Exception {
        try (Admin admin = Admin.create(settings())) {
            return request.apply(admin).get();
        }
    }

    /** Does nothing if the topic has so many already. */
    void raisePartitions(Topic topic, int count) throws Exception {
        try {
            admin(admin -> admin.createPartitions(Map.of(topic.kafkaName(), NewPartitions.increaseTo(count)))
                    .all());
        } catch (ExecutionException e) {
            if (!(e.getCause() instanceof InvalidPartitionsException)) {
                throw e;
            }
        }
    }

    String setting(Topic topic, String name) throws Exception {
        ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic.kafkaName());
        return admin(admin -> admin.describeConfigs(List.of(resource)).all())
                .get(resource)
                .get(name)
                .value();
    }

    /** The keys of a study's records that no tombstone has erased. */
    Set<String> liveKeys(Topic topic, String study) {
        Set<String> keys = new HashSet<>();
        for (ConsumerRecord<String, byte[]> record : read(topic, study)) {
            if (record.value() == null) {
                keys.remove(record.key());
            } else {
                keys.add(record.key());
            }
        }
        return keys;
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
        admin(admin -> admin.deleteConsumerGroups(List.of(group)).all());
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

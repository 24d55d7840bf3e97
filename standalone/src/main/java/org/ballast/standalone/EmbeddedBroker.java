package org.ballast.standalone;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** A real Kafka broker, with its own KRaft controller, in this process. */
public final class EmbeddedBroker implements AutoCloseable {
    private static final int NODE = 1;
    private static final String CONTROLLER = "CONTROLLER";

    private final KafkaRaftServer server;

    private EmbeddedBroker(KafkaRaftServer server) {
        this.server = server;
    }

    /** Returns once it takes requests. A directory that it has used before keeps its topics, whatever the port. */
    public static EmbeddedBroker start(Path directory, int port) {
        return start(directory, port, Map.of());
    }

    /**
     * With more of Kafka's settings. Clients come by the listener named {@code PLAINTEXT}, whatever it is mapped to.
     * Nodes of one cluster are each given the same {@code cluster.id}.
     */
    public static EmbeddedBroker start(Path directory, int port, Map<String, String> more) {
        String logs = directory.toAbsolutePath().toString();
        Properties settings = settings(logs, port);
        settings.putAll(more);
        if (!Files.exists(directory.resolve("meta.properties"))) {
            format(logs, settings);
        }
        KafkaRaftServer server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
        server.startup();
        return new EmbeddedBroker(server);
    }

    private static void format(String logs, Properties settings) {
        try {
            new Formatter()
                    .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
                    .setNodeId(Integer.parseInt(settings.getProperty("node.id")))
                    .setClusterId(
                            settings.getProperty("cluster.id", Uuid.randomUuid().toString()))
                    .setControllerListenerName(CONTROLLER)
                    .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                    .setMetadataLogDirectory(logs)
                    .addDirectory(logs)
                    .run();
        } catch (Exception e) {
            throw new IllegalStateException("cannot prepare " + logs + " for the broker", e);
        }
    }

    private static Properties settings(String logs, int port) {
        String controller = Loopback.HOST + ":" + Loopback.freePort();
        Properties settings = new Properties();
        try (InputStream fixed = EmbeddedBroker.class.getResourceAsStream("broker.properties")) {
            settings.load(fixed);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        settings.setProperty("node.id", Integer.toString(NODE));
        settings.setProperty("log.dirs", logs);
        settings.setProperty("controller.listener.names", CONTROLLER);
        settings.setProperty("controller.quorum.voters", NODE + "@" + controller);
        settings.setProperty(
                "listeners", "PLAINTEXT://" + Loopback.HOST + ":" + port + "," + CONTROLLER + "://" + controller);
        return settings;
    }

    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }
}

package org.ballast.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ballast.standalone.Loopback;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A broker that takes only TLS, and only with a password. */
class SaslIT {
    private static final String LOGIN =
            "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"ballast\" password=\"%s\"";

    @TempDir
    private Path keys;

    private void keytool(String arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString()));
        command.addAll(List.of((arguments + " -alias broker -keystore broker.p12 -storepass secret").split(" ", -1)));
        assertThat(new ProcessBuilder(command).directory(keys.toFile()).start().waitFor())
                .isZero();
    }

    private ServiceProcess service(String module, TestBroker broker, String password) {
        ApiClient api = new ApiClient(Loopback.freePort());
        return new ServiceProcess(
                module,
                api,
                Map.of(
                        "QUARKUS_HTTP_PORT",
                        Integer.toString(api.port()),
                        "KAFKA_BOOTSTRAP_SERVERS",
                        broker.address(),
                        "KAFKA_SECURITY_PROTOCOL",
                        "SASL_SSL",
                        "KAFKA_SASL_MECHANISM",
                        "PLAIN",
                        "KAFKA_SSL_TRUSTSTORE_TYPE",
                        "PEM",
                        "KAFKA_SSL_TRUSTSTORE_LOCATION",
                        keys.resolve("broker.pem").toString(),
                        "KAFKA_SASL_JAAS_CONFIG",
                        LOGIN.formatted(password) + ";",
                        "BALLAST_TOPICS_PARTITIONS",
                        "1"));
    }

    /** An optimizer that starts a study has used every kind of client that a service has. */
    @Test
    void theEnvironmentLogsEveryClientInAndAWrongPasswordSaysSo() throws Exception {
        keytool("-genkeypair -keyalg EC -dname CN=broker -ext san=ip:" + Loopback.HOST);
        keytool("-exportcert -rfc -file broker.pem");
        int port = Loopback.freePort();
        BrokerHost host = new BrokerHost.Embedded(
                JvmProcess.scratch("kafka"),
                port,
                "listener.security.protocol.map=PLAINTEXT:SASL_SSL,CONTROLLER:PLAINTEXT",
                "inter.broker.listener.name=PLAINTEXT",
                "ssl.keystore.location=" + keys.resolve("broker.p12"),
                "ssl.keystore.password=secret",
                "ssl.truststore.type=PEM",
                "ssl.truststore.location=" + keys.resolve("broker.pem"),
                "sasl.enabled.mechanisms=PLAIN",
                "sasl.mechanism.inter.broker.protocol=PLAIN",
                "listener.name.plaintext.plain.sasl.jaas.config=" + LOGIN.formatted("right")
                        + " user_ballast=\"right\";");
        try (TestBroker broker = TestBroker.on(port, host);
                ServiceProcess reporter = service("reporter", broker, "right");
                ServiceProcess optimizer = service("optimizer", broker, "right");
                ServiceProcess stranger = service("projector", broker, "wrong")) {
            optimizer.start();
            stranger.start();
            reporter.up();

            reporter.api.awaitRunning(reporter.api.submit(SampleStudies.SMALL));
            assertThat(stranger.jvm().exitStatus()).isEqualTo(1);
            assertThat(stranger.jvm().output()).contains("Invalid username or password", "check the kafka.*");
        }
    }
}

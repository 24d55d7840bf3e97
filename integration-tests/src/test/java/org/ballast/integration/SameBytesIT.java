package org.ballast.integration;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.output.Json;
import org.ballast.messaging.Topic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(ServiceCluster.Shared.class)
class SameBytesIT {
    private static final String PROJECTED = "ballast_items_projected_total";

    @Test
    void oneThreadTwoThreadsAndTheServicesWriteTheSameFiles(ServiceCluster cluster, @TempDir Path directory)
            throws Exception {
        Path study = SampleStudies.office(directory);
        ApiClient first = cluster.projectors.get(0).api;
        ApiClient second = cluster.projectors.get(1).api;
        double firstBefore = first.metric(PROJECTED);
        double secondBefore = second.metric(PROJECTED);

        Map<String, String> alone = run(study, "--threads", 1);

        assertThat(alone).containsKeys("result.json", "portfolios.csv", "cashflows.csv", "report.html");
        assertThat(run(study, "--threads", 2)).isEqualTo(alone);
        assertThat(run(study, "--server", cluster.reporter.api.url())).isEqualTo(alone);
        assertThat(first.metric(PROJECTED)).isGreaterThan(firstBefore);
        assertThat(second.metric(PROJECTED)).isGreaterThan(secondBefore);
        assertThat(cluster.generator.api.metric("ballast_records_sent_total{topic=\"ballast.scenarios\"}"))
                .as("some blocks were split")
                .isGreaterThan(cluster.generator.api.metric("ballast_blocks_generated_total"));
    }

    @Test
    void gradientsAndRacesTravelWithoutLosingABit(ServiceCluster cluster, @TempDir Path directory) throws Exception {
        for (String search : List.of("{method: auto}", "{method: grid, step: 10%, racing: true}")) {
            Path study = Files.writeString(directory.resolve("study.yaml"), """
                    economy: {model: wilkie, preset: standard_1986}
                    scenarios: {count: 3000, years: 10, seed: 1}
                    liabilities: {model: asset_fund, amount: 1}
                    objectives:
                      - {name: cautious, criterion: exponential_utility, risk_tolerance: 1}
                      - {name: tail, criterion: cvar, level: 5%%}
                      - {name: safe, criterion: telser, target: 1.5, level: 5%%}
                    search: %s
                    """.formatted(search));
            assertThat(run(study, "--server", cluster.reporter.api.url())).isEqualTo(run(study, "--threads", 1));
        }
    }

    @Test
    void aLargeFileTravelsInPiecesAndIsErasedWithItsStudy(ServiceCluster cluster, @TempDir Path directory)
            throws Exception {
        Path study = Files.writeString(directory.resolve("study.yaml"), SampleStudies.SMALL);
        Path file = directory.resolve("scenarios.csv");
        try (JvmProcess cli = JvmProcess.ballast("scenarios", study, "--out", file)) {
            assertThat(cli.exitStatus()).as(cli.output()).isZero();
        }
        assertThat(Files.size(file)).isGreaterThan(StudyBundle.STREAMED_ABOVE);
        Files.writeString(
                study,
                SampleStudies.SMALL
                        .replace("wilkie, preset: standard_1986", "file, file: scenarios.csv")
                        .replace(", seed: 1", ""));
        ApiClient api = cluster.reporter.api;

        assertThat(run(study, "--server", api.url())).isEqualTo(run(study, "--threads", 1));

        String id = Json.read(api.get(ApiClient.STUDIES).body().getBytes(UTF_8))
                .findValue("id")
                .asText();
        assertThat(api.send("DELETE", ApiClient.STUDIES + "/" + id).statusCode())
                .isEqualTo(204);
        Map<String, Boolean> erased = new HashMap<>();
        long written = 0;
        for (ConsumerRecord<String, byte[]> record : cluster.broker.read(Topic.DOCUMENTS, id)) {
            erased.put(record.key(), record.value() == null);
            written += record.value() == null ? 0 : record.value().length;
        }
        assertThat(written).isGreaterThan(Files.size(file));
        assertThat(erased.values()).containsOnly(true);
    }

    /** Each file that the command line writes, with a character for each byte. */
    private static Map<String, String> run(Path study, String option, Object value) throws IOException {
        Path out = Files.createTempDirectory(study.getParent(), "out");
        try (JvmProcess cli = JvmProcess.ballast("run", study, "--out", out, option, value)) {
            assertThat(cli.exitStatus()).as(cli.output()).isZero();
        }
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> written = Files.list(out)) {
            for (Path file : written.toList()) {
                files.put(file.getFileName().toString(), Files.readString(file, ISO_8859_1));
            }
        }
        return files;
    }
}

package org.ballast.integration;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Cluster.Shared.class)
class SameBytesIT {
    private static final String PROJECTED = "ballast_items_projected_total";

    @Test
    void oneThreadTwoThreadsAndTheServicesWriteTheSameFiles(Cluster cluster, @TempDir Path directory) throws Exception {
        Path study = Samples.office(directory);
        Api first = cluster.projectors.get(0).api;
        Api second = cluster.projectors.get(1).api;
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

    /** Each file that the command line writes, with a character for each byte. */
    private static Map<String, String> run(Path study, String option, Object value) throws IOException {
        Path out = Files.createTempDirectory(study.getParent(), "out");
        try (Jvm cli = Jvm.ballast("run", study, "--out", out, option, value)) {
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

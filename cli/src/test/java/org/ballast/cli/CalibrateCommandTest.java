package org.ballast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalibrateCommandTest {
    private static final Path EXAMPLE = Path.of("..", "examples", "calibrate-wilkie.yaml");

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int calibrate(Path spec, Path folder) {
        return Ballast.run(
                new PrintWriter(out), new PrintWriter(err), "calibrate", spec.toString(), "--out", folder.toString());
    }

    @Test
    void printsTheFitAndWritesItsFiles(@TempDir Path folder) {
        assertThat(calibrate(EXAMPLE, folder)).isZero();
        assertThat(out.toString()).contains("Wilkie fitted to 59 years, 1962 to 2020", "QMU");
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("economy.yaml", "result.json", "aligned.csv", "report.html", "report.xlsx");
    }

    @Test
    void neverReplacesItsOwnSettings(@TempDir Path folder) throws IOException {
        Path spec = Files.copy(EXAMPLE, folder.resolve("economy.yaml"));
        Files.copy(EXAMPLE.resolveSibling("calibrate-history.csv"), folder.resolve("calibrate-history.csv"));
        assertThat(calibrate(spec, folder)).isEqualTo(2);
        assertThat(err.toString()).contains("--out");
        assertThat(spec).hasSameBinaryContentAs(EXAMPLE);
    }
}

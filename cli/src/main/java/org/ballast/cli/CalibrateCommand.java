package org.ballast.cli;

import java.nio.file.Path;
import org.ballast.cli.common.Subcommand;
import org.ballast.formats.calibration.Calibration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ballast calibrate}. */
@Command(
        name = "calibrate",
        description = "Fits an economy or longevity to history, and writes it with its tests and a report.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class CalibrateCommand extends Subcommand {

    @Parameters(index = "0", paramLabel = "SPEC", description = "The model and its data, in YAML or JSON.")
    private Path file;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where to write. Default: ballast-results/ and the name of SPEC.")
    private @Nullable Path out;

    @Override
    public void run() {
        Path folder = out != null ? out : SafeFiles.resultsFolder(file);
        SafeFiles.checkWritable(folder);
        Calibration calibration = Calibration.of(file);
        SafeFiles.checkNotInputs(
                calibration.files().keySet().stream().map(folder::resolve),
                file,
                calibration.bundle().files().keySet());
        SafeFiles.writeAll(folder, calibration.files());

        out().println(calibration.summary());
        calibration.warnings().forEach(this::warn);
        err().println("Wrote " + String.join(", ", calibration.files().keySet()) + " in " + folder);
    }
}

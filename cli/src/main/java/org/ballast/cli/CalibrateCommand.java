package org.ballast.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Set;
import org.ballast.formats.Fault;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.calibration.Calibration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ballast calibrate}. */
@Command(name = "calibrate", description = "Fits an economy to history, and writes it with its tests and a report.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class CalibrateCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "SPEC", description = "The model and its series, in YAML or JSON.")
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
        refuseToReplaceInput(folder, calibration);
        SafeFiles.writeAll(folder, calibration.files());

        PrintWriter err = spec.commandLine().getErr();
        spec.commandLine().getOut().println(calibration.summary());
        calibration.warnings().forEach(warning -> err.println("Warning: " + Fault.printable(warning)));
        err.println("Wrote " + String.join(", ", calibration.files().keySet()) + " in " + folder);
    }

    private void refuseToReplaceInput(Path folder, Calibration calibration) {
        Set<String> named = calibration.bundle().files().keySet();
        for (String name : calibration.files().keySet()) {
            if (SafeFiles.isInput(folder.resolve(name), file, named.stream())) {
                throw new InvalidInputException(
                        folder.resolve(name).toString(),
                        0,
                        "this is an input, and the output would replace it; choose another folder with --out");
            }
        }
    }
}

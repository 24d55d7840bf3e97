package org.ballast.cli;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import org.ballast.cli.common.ProgressBar;
import org.ballast.cli.remote.RemoteRun;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.output.Outputs;
import org.ballast.formats.output.ResultJson;
import org.ballast.formats.output.result.ResultDocument;
import org.ballast.formats.study.LoadedStudy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code ballast run}. */
@Command(name = "run", description = "Runs a study, prints the answer, and writes the result, its tables and a report.")
final class RunCommand extends StudyCommand {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where to write. Default: ballast-results/ and the study file's name.")
    private @Nullable Path out;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many threads to use. Default: one for each processor. The result is the same.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--server",
            paramLabel = "URL",
            description = "Run it through the services, such as http://localhost:8080.")
    private @Nullable URI server;

    @Override
    void run(LoadedStudy loaded) {
        if (threads < 1 || threads > 1024) {
            throw misuse("--threads must be from 1 to 1024");
        }
        Path folder = out != null ? out : SafeFiles.resultsFolder(file);
        SafeFiles.checkWritable(folder);
        checkNotInputs(Outputs.names(loaded.study()).stream().map(folder::resolve), loaded);
        Map<String, byte[]> files;
        try (ProgressBar bar = ProgressBar.on(err())) {
            files = server == null
                    ? LocalRun.run(loaded, threads, bar)
                    : new RemoteRun(server).run(StudyBundle.streaming(loaded.source(), loaded.files()), bar);
        }
        // A later server may send files that this command does not know of.
        checkNotInputs(files.keySet().stream().map(folder::resolve), loaded);
        SafeFiles.writeAll(folder, files);

        ResultDocument result = ResultJson.read(requireNonNull(files.get(Outputs.RESULT)));
        out().println(Outputs.summary(result));
        result.warnings().forEach(this::warn);
        err().println("Wrote " + String.join(", ", files.keySet()) + " in " + folder);
    }
}

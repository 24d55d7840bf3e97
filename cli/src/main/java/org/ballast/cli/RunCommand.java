package org.ballast.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ballast.cli.common.ProgressBar;
import org.ballast.cli.remote.RemoteRun;
import org.ballast.engine.study.MixResult;
import org.ballast.engine.study.MixStudy;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.output.OutcomesCsv;
import org.ballast.formats.output.Outputs;
import org.ballast.formats.output.ResultJson;
import org.ballast.formats.output.result.MixDocument;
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

    @Option(
            names = "--json",
            description =
                    "Print result.json in place of the table. A study from standard input then writes no folder, unless --out names one.")
    private boolean json;

    @Option(
            names = "--outcomes",
            paramLabel = "FILE",
            description =
                    "Also write each scenario's accounts and outcomes as CSV, for the optima, a list's mixes and the mix now held.")
    private @Nullable Path outcomes;

    @Override
    void run(LoadedStudy loaded) {
        if (threads < 1 || threads > 1024) {
            throw misuse("--threads must be from 1 to 1024");
        }
        Path folder = out != null ? out : SafeFiles.resultsFolder(file());
        // Runs in a script's loop would only write over each other.
        boolean writesFolder = out != null || !(json && isPiped());
        List<Path> targets = writesFolder
                ? Outputs.names(loaded.study()).stream().map(folder::resolve).toList()
                : List.of();
        if (writesFolder) {
            SafeFiles.checkWritable(folder);
        }
        checkNotInputs(targets.stream(), loaded);
        if (outcomes != null) {
            checkOutcomes(outcomes, targets, loaded);
        }

        Map<String, byte[]> files;
        Map<Path, SafeFiles.Contents> contents = new LinkedHashMap<>();
        try (ProgressBar bar = ProgressBar.on(err())) {
            if (server != null) {
                files = new RemoteRun(server).run(StudyBundle.streaming(loaded.source(), loaded.files()), bar);
            } else {
                LocalRun.Finished run = LocalRun.run(loaded, threads, writesFolder, bar);
                files = run.files();
                if (outcomes != null) {
                    OutcomesCsv csv = new OutcomesCsv(mixStudy(loaded).setup(), (MixResult) run.result(), (MixDocument)
                            ResultJson.read(resultIn(files)));
                    contents.put(
                            outcomes,
                            SafeFiles.text(text -> csv.write(text, done -> bar.show("writing outcomes", done))));
                }
            }
            if (writesFolder) {
                contents.putAll(SafeFiles.inFolder(folder, files));
            }
            // A later server may send files that this command does not know of.
            checkNotInputs(contents.keySet().stream(), loaded);
            SafeFiles.write(contents);
        }

        ResultDocument result = ResultJson.read(resultIn(files));
        if (json) {
            out().print(new String(resultIn(files), UTF_8));
            out().flush();
        } else {
            out().println(Outputs.summary(result));
        }
        result.warnings().forEach(this::warn);
        if (writesFolder) {
            err().println("Wrote " + String.join(", ", files.keySet()) + " in " + folder);
        }
        if (outcomes != null) {
            err().println("Wrote each scenario's outcomes to " + outcomes);
        }
    }

    private static byte[] resultIn(Map<String, byte[]> files) {
        return requireNonNull(files.get(Outputs.RESULT));
    }

    /** Refuses now what would otherwise fail after the search. */
    private void checkOutcomes(Path csv, List<Path> otherTargets, LoadedStudy loaded) {
        if (server != null) {
            throw misuse("--outcomes needs a run in this process; leave out --server, which gives the same result");
        }
        if (!(loaded.study() instanceof MixStudy)) {
            throw misuse("--outcomes applies only to a search for a mix; a match has its flows in cashflows.csv");
        }
        Path place = csv.toAbsolutePath().normalize();
        if (csv.toString().equals("-")
                || Files.isDirectory(place)
                || otherTargets.stream()
                        .anyMatch(other -> other.toAbsolutePath().normalize().startsWith(place))) {
            throw misuse("--outcomes must name a file of its own, such as outcomes.csv");
        }
        try {
            SafeFiles.checkWritable(requireNonNull(place.getParent()));
            checkNotInputs(Stream.of(csv), loaded);
        } catch (InvalidInputException e) {
            throw misuse(String.valueOf(e.getMessage()).replace("with --out", "with --outcomes"));
        }
    }
}

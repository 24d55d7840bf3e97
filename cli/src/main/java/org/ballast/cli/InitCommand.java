package org.ballast.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ballast.cli.common.Subcommand;
import org.ballast.formats.Fault;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.Spelling;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.provider.Examples;
import org.ballast.formats.provider.Providers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ballast init}. The studies are those in the examples folder. */
@Command(name = "init", description = "Writes a commented study to start from.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class InitCommand extends Subcommand {

    @Parameters(
            index = "0",
            paramLabel = "KIND",
            completionCandidates = Kinds.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    private String kind;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Where to write. Default: KIND.yaml. An existing file is never replaced.")
    private @Nullable Path out;

    @Override
    public void run() {
        String example = examplesByKind().get(kind.replace('-', '_'));
        if (example == null) {
            throw misuse("There is no kind " + Fault.quote(kind) + "; "
                    + Spelling.advice(kind, examplesByKind().keySet()));
        }
        Path file = out != null ? out : Path.of(kind + ".yaml");
        Map<Path, SafeFiles.Contents> files = new LinkedHashMap<>();
        StudyBundle bundle = Examples.bundle(example);
        files.put(file, bytes -> bytes.write(bundle.text()));
        bundle.files().forEach((name, table) -> files.put(file.resolveSibling(name), bytes -> bytes.write(table)));
        for (Path target : files.keySet()) {
            if (Files.exists(target)) {
                throw new InvalidInputException(
                        target.toString(),
                        0,
                        "this file already exists; remove it, or choose another place with --out");
            }
        }
        SafeFiles.write(files);
        err().println("Wrote " + files.keySet().stream().map(Path::toString).collect(Collectors.joining(" and "))
                + ". Edit it, then try: ballast run " + file);
    }

    private static Map<String, String> examplesByKind() {
        Map<String, String> examples = new TreeMap<>();
        Providers.starters().forEach(starter -> examples.put(starter.kind(), starter.example()));
        return examples;
    }

    static final class Kinds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return examplesByKind().keySet().iterator();
        }
    }
}

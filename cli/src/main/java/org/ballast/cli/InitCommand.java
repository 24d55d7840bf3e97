package org.ballast.cli;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ballast.formats.Fault;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ballast init}. The studies are those in the examples folder. */
@Command(name = "init", description = "Writes a commented study to start from.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class InitCommand implements Runnable {
    /** For each kind, the example that it starts from, and then any files that the example names. */
    private static final Map<String, List<String>> KINDS = new TreeMap<>(Map.of(
            "life_office",
            List.of("open-fund.yaml"),
            "asset_fund",
            List.of("asset-fund.yaml"),
            "closed_fund",
            List.of("closed-fund.yaml"),
            "model_points",
            List.of("model-points.yaml", "model-points.csv"),
            "cash_flows",
            List.of("cash-flows.yaml"),
            "whole_life",
            List.of("whole-life.yaml"),
            "claims_runoff",
            List.of("claims.yaml", "claims.csv"),
            "pension_scheme",
            List.of("pension.yaml")));

    @Spec
    private CommandSpec spec;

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
        List<String> example = KINDS.get(kind.replace('-', '_'));
        if (example == null) {
            throw new CommandLine.ParameterException(
                    spec.commandLine(),
                    "There is no kind " + Fault.quote(kind) + "; " + Spelling.advice(kind, KINDS.keySet()));
        }
        Path file = out != null ? out : Path.of(kind + ".yaml");
        Map<Path, SafeFiles.Contents> files = new LinkedHashMap<>();
        for (String name : example) {
            Path target = files.isEmpty() ? file : file.resolveSibling(name);
            if (Files.exists(target)) {
                throw new InvalidInputException(
                        target.toString(),
                        0,
                        "this file already exists; remove it, or choose another place with --out");
            }
            files.put(target, bytes -> {
                try (InputStream in = requireNonNull(InitCommand.class.getResourceAsStream("examples/" + name))) {
                    in.transferTo(bytes);
                }
            });
        }
        SafeFiles.write(files);
        spec.commandLine()
                .getErr()
                .println("Wrote " + files.keySet().stream().map(Path::toString).collect(Collectors.joining(" and "))
                        + ". Edit it, then try: ballast run " + file);
    }

    static final class Kinds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return KINDS.keySet().iterator();
        }
    }
}

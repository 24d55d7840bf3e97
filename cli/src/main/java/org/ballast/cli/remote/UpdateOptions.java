package org.ballast.cli.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ballast.formats.Fault;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.output.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that make up an update. */
final class UpdateOptions {
    private static final String REMEDY = "check the path";

    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description = "A setting's new value, as in economy.start.consols_yield=7.5%%. No value removes it.")
    private Map<String, String> set = new LinkedHashMap<>();

    @Option(names = "--file", paramLabel = "FILE", description = "A history or table, to replace the one of its name.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = {"--curve", "--nominal-curve"},
            paramLabel = "FILE",
            description = "A fresh nominal curve, under any name. The real one follows if they share a file.")
    private @Nullable Path nominalCurve;

    @Option(names = "--real-curve", paramLabel = "FILE", description = "A fresh real curve.")
    private @Nullable Path realCurve;

    @Option(names = "--note", paramLabel = "TEXT", description = "Words to keep with the run.")
    private @Nullable String note;

    @Option(names = "--accept-drift", description = "Measure drift from the next optimum.")
    private boolean acceptDrift;

    @Option(names = "--from", paramLabel = "FILE", description = "The whole update, in YAML or JSON.")
    private @Nullable Path from;

    byte[] body() {
        ObjectNode update = Json.object();
        set.forEach((path, value) -> {
            if (value.startsWith("{") || value.startsWith("[")) {
                update.withObjectProperty("set").putRawValue(path, new RawValue(value));
            } else {
                update.withObjectProperty("set").put(path, value);
            }
        });
        files.forEach(file -> attach(update, file.toString(), file));
        attachCurve(update, "nominal", nominalCurve);
        attachCurve(update, "real", realCurve);
        if (note != null) {
            update.put("note", note);
        }
        if (acceptDrift) {
            update.put("accept_drift", true);
        }
        if (from == null) {
            return update.toString().getBytes(UTF_8);
        }
        if (!update.isEmpty()) {
            throw new InvalidInputException(
                    "--from", 0, "it is the whole update; put the other options' changes in it");
        }
        return StudyFiles.settings(from, REMEDY).bytes();
    }

    /** Each curve has a folder of its own, as the two files may have the same name. */
    private static void attachCurve(ObjectNode update, String curve, @Nullable Path file) {
        if (file != null) {
            String name = curve + "/" + file.getFileName();
            attach(update, name, file);
            update.put(curve + "_curve", name);
        }
    }

    private static void attach(ObjectNode update, String name, Path file) {
        byte[] bytes = StudyFiles.settings(file, REMEDY).bytes();
        update.withObjectProperty("files_base64").put(name, Base64.getEncoder().encodeToString(bytes));
    }

    /** A fault of the update, where the user wrote it. */
    Fault locate(Fault fault) {
        if (!fault.file().equals("update")) {
            return fault;
        }
        return from == null
                ? new Fault("The update was refused", 0, fault.message())
                : new Fault(from.toString(), fault.line(), fault.message());
    }
}

package org.ballast.formats.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ballast.formats.Faults;
import org.ballast.formats.InputFile;
import org.ballast.formats.settings.Node;
import org.ballast.formats.settings.NodeParser;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;

/**
 * Fresh inputs for a monitor. One that changes nothing asks for a run.
 *
 * @param source what to call it in messages
 * @param monitor the name of the monitor, if the update gives it
 * @param set new values by their paths, in order
 * @param files new contents by their names
 * @param curves by {@code nominal_curve} or {@code real_curve}, the name of the file to read it from now
 * @param acceptDrift whether the next optimum is the one to measure drift from
 */
public record MonitorUpdate(
        String source,
        Optional<String> monitor,
        Optional<String> note,
        Map<String, Node> set,
        Map<String, byte[]> files,
        Map<String, String> curves,
        boolean acceptDrift) {
    static final String NOMINAL_CURVE = "nominal_curve";
    static final String REAL_CURVE = "real_curve";

    /** From JSON or YAML. */
    public static MonitorUpdate read(InputFile file) {
        Faults faults = new Faults();
        return faults.require(() -> read(
                file.name(),
                Setting.root(NodeParser.parse(file), faults, used -> {})
                        .section(
                                "format",
                                "monitor",
                                "note",
                                "set",
                                "files",
                                "files_base64",
                                NOMINAL_CURVE,
                                REAL_CURVE,
                                "accept_drift")));
    }

    private static MonitorUpdate read(String source, Section top) {
        MonitorFile.requireFormat(top);
        Map<String, byte[]> files =
                top.get("files").section().each(file -> text(file).getBytes(UTF_8));
        files.putAll(top.get("files_base64").section().each(MonitorUpdate::decoded));
        Map<String, String> curves = new LinkedHashMap<>();
        for (String curve : List.of(NOMINAL_CURVE, REAL_CURVE)) {
            top.get(curve).ifGiven(Setting::text).ifPresent(name -> curves.put(curve, name));
        }
        return new MonitorUpdate(
                source,
                top.get("monitor").ifGiven(Setting::text),
                top.get("note").ifGiven(Setting::text),
                top.get("set").section().each(value -> value.node().orElseThrow()),
                files,
                curves,
                top.get("accept_drift").or("false").flag());
    }

    private static String text(Setting file) {
        if (file.node().orElseThrow() instanceof Node.Scalar scalar) {
            return scalar.text();
        }
        throw file.fatal("give the whole of the file as one string");
    }

    private static byte[] decoded(Setting file) {
        try {
            return Base64.getDecoder().decode(text(file).replaceAll("\\s", ""));
        } catch (IllegalArgumentException e) {
            throw file.fatal("this is not Base64; give plain text under files");
        }
    }
}

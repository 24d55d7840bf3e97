package org.ballast.formats.calibration;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ballast.formats.Faults;
import org.ballast.formats.InputFile;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.output.Json;
import org.ballast.formats.output.Outputs;
import org.ballast.formats.output.exhibit.Presentation;
import org.ballast.formats.output.json.RecordJson;
import org.ballast.formats.output.result.ResultDocument;
import org.ballast.formats.settings.NodeParser;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;

/**
 * A finished calibration.
 *
 * @param files by name: the fitted settings, the result, the tables and the report
 * @param bundle its settings and histories, from which it can be done again anywhere
 * @param summary the answer, for a terminal
 */
public record Calibration(Map<String, byte[]> files, StudyBundle bundle, String summary, List<String> warnings) {
    /** The file that a study includes. */
    public static final String ECONOMY = "economy.yaml";

    /** The file that a balance sheet includes. */
    public static final String LONGEVITY = "longevity.yaml";

    /** Calibrates as a file says, from the histories beside it. */
    public static Calibration of(Path file) {
        return of(StudyFiles.settings(file, "check the path"), StudyFiles.beside(file));
    }

    /** Calibrates from a bundle alone, opening no path. */
    public static Calibration of(StudyBundle bundle) {
        return of(bundle.study(), StudyFiles.in(bundle));
    }

    private static Calibration of(InputFile file, StudyFiles sources) {
        Faults faults = new Faults();
        AtomicReference<JsonNode> used = new AtomicReference<>();
        return faults.require(() -> {
            Section top =
                    Setting.root(NodeParser.parse(file), faults, used::set).section();
            JsonNode settings = Objects.requireNonNull(used.get());
            top.get("name").or("calibration").text();
            String model = top.get("model")
                    .word(Stream.concat(
                                    ModelReader.NAMES.stream(),
                                    Stream.of(MarketCalibration.MODEL, LongevityCalibration.MODEL))
                            .toList());
            if (model.equals(LongevityCalibration.MODEL)) {
                LongevityCalibration fitted = new LongevityCalibration(top, sources);
                LongevityDocument result = fitted.document(settings, sources.warnings());
                LongevityPresentation presentation = new LongevityPresentation(result);
                return of(
                        Map.of(LONGEVITY, fitted.settingsFile()),
                        result,
                        presentation,
                        presentation::tables,
                        sources.bundle(file));
            }
            CalibrationOutcome fitted = CalibrationReader.calibrate(model, top, sources);
            CalibrationDocument result = CalibrationEntries.document(fitted, settings);
            CalibrationPresentation presentation = new CalibrationPresentation(result);
            return of(
                    Map.of(ECONOMY, EconomySettings.file(fitted)),
                    result,
                    presentation,
                    presentation::tables,
                    sources.bundle(file));
        });
    }

    private static <D extends Record & ResultDocument> Calibration of(
            Map<String, byte[]> fitted,
            D result,
            Presentation presentation,
            Supplier<Map<String, byte[]>> tables,
            StudyBundle bundle) {
        Map<String, byte[]> files = new LinkedHashMap<>(fitted);
        files.putAll(Outputs.render(Json.write(RecordJson.write(result), true), result, presentation, tables));
        return new Calibration(
                files, bundle, presentation.asText(result.settings().name()), result.warnings());
    }
}

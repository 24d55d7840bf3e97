package org.ballast.formats.calibration;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ballast.formats.InputFile;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.output.Json;
import org.ballast.formats.output.Outputs;
import org.ballast.formats.output.json.RecordJson;

/**
 * A finished calibration.
 *
 * @param files by name: the economy, the result, the tables and the report
 * @param bundle its settings and histories, from which it can be done again anywhere
 * @param summary the answer, for a terminal
 */
public record Calibration(Map<String, byte[]> files, StudyBundle bundle, String summary, List<String> warnings) {
    /** The file that a study includes. */
    public static final String ECONOMY = "economy.yaml";

    /** Calibrates as a file says, from the histories beside it. */
    public static Calibration of(Path file) {
        return of(StudyFiles.settings(file, "check the path"), StudyFiles.beside(file));
    }

    /** Calibrates from a bundle alone, opening no path. */
    public static Calibration of(StudyBundle bundle) {
        return of(bundle.study(), StudyFiles.in(bundle));
    }

    private static Calibration of(InputFile file, StudyFiles sources) {
        CalibrationOutcome calibrated = CalibrationReader.calibrate(file, sources);
        CalibrationDocument result = CalibrationEntries.document(calibrated);
        byte[] json = Json.write(RecordJson.write(result), true);
        CalibrationPresentation presentation = new CalibrationPresentation(result);
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put(ECONOMY, EconomyFile.write(calibrated));
        files.putAll(Outputs.render(json, result, presentation, presentation::tables));
        return new Calibration(
                files,
                sources.bundle(file),
                presentation.asText(result.settings().name()),
                calibrated.warnings());
    }
}

package org.ballast.formats.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.ballast.engine.Figure;
import org.ballast.engine.study.Result;
import org.ballast.engine.study.Solver;
import org.ballast.engine.work.Setup;
import org.ballast.engine.work.ThreadEvaluator;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.output.Json;
import org.ballast.formats.output.Outputs;
import org.ballast.formats.output.ResultJson;

/** Reads studies that are written out in a test. */
public final class Studies {
    public static final String LAW = "{law: gompertz_makeham, b: 3e-5, c: 1.1}";

    private Studies() {}

    /** A small asset fund, with some of its sections replaced by others, each on one line. */
    public static String with(String... sections) {
        Map<String, String> lines = new LinkedHashMap<>();
        Stream.concat(
                        Stream.of(
                                "economy: {model: wilkie}",
                                "scenarios: {count: 40}",
                                "liabilities: {model: asset_fund}",
                                "objectives: [{criterion: mean}]",
                                "search: {step: 50%}"),
                        Stream.of(sections))
                .forEach(line -> lines.put(line.substring(0, line.indexOf(':')), line));
        return String.join("\n", lines.values());
    }

    /** The files are given as name, text, name, text and so on. */
    public static LoadedStudy read(String study, String... files) {
        Map<String, byte[]> named = new HashMap<>();
        for (int i = 0; i < files.length; i += 2) {
            named.put(files[i], files[i + 1].getBytes(UTF_8));
        }
        return StudyReader.read(new StudyBundle("s.yaml", study.getBytes(UTF_8), named));
    }

    public static Map<String, byte[]> run(LoadedStudy loaded) {
        try (ThreadEvaluator threads = new ThreadEvaluator(loaded.study().setups(), 1)) {
            Result result = Solver.solve(loaded.study(), threads, progress -> {});
            return Outputs.render(
                    ResultJson.write(loaded, result), result.showcase().project(loaded.study(), threads));
        }
    }

    public static JsonNode result(String study, String... files) {
        return Json.read(run(read(study, files)).get(Outputs.RESULT));
    }

    public static Figure.Group basis(LoadedStudy loaded) {
        Setup setup = loaded.study().setups().get(0);
        return setup.liabilities().basis(setup.generate(0, 1));
    }
}

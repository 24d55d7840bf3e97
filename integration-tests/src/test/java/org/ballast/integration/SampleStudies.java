package org.ballast.integration;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ballast.engine.study.MixStudy;
import org.ballast.engine.study.Solver;
import org.ballast.engine.work.ThreadEvaluator;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.output.ResultJson;
import org.ballast.formats.study.LoadedStudy;
import org.ballast.formats.study.StudyReader;

/** Studies for the tests. */
final class SampleStudies {
    static final String SMALL = fund(3000, "25%");

    /** Runs until it is stopped. */
    static final String ENDLESS = fund(1_000_000, "2%");

    /** Takes a round for each mix that it tries, so that a fault can find some finished and others not. */
    static final String MANY_ROUNDS = SMALL.replace("{method: grid, step: 25%}", "{method: powell}");

    /** Valid, but its run fails. */
    static final String EXPLOSIVE = SMALL.replace("preset: standard_1986", "parameters: {QA: 0.99, QSD: 1}")
            .replace("years: 10", "years: 50");

    private SampleStudies() {}

    static String fund(int scenarios, String step) {
        return """
                name: fund
                economy: {model: wilkie, preset: standard_1986}
                scenarios: {count: %d, years: 10, seed: 1}
                liabilities: {model: asset_fund, amount: 1}
                objectives:
                - {name: cautious, criterion: exponential_utility, risk_tolerance: 1, terms: real}
                search: {method: grid, step: %s}
                """.formatted(scenarios, step);
    }

    /** The result.json of a study that is worked out in this process. */
    static String localResult(String yaml) {
        return localResult(bundle(yaml));
    }

    static String localResult(StudyBundle bundle) {
        LoadedStudy loaded = StudyReader.read(bundle);
        try (ThreadEvaluator threads = new ThreadEvaluator(loaded.study().setups(), 1)) {
            return new String(ResultJson.write(loaded, Solver.solve(loaded.study(), threads, progress -> {})), UTF_8);
        }
    }

    static StudyBundle bundle(String yaml) {
        return new StudyBundle("study.yaml", yaml.getBytes(UTF_8), Map.of());
    }

    /** The size, at eight bytes a number, of the scenarios that a study searches on. */
    static double scenarioBytes(String yaml) {
        MixStudy study = (MixStudy) StudyReader.read(bundle(yaml)).study();
        return (double) study.scenarios().count() * study.setup().generate(0, 1).bytes();
    }

    /** Writes a life office whose blocks need splitting, and whose two tables have the same base name. */
    static Path office(Path directory) throws IOException {
        Files.writeString(Files.createDirectories(directory.resolve("men")).resolve("rates.xml"), table(0.00005));
        Files.writeString(
                Files.createDirectories(directory.resolve("\"women\" 100%; a+b"))
                        .resolve("rates.xml"),
                table(0.00003));
        return Files.writeString(directory.resolve("office.yaml"), """
                name: Société "Vie" <b>
                economy: {model: wilkie, preset: standard_1986}
                scenarios: {count: 6000, years: 50, seed: 7}
                liabilities:
                  model: life_office
                  on_ruin: wind_up
                  products:
                  - {type: endowment, term: 20, age: 50, sum_assured: 10000, mortality: {file: men/rates.xml}}
                  - {type: endowment, term: 15, age: 45, sum_assured: 5000, mortality: {file: '"women" 100%; a+b/rates.xml'}}
                objectives:
                - {name: nominal, criterion: exponential_utility, risk_tolerance: 80000, terms: nominal}
                - {name: real, criterion: exponential_utility, risk_tolerance: 20000, terms: real, max_ruin: 5%}
                search: {method: grid, step: 20%}
                """);
    }

    /** An XTbML table of rates that rise by a tenth with each year of age. */
    static String table(double atBirth) {
        return IntStream.rangeClosed(0, 100)
                .mapToObj(age -> String.format(Locale.ROOT, "<Y t=\"%d\">%.6f</Y>", age, atBirth * Math.pow(1.1, age)))
                .collect(Collectors.joining("\n", """
                        <XTbML><Table>
                        <MetaData><ScalingFactor>0</ScalingFactor><AxisDef id="Age"><AxisName>Age</AxisName></AxisDef></MetaData>
                        <Values><Axis>
                        """, "</Axis></Values></Table></XTbML>\n"));
    }
}

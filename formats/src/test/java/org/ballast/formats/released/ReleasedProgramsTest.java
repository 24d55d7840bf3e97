package org.ballast.formats.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Programs written for the first release's Java API still compile, and print what they printed then. Neither a program
 * nor its recorded output may be edited to make this pass.
 * They end in .txt so that refactoring tools leave them alone.
 */
class ReleasedProgramsTest {
    private static final Path PROGRAMS = Path.of("src/test/resources/released/programs");

    /**
     * The lines of StudiesInCode that come from an optimum which auto now reaches by exact gradients, with the percentage
     * by which their numbers may differ. Line 10 has its standard errors, which are found in another way.
     */
    private static final Map<Integer, Double> SEARCHED =
            Map.of(2, 0.01, 3, 0.01, 4, 0.01, 8, 0.01, 9, 0.01, 10, 5.0, 12, 0.01);

    @ParameterizedTest
    @ValueSource(strings = {"StudiesInCode", "StudyFromFile", "OwnModels"})
    void compilesAndPrintsTheSame(String name, @TempDir Path folder) throws IOException, InterruptedException {
        Path output = folder.resolve("output.txt");
        Path errors = folder.resolve("errors.txt");
        Process program = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "--source",
                        "17",
                        PROGRAMS.resolve(name + ".java.txt").toString(),
                        folder.toString())
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start();
        int status = program.waitFor();
        assertThat(status).as(Files.readString(errors)).isZero();
        List<String> printed = Files.readAllLines(output);
        List<String> recorded = Files.readAllLines(PROGRAMS.resolve(name + ".out.txt"));
        assertThat(printed).hasSameSizeAs(recorded);
        for (int i = 0; i < recorded.size(); i++) {
            if (name.equals("StudiesInCode") && SEARCHED.containsKey(i + 1)) {
                assertClose(printed.get(i), recorded.get(i), SEARCHED.get(i + 1));
            } else {
                assertThat(printed.get(i)).as("line %d", i + 1).isEqualTo(recorded.get(i));
            }
        }
    }

    private static void assertClose(String printed, String recorded, double percent) {
        String[] ours = printed.split(" ", -1);
        String[] theirs = recorded.split(" ", -1);
        assertThat(ours).as(printed).hasSameSizeAs(theirs);
        for (int i = 0; i < theirs.length; i++) {
            if (!ours[i].equals(theirs[i])) {
                assertThat(Double.parseDouble(ours[i]))
                        .as(printed)
                        .isCloseTo(Double.parseDouble(theirs[i]), withinPercentage(percent));
            }
        }
    }
}

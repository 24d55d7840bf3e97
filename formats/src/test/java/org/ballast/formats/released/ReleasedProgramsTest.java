package org.ballast.formats.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
        assertThat(output).hasSameTextualContentAs(PROGRAMS.resolve(name + ".out.txt"));
    }
}

package org.ballast.cli;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.ballast.cli.common.Subcommand;
import org.ballast.engine.UnusableStudyException;
import org.ballast.engine.study.MixStudy;
import org.ballast.formats.InputFile;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.study.LoadedStudy;
import org.ballast.formats.study.StudyReader;
import picocli.CommandLine.Parameters;

/** A command that works on a study file. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
abstract class StudyCommand extends Subcommand {

    private static final Path STANDARD_INPUT = Path.of("stdin");

    @Parameters(
            index = "0",
            paramLabel = "STUDY",
            description =
                    "The study, in YAML or JSON. With -, it is read from standard input, with paths from the current folder.")
    private Path given;

    abstract void run(LoadedStudy loaded);

    @Override
    public final void run() {
        try {
            run(isPiped() ? StudyReader.read(System.in, file()) : StudyReader.read(file()));
        } catch (UnusableStudyException e) {
            throw new InvalidInputException(file().toString(), 0, String.valueOf(e.getMessage()));
        }
    }

    boolean isPiped() {
        return given.toString().equals("-");
    }

    /** The study's file, or the name that stands for standard input. */
    Path file() {
        return isPiped() ? STANDARD_INPUT : given;
    }

    /** The study, for a command that applies only to a search for a mix. */
    MixStudy mixStudy(LoadedStudy loaded) {
        if (loaded.study() instanceof MixStudy study) {
            return study;
        }
        throw new InvalidInputException(
                file().toString(),
                0,
                "this study does not search for a mix, so '" + spec.name() + "' does not apply; use 'run' or 'check'");
    }

    void checkNotInputs(Stream<Path> targets, LoadedStudy loaded) {
        SafeFiles.checkNotInputs(
                targets, file(), loaded.files().stream().map(InputFile::name).toList());
    }
}

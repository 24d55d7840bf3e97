package org.ballast.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.ballast.engine.UnusableStudyException;
import org.ballast.engine.study.MixStudy;
import org.ballast.formats.Fault;
import org.ballast.formats.InputFile;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.study.LoadedStudy;
import org.ballast.formats.study.StudyReader;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A command that works on a study file. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
abstract class StudyCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "STUDY", description = "The study, in YAML or JSON.")
    Path file;

    abstract void run(LoadedStudy loaded);

    @Override
    public final void run() {
        try {
            run(StudyReader.read(file));
        } catch (UnusableStudyException e) {
            throw new InvalidInputException(file.toString(), 0, String.valueOf(e.getMessage()));
        }
    }

    /** The study, for a command that applies only to a search for a mix. */
    MixStudy mixStudy(LoadedStudy loaded) {
        if (loaded.study() instanceof MixStudy study) {
            return study;
        }
        throw new InvalidInputException(
                file.toString(),
                0,
                "this study does not search for a mix, so '" + spec.name() + "' does not apply; use 'run' or 'check'");
    }

    void checkNotInputs(Stream<Path> targets, LoadedStudy loaded) {
        SafeFiles.checkNotInputs(
                targets, file, loaded.files().stream().map(InputFile::name).toList());
    }

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    PrintWriter err() {
        return spec.commandLine().getErr();
    }

    void warn(String warning) {
        err().println("Warning: " + Fault.printable(warning));
    }

    /** The error for a bad option. */
    CommandLine.ParameterException misuse(String message) {
        return new CommandLine.ParameterException(spec.commandLine(), message);
    }
}

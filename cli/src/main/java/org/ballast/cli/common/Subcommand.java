package org.ballast.cli.common;

import java.io.PrintWriter;
import org.ballast.formats.Fault;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command, with its two streams. */
@SuppressWarnings("NullAway.Init") // picocli sets the field
public abstract class Subcommand implements Runnable {
    @Spec
    protected CommandSpec spec;

    protected PrintWriter out() {
        return spec.commandLine().getOut();
    }

    protected PrintWriter err() {
        return spec.commandLine().getErr();
    }

    protected void warn(String warning) {
        err().println("Warning: " + Fault.printable(warning));
    }

    /** The error for a bad option. */
    protected CommandLine.ParameterException misuse(String message) {
        return new CommandLine.ParameterException(spec.commandLine(), message);
    }
}

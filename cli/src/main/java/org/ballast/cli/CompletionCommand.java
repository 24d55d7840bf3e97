package org.ballast.cli;

import org.ballast.cli.common.Subcommand;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code ballast completion}. */
@Command(
        name = "completion",
        description = {
            "Prints a script that completes commands and options in bash or zsh.",
            "Use it with: source <(ballast completion)"
        })
final class CompletionCommand extends Subcommand {

    @Override
    public void run() {
        out().print(AutoComplete.bash(spec.root().name(), spec.root().commandLine()));
    }
}

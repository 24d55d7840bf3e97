package org.ballast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class CompletionCommandTest {
    @Test
    void theScriptKnowsTheOtherCommandsTheirOptionsAndTheKindsOfStudy() {
        StringWriter script = new StringWriter();
        CommandLine line = new CommandLine(CommandSpec.create().name("ballast"))
                .addSubcommand(new RunCommand())
                .addSubcommand(new InitCommand())
                .addSubcommand(new CompletionCommand())
                .setOut(new PrintWriter(script));
        assertThat(line.execute("completion")).isZero();
        assertThat(script.toString()).contains("complete -F _complete_ballast", "--threads", "pension_scheme");
    }
}

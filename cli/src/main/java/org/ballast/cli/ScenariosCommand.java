package org.ballast.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.ballast.cli.common.ProgressBar;
import org.ballast.engine.Words;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.work.Setup;
import org.ballast.engine.work.Span;
import org.ballast.formats.output.EconomyEvidence;
import org.ballast.formats.output.ScenarioCsv;
import org.ballast.formats.output.ScenarioStatistics;
import org.ballast.formats.output.exhibit.Exhibit;
import org.ballast.formats.study.LoadedStudy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code ballast scenarios}. */
@Command(name = "scenarios", description = "Prints the statistics of a study's scenarios, and exports them as CSV.")
final class ScenariosCommand extends StudyCommand {
    private static final int NOTE_WIDTH = 100;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "The file to write, in the layout that 'model: file' reads.")
    private @Nullable Path out;

    @Override
    void run(LoadedStudy loaded) {
        Setup setup = mixStudy(loaded).setup();
        ScenarioStatistics statistics = new ScenarioStatistics(setup.assets(), setup.sampling());
        Span all = new Span(0, 0, mixStudy(loaded).scenarios().count());
        if (out == null) {
            forEachBlock(setup, all, statistics::add);
        } else {
            checkNotInputs(Stream.of(out), loaded);
            SafeFiles.write(Map.of(out, SafeFiles.text(text -> {
                ScenarioCsv csv = new ScenarioCsv(text, setup.economy().market(), setup.sampling());
                forEachBlock(setup, all, block -> {
                    statistics.add(block);
                    csv.write(block);
                });
            })));
            err().println("Wrote " + Words.number((double) all.count()) + " scenarios to " + out);
        }
        for (Exhibit exhibit : statistics.exhibits()) {
            out().print(exhibit.title() + "\n" + exhibit.asText() + "\n");
        }
        for (Exhibit exhibit : EconomyEvidence.exhibits(loaded).tables()) {
            out().print(exhibit.title() + "\n" + exhibit.asText()
                    + WordUtils.wrap(exhibit.note(), NOTE_WIDTH, "\n", false) + "\n\n");
        }
        loaded.warnings().forEach(this::warn);
    }

    private void forEachBlock(Setup setup, Span all, Consumer<ScenarioBlock> action) {
        try (ProgressBar bar = ProgressBar.on(err())) {
            for (Span block : all.blocks()) {
                bar.show("generating scenarios", (double) block.first() / (double) all.count());
                action.accept(setup.generate(block.first(), (int) block.count()));
            }
        }
    }
}

package org.ballast.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Collectors;
import org.ballast.engine.Words;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.measure.Objective;
import org.ballast.engine.study.MixStudy;
import org.ballast.engine.work.Setup;
import org.ballast.formats.Fault;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.output.exhibit.SettingsListing;
import org.ballast.formats.output.json.RecordJson;
import org.ballast.formats.study.LoadedStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code ballast check}. */
@Command(
        name = "check",
        description = "Reads a study and its files, and says what it understood and how much work it is.")
final class CheckCommand extends StudyCommand {
    @Option(names = "--all", description = "List every setting, defaults included.")
    private boolean all;

    @Override
    void run(LoadedStudy loaded) {
        line("Study", loaded.study().name());
        loaded.readings().forEach(reading -> line("File", reading));
        if (loaded.study() instanceof MixStudy study) {
            describe(study, loaded.settings());
        }
        if (all || !(loaded.study() instanceof MixStudy)) {
            out().print("\n"
                    + SettingsListing.rounded("Settings", "setting", loaded.settings())
                            .asText());
        }
        out().flush();
        loaded.allWarnings().forEach(this::warn);
    }

    private void describe(MixStudy study, JsonNode settings) {
        Setup setup = study.setup();

        ScenarioBlock sample = setup.generate(0, 1);
        // Preparing a scenario shows faults that reading alone cannot.
        setup.liabilities().prepare(sample);
        long count = study.scenarios().count();
        long mixes = study.search().size(study.region(), setup.objectives().size());
        String about = study.search().isContinuous() ? "about " : "";

        line(
                "Economy",
                (settings.at("/economy/model").asText() + " "
                                        + settings.at("/economy/preset").asText())
                                .strip() + ", with " + String.join(", ", setup.assets()));
        line(
                "Scenarios",
                Words.number((double) count) + " of "
                        + Phrases.count(setup.sampling().years(), "year")
                        + (study.scenarios().precision().isPresent()
                                ? ", rising to at most "
                                        + Words.number(
                                                (double) study.scenarios().maxCount())
                                : ""));
        line("Liabilities", settings.at("/liabilities/model").asText());
        line("Objectives", setup.objectives().stream().map(Objective::name).collect(Collectors.joining(", ")));
        line(
                "Search",
                settings.at("/search/method").asText() + ", for a "
                        + settings.at("/strategy/rule").asText() + " strategy: " + about
                        + Phrases.count((double) mixes, "mix"));
        line(
                "Work",
                about + Words.number((double) count * setup.sampling().years() * (double) mixes) + " scenario-years"
                        + (study.variations().isEmpty()
                                ? ""
                                : study.variations().size() == 1
                                        ? ", and as much again for its sensitivity"
                                        : ", and as much again for each of "
                                                + study.variations().size() + " sensitivities"));
        out().print("\n"
                + SettingsListing.brief(
                                "Basis",
                                "basis",
                                RecordJson.write(setup.liabilities().basis(sample)))
                        .asText());
    }

    private void line(String label, String text) {
        out().printf("%-12s %s%n", label, Fault.printable(text));
    }
}

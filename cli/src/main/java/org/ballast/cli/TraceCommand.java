package org.ballast.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ballast.engine.Quantity;
import org.ballast.engine.search.ListSearch;
import org.ballast.engine.strategy.Strategy;
import org.ballast.engine.study.MixStudy;
import org.ballast.engine.study.Solver;
import org.ballast.engine.work.Setup;
import org.ballast.formats.output.Csv;
import org.ballast.formats.study.LoadedStudy;
import org.ballast.formats.study.StudyReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code ballast trace}. */
@Command(
        name = "trace",
        description = "Prints one scenario's accounts year by year, as CSV, by the plain version of the model.")
final class TraceCommand extends StudyCommand {
    @Option(names = "--scenario", paramLabel = "N", description = "Which scenario, counted from 1. Default: 1.")
    private long scenario = 1;

    @Option(
            names = "--mix",
            split = ",",
            paramLabel = "ASSET=WEIGHT",
            description =
                    "Such as cash=30%%,consols=70%%. Default: a list's first mix, or else the first objective's optimum.")
    private Map<String, String> mix = new LinkedHashMap<>();

    @Override
    void run(LoadedStudy loaded) {
        MixStudy study = mixStudy(loaded);
        if (scenario < 1 || scenario > study.scenarios().maxCount()) {
            throw misuse("--scenario must be from 1 to " + study.scenarios().maxCount());
        }
        Setup setup = study.setup();
        List<Map<Quantity, Double>> steps = setup.trace(setup.generate(scenario - 1, 1), strategy(study));
        List<Quantity> accounts = setup.liabilities().accounts().stream()
                .filter(account -> steps.stream().anyMatch(step -> step.containsKey(account)))
                .toList();
        Csv csv = new Csv(out());
        csv.text("year").texts(accounts.stream().map(Quantity::key).toList()).endRow();
        for (int t = 0; t < steps.size(); t++) {
            csv.decimal((double) t / setup.sampling().stepsPerYear());
            for (Quantity account : accounts) {
                csv.decimal(steps.get(t).getOrDefault(account, Double.NaN));
            }
            csv.endRow();
        }
        loaded.warnings().forEach(this::warn);
    }

    private Strategy strategy(MixStudy study) {
        if (!mix.isEmpty()) {
            return study.region()
                    .rule()
                    .holding(StudyReader.mix("--mix", mix, study.setup().assets()));
        }
        return study.search() instanceof ListSearch list
                ? study.region().strategy(list.points().get(0))
                : Solver.solve(study.varying(List.of()))
                        .optima()
                        .get(0)
                        .portfolio()
                        .strategy();
    }
}

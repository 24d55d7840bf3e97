package org.ballast.formats.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.ballast.engine.Words;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.match.MatchStudy;
import org.ballast.engine.strategy.Rule;
import org.ballast.engine.study.MixStudy;
import org.ballast.engine.study.RuleBreaches;
import org.ballast.engine.work.Setup;

/** The warnings that need no search: the readers', and those that a few scenarios of one mix show. */
final class StudyWarnings {
    private static final int SAMPLE = 128;

    /** Yearly figures that no established market has kept up. */
    private static final double UNUSUAL_INFLATION = 0.11;

    private static final double UNUSUAL_RETURN = 0.25;
    private static final double UNUSUAL_VOLATILITY = 0.6;

    private StudyWarnings() {}

    static List<String> of(LoadedStudy loaded) {
        Set<String> warnings = new LinkedHashSet<>(loaded.warnings());
        if (loaded.study() instanceof MixStudy study) {
            Setup setup = study.setup();
            ScenarioBlock sample =
                    setup.generate(0, (int) Math.min(SAMPLE, study.scenarios().count()));
            // The first few of an economy's enumerated outcomes are not typical of it.
            if (setup.enumerated().orElse(0) <= SAMPLE) {
                warnings.addAll(economy(setup, sample));
            }
            warnings.addAll(setup.liabilities().warnings(sample));
            warnings.addAll(ObjectiveWarnings.of(study, loaded.settings().path("objectives"), sample));
            warnings.addAll(RuleBreaches.possible(study.region()));
            if (study.region().rule() instanceof Rule.Solvency rule
                    && rule.upper().most() < 1) {
                warnings.add("strategy.upper is a ratio of assets to the reserve, so at "
                        + Words.percent(rule.upper().most())
                        + " the rule acts only after ruin. For a margin of that size, write "
                        + Words.percent(1 + rule.upper().most()) + ", and likewise for lower.");
            }
        }
        if (loaded.study() instanceof MatchStudy match) {
            warnings.addAll(match.warnings());
        }
        return List.copyOf(warnings);
    }

    /** Judges the paths and not the settings, so that it serves every economy. */
    private static List<String> economy(Setup setup, ScenarioBlock sample) {
        int perYear = setup.sampling().stepsPerYear();
        String remedy = " Check that the economy's figures have their % signs"
                + (setup.economy().stepsPerYear() > 1
                        ? ", and are for one quarter."
                        : ", and are returns and not factors.");
        List<String> warnings = new ArrayList<>();
        double inflation =
                StrictMath.expm1(logs(Stream.of(sample.prices(sample.steps()))).getMean()
                        / setup.sampling().years());
        if (Math.abs(inflation) > UNUSUAL_INFLATION) {
            warnings.add(
                    "Prices change by about " + Words.percent(inflation, 2) + " a year, which is unusual." + remedy);
        }
        for (int a = 0; a < sample.assets(); a++) {
            int asset = a;
            SummaryStatistics forces =
                    logs(IntStream.rangeClosed(1, sample.steps()).mapToObj(t -> sample.growth(t, asset)));
            double typical = StrictMath.expm1(perYear * forces.getMean());
            double volatility = Math.sqrt(perYear * forces.getPopulationVariance());
            // A small sample can be far out by chance.
            double noise = 3 * perYear * Math.sqrt(forces.getPopulationVariance() / (double) forces.getN());
            if (Math.abs(typical) > UNUSUAL_RETURN + noise || volatility > UNUSUAL_VOLATILITY) {
                warnings.add("The asset " + setup.assets().get(a) + " compounds at about " + Words.percent(typical, 2)
                        + " a year with a volatility of " + Words.percent(volatility, 2) + ", which is unusual."
                        + remedy);
            }
        }
        return warnings;
    }

    /** A total loss has no logarithm, and is left out. */
    private static SummaryStatistics logs(Stream<double[]> rows) {
        SummaryStatistics logs = new SummaryStatistics();
        rows.flatMapToDouble(Arrays::stream)
                .filter(value -> value > 0)
                .map(StrictMath::log)
                .forEach(logs::addValue);
        return logs;
    }
}

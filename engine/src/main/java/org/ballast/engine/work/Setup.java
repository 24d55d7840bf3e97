package org.ballast.engine.work;

import java.util.List;
import java.util.OptionalLong;
import org.ballast.engine.Require;
import org.ballast.engine.UnusableStudyException;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.LiabilityModel;
import org.ballast.engine.measure.Objective;
import org.ballast.engine.measure.Scoring;

/** All that a projection depends on: that of the study itself, or of one of its variations. */
public record Setup(Economy economy, Sampling sampling, LiabilityModel liabilities, List<Objective> objectives) {
    public static final int MAX_OBJECTIVES = 100;

    public Setup {
        Require.between("the number of objectives", objectives.size(), 1, MAX_OBJECTIVES);
        Require.that(
                economy.stepsPerYear() >= sampling.stepsPerYear(),
                "the liabilities move by quarters and the economy by years; use a quarterly economy");
        List<String> missing = liabilities.needs().stream()
                .filter(name -> !economy.market().supplies(name))
                .toList();
        Require.that(
                missing.isEmpty(),
                "these liabilities need " + String.join(" and ", missing)
                        + ", which the economy lacks; use an economy or a scenario file that has it");
        objectives = List.copyOf(objectives);
    }

    public Scoring scoring() {
        return new Scoring(objectives, sampling, enumerated().isPresent(), liabilities.tabulated());
    }

    /** The number of scenarios that make up every outcome there is, if the economy lists them all. */
    public OptionalLong enumerated() {
        return liabilities.isRandom()
                ? OptionalLong.empty()
                : economy.enumerated(sampling.steps() * economy.stepsPerYear() / sampling.stepsPerYear());
    }

    public List<String> assets() {
        return economy.market().assets();
    }

    /** Consecutive scenarios, refused if they have run out of range. */
    public ScenarioBlock generate(long first, int size) {
        int parts = economy.stepsPerYear() / sampling.stepsPerYear();
        ScenarioBlock block =
                economy.generate(sampling.finer(parts), first, size).coarser(parts);
        for (int t = 0; t <= block.steps(); t++) {
            for (double[] row : block.values()[t]) {
                for (double value : row) {
                    if (!(Math.abs(value) < 1e40)) {
                        throw new UnusableStudyException(
                                "the economy explodes: its figures run out of range; lower its standard deviations or autoregressive parameters");
                    }
                }
            }
        }
        return new ScenarioBlock(first, block.values(), economy.market());
    }
}

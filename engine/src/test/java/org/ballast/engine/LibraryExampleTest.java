package org.ballast.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.Wilkie;
import org.ballast.engine.economy.WilkiePreset;
import org.ballast.engine.liability.Terms;
import org.ballast.engine.liability.fund.AssetFund;
import org.ballast.engine.measure.Criteria;
import org.ballast.engine.measure.Objective;
import org.ballast.engine.study.MixResult;
import org.ballast.engine.study.MixStudy;
import org.ballast.engine.study.Optimum;
import org.ballast.engine.study.Solver;
import org.ballast.engine.work.Setup;
import org.junit.jupiter.api.Test;

/** The example in the manual, which is what the Java API promises. */
class LibraryExampleTest {
    @Test
    void itRunsAndTheManualShowsIt() throws IOException {
        Economy economy = Wilkie.of(WilkiePreset.STANDARD_1986);
        Objective cautious = Objective.of("cautious", Criteria.exponentialUtility(1), Terms.NOMINAL);
        Setup setup = new Setup(economy, Sampling.of(20, 1), AssetFund.of(1), List.of(cautious));
        MixResult result = Solver.solve(MixStudy.of("A fund", setup, 10_000));
        Optimum best = result.optima().get(0);
        Map<String, Double> mix = best.portfolio().mix().byAsset(setup.assets());
        double[] standardErrors = best.mixErrors();
        double meanPayout = best.portfolio().score().nominal().mean().value();

        // Ong (1995), table 4.2, whose own errors are about three times ours.
        assertThat(mix.get("consols")).isCloseTo(0.58, within(6 * standardErrors[1]));
        assertThat(meanPayout).isCloseTo(6.277, within(0.15));
        String shown = Files.readString(Path.of("../docs/architecture.md"))
                .split("```java\n", 2)[1]
                .split("```", 2)[0];
        assertThat(Path.of("src/test/java/org/ballast/engine/LibraryExampleTest.java"))
                .content()
                .containsIgnoringWhitespaces(shown);
    }
}

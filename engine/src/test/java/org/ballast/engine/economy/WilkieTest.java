package org.ballast.engine.economy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ballast.engine.Fixtures;
import org.ballast.engine.liability.Terms;
import org.ballast.engine.liability.fund.AssetFund;
import org.ballast.engine.measure.Moments;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.work.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WilkieTest {
    private static final int COUNT = 20_000;
    private static final ScenarioBlock STANDARD = Fixtures.WILKIE.generate(Sampling.of(20, 1), 0, COUNT);

    /** The footnote to section 3.6.2: ln Q(20) is normal, with mean 1 and variance 0.274416. */
    @Test
    void pricesFollowTheirClosedForm() {
        Moments logs = moments(Arrays.stream(STANDARD.prices(20)).map(Math::log).toArray());
        Fixtures.assertWithinErrors(logs.mean(), 1, 4);
        Fixtures.assertWithinErrors(logs.variance(), 0.274416, 4);
    }

    /** Table 3.8. The thesis's own error, from 1,000 scenarios, is the larger. */
    @ParameterizedTest
    @CsvSource({"0, 0.089, 0.023", "1, 0.080, 0.063", "2, 0.088, 0.058", "3, 0.106, 0.210"})
    void firstYearsReturnsAreThoseOfTheThesis(int asset, double mean, double sd) {
        Moments growth = moments(STANDARD.growth(1, asset));
        assertThat(growth.mean().value() - 1).isCloseTo(mean, within(3 * sd / Math.sqrt(1000) + 0.0005));
        assertThat(growth.standardDeviation().value()).isCloseTo(sd, within(3 * sd / Math.sqrt(1000) + 0.0005));
    }

    /** Tables 3.9 and 6.7, which give the mean accumulation as a yearly rate. */
    @ParameterizedTest
    @CsvSource({
        "STANDARD_1986, 0, 0.092, 1.9",
        "STANDARD_1986, 1, 0.088, 1.1",
        "STANDARD_1986, 2, 0.096, 3.5",
        "STANDARD_1986, 3, 0.110, 6.4",
        "WILKIE_1995A, 0, 0.073, 1.2",
        "WILKIE_1995A, 1, 0.084, 0.9",
        "WILKIE_1995A, 2, 0.093, 2.6",
        "WILKIE_1995A, 3, 0.121, 6.4"
    })
    void twentyYearsAccumulationsAreThoseOfTheThesis(WilkiePreset preset, int asset, double rate, double sd) {
        double[] weights = new double[4];
        weights[asset] = 1;
        Setup setup = new Setup(
                Wilkie.of(preset),
                Sampling.of(20, 1),
                AssetFund.of(1),
                List.of(Fixtures.exponential(1, Terms.NOMINAL)));
        double published = Math.pow(1 + rate, 20);
        assertThat(Fixtures.score(setup, 10_000, Mix.of(weights))
                        .nominal()
                        .mean()
                        .value())
                .isCloseTo(published, within(3 * sd / Math.sqrt(1000) + 0.01 * published));
    }

    @Test
    void aScenarioDoesNotDependOnItsBlockOrTheHorizon() {
        ScenarioBlock alone = Fixtures.WILKIE.generate(Sampling.of(7, 1), 12_345, 1);
        for (int series = 0; series < 9; series++) {
            assertThat(alone.values()[7][series][0]).isEqualTo(STANDARD.values()[7][series][12_345]);
        }
        assertThat(Fixtures.WILKIE.generate(Sampling.of(7, 2), 12_345, 1).prices(7)[0])
                .isNotEqualTo(alone.prices(7)[0]);
    }

    @Test
    void anAntitheticPairMirrorsItsShocks() {
        double[] prices =
                Fixtures.WILKIE.generate(new Sampling(20, 1, 1, true), 6, 2).prices(20);
        assertThat(prices[0]).isNotEqualTo(prices[1]);
        assertThat(Math.log(prices[0] * prices[1])).isCloseTo(2, within(1e-12));
    }

    @Test
    void todaysValuesDecayTowardsTheMeans() {
        Map<WilkieParameter, Double> calm = Map.of(
                WilkieParameter.QSD,
                0.0,
                WilkieParameter.YSD,
                0.0,
                WilkieParameter.CSD,
                0.0,
                WilkieParameter.ILSD,
                0.0);
        ScenarioBlock path = Wilkie.of(
                        calm,
                        Map.of(
                                WilkieStart.INFLATION,
                                0.1,
                                WilkieStart.INDEX_LINKED_YIELD,
                                0.01,
                                WilkieStart.CONSOLS_YIELD,
                                0.07))
                .generate(Sampling.of(1, 1), 0, 1);
        assertThat(path.yields(0, 1)[0]).isEqualTo(0.07);
        assertThat(Math.log(path.prices(1)[0])).isCloseTo(0.05 + 0.6 * (Math.log(1.1) - 0.05), within(1e-14));
        assertThat(path.yields(1, 2)[0]).isCloseTo(0.035 * Math.pow(0.01 / 0.035, 1.2 - 0.48 + 0.2), within(1e-14));
    }

    @Test
    void refusesAConsolsYieldBelowItsAllowanceForInflation() {
        assertThatThrownBy(() -> Wilkie.of(Map.of(), Map.of(WilkieStart.CONSOLS_YIELD, 0.04)))
                .hasMessageContaining("consols_inflation");
    }

    private static Moments moments(double[] values) {
        Moments moments = new Moments(false);
        moments.add(values);
        return moments;
    }
}

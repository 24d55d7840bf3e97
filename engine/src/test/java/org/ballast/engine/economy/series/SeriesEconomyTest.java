package org.ballast.engine.economy.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.ballast.engine.economy.Covariance;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.junit.jupiter.api.Test;

class SeriesEconomyTest {
    private static final List<String> NAMES =
            List.of("inflation", "share_return", "dividend_yield", "short_rate", "long_rate");
    private static final Bond AGEING = new Bond(10, 0.06, true);

    /** One path, on which each series starts at a value and moves by a fixed amount each step. */
    private static ScenarioBlock path(Asset asset, int stepsPerYear, double[] start, double[] drift) {
        double[][] identity = new double[5][5];
        for (int i = 0; i < 5; i++) {
            identity[i][i] = 1;
        }
        SwitchingVar process = SwitchingVar.of(
                NAMES.stream()
                        .map(name -> new Variable(name, Variable.Scale.LEVEL))
                        .toList(),
                new Autoregression(drift, new double[][][] {identity}, Covariance.of(NAMES, new double[5][5])),
                new double[][] {start});
        return SeriesEconomy.of(process, stepsPerYear, Map.of("asset", asset), 0.005)
                .generate(new Sampling(12 * stepsPerYear, stepsPerYear, 1, false), 0, 1);
    }

    private static Asset bond(Bond bond) {
        return new Asset.FixedInterest(bond, "short_rate", "long_rate", 10);
    }

    private static double price(double firstCoupon, int coupons, double rate) {
        double price = Math.pow(1 + rate, -firstCoupon - (coupons - 1) / 2.0);
        for (int k = 0; k < coupons; k++) {
            price += 0.03 * Math.pow(1 + rate, -firstCoupon - k / 2.0);
        }
        return price;
    }

    @Test
    void cashEarnsTheRateAtTheStartOfTheStepAndNeverLessThanTheFloor() {
        ScenarioBlock block = path(
                new Asset.Cash("short_rate"), 4, new double[] {0, 0, 0, 0.04, 0}, new double[] {0, 0, 0, -0.01, 0});
        assertThat(block.growth(2, 0)[0]).isCloseTo(Math.pow(1.03, 0.25), within(1e-12));
        assertThat(block.growth(9, 0)[0]).isCloseTo(Math.pow(1.005, 0.25), within(1e-12));
    }

    @Test
    void anAgeingBondSlidesDownTheCurveAndPaysEveryOtherQuarter() {
        ScenarioBlock block = path(bond(AGEING), 4, new double[] {0, 0, 0, 0.03, 0.07}, new double[5]);
        double atNine = 0.03 + 0.04 * (9 - 0.25) / (10 - 0.25);
        double before = 0.03 + 0.04 * (9.25 - 0.25) / (10 - 0.25);
        assertThat(block.yields(4, 0)[0]).isCloseTo(atNine, within(1e-12));
        assertThat(block.growth(4, 0)[0])
                .isCloseTo((price(0.5, 18, atNine) + 0.03) / price(0.25, 19, before), within(1e-12));
        assertThat(block.growth(40, 0)[0]).isCloseTo(Math.pow(1.03, 0.25), within(1e-12));
        assertThat(block.growth(41, 0)[0]).isEqualTo(block.growth(1, 0)[0]);
    }

    @Test
    void aConstantTermBondLosesWhenRatesRise() {
        ScenarioBlock block =
                path(bond(new Bond(10, 0.06, false)), 1, new double[] {0, 0, 0, 0.04, 0.04}, new double[] {
                    0, 0, 0, 0.01, 0.01
                });
        double coupons = 0.03 * Math.sqrt(1.07) + 0.03;
        assertThat(block.growth(3, 0)[0])
                .isCloseTo((price(0.5, 18, 0.07) + coupons) / price(0.5, 20, 0.06), within(1e-12));
    }

    @Test
    void indexLinkedBondsAndEquitiesFollowTheirSeries() {
        double[] start = {0.01, 0.02, 0.04, 0, 0};
        ScenarioBlock linked =
                path(new Asset.IndexLinked(AGEING, "", OptionalDouble.of(0.02)), 4, start, new double[5]);
        assertThat(linked.prices(8)[0]).isCloseTo(Math.exp(0.08), within(1e-12));
        assertThat(linked.growth(7, 0)[0]).isCloseTo(Math.exp(0.01) * Math.pow(1.02, 0.25), within(1e-12));
        ScenarioBlock shares = path(new Asset.Equities("share_return", "dividend_yield"), 4, start, new double[5]);
        assertThat(shares.growth(1, 0)[0]).isCloseTo(Math.exp(0.02) + 0.01, within(1e-12));
    }

    @Test
    void namesAMissingSeries() {
        Asset linked = new Asset.IndexLinked(AGEING, "real_yield", OptionalDouble.empty());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> path(linked, 1, new double[5], new double[5]))
                .withMessageContaining("needs the series real_yield");
    }

    @Test
    void saysWhyAMatrixIsNotOneOfCorrelations() {
        Map.of(
                        "not symmetric", new double[][] {{1, 0.5, 0}, {0.4, 1, 0}, {0, 0, 1}},
                        "b with itself", new double[][] {{1, 0, 0}, {0, 0.9, 0}, {0, 0, 1}},
                        "a and c is 1.2", new double[][] {{1, 0, 1.2}, {0, 1, 0}, {1.2, 0, 1}},
                        "not positive semi-definite", new double[][] {{1, 0.9, 0.9}, {0.9, 1, -0.9}, {0.9, -0.9, 1}},
                        "c with a, b", new double[][] {{1, 1, 0.5}, {1, 1, 0}, {0.5, 0, 1}})
                .forEach((reason, matrix) -> assertThatIllegalArgumentException()
                        .isThrownBy(() -> Covariance.of(List.of("a", "b", "c"), new double[] {1, 1, 1}, matrix))
                        .withMessageContaining(reason));
    }

    private static Autoregression single(double intercept, double... coefficients) {
        return new Autoregression(
                new double[] {intercept},
                Arrays.stream(coefficients).mapToObj(a -> new double[][] {{a}}).toArray(double[][][]::new),
                Covariance.of(List.of("x"), new double[][] {{1}}));
    }

    private static SwitchingVar switching(Autoregression one, Autoregression other, double stayInOther) {
        return new SwitchingVar(
                List.of(new Variable("x", Variable.Scale.LEVEL)),
                List.of(one, other),
                new double[][] {{0.9, 0.1}, {1 - stayInOther, stayInOther}},
                new double[] {0, 1},
                new double[1][1]);
    }

    @Test
    void findsTheLargestRoot() {
        assertThat(single(0, 1, 1).largestRoot()).isCloseTo((1 + Math.sqrt(5)) / 2, within(1e-7));
        assertThat(single(0, 0.2, -0.81).largestRoot()).isCloseTo(0.9, within(1e-7));
        assertThat(single(0, 0, 0).largestRoot()).isZero();
    }

    @Test
    void anExplosiveRegimeIsWarnedOfOnlyIfItLasts() {
        // With nothing carried through the other regime, the mean square grows by 1.2^2 times the chance of staying.
        assertThat(switching(single(0, 0), single(0, 1.2), 0.6).warnings()).isEmpty();
        assertThat(switching(single(0, 0), single(0, 1.2), 0.81).warnings())
                .singleElement()
                .asString()
                .contains("explosive", "1.08,");
    }

    @Test
    void regimesFollowTheirChainInAnyBlock() {
        SwitchingVar process = switching(single(0, 0), single(10, 0), 0.7);
        Sampling sampling = Sampling.of(2, 5);
        double[] second = process.simulate(sampling, 0, 20_000)[2][0];
        double chance = 0.7 * 0.7 + 0.3 * 0.1;
        double standardError = Math.sqrt((1 + 100 * chance * (1 - chance)) / second.length);
        assertThat(Arrays.stream(second).average().orElseThrow()).isCloseTo(10 * chance, within(4 * standardError));
        assertThat(process.simulate(sampling, 77, 3)[2][0]).isEqualTo(Arrays.copyOfRange(second, 77, 80));
    }

    @Test
    void carterCarriesYesterdaysShocksForward() {
        double[][] start = new double[5][5];
        double[][] shocks = new double[5][5];
        start[4][0] = 0.01;
        shocks[4][0] = 0.004;
        shocks[1][1] = 0.002;
        double[][] coefficients = {{0.5, 0.25, 0.1}, {0.2, 0.1, 0.5}, {0.4}, {0.02}, {0.01, 0.3, 0.6, 0.2}};
        double[][] next = new Carter(4, coefficients, new double[5], start, shocks)
                .simulate(new Sampling(1, 4, 1, false), 0, 1)[1];
        double shortForce = 0.2 * 0.01 - 0.5 * 0.002;
        assertThat(Arrays.stream(next).mapToDouble(row -> row[0]).toArray())
                .containsExactly(
                        new double[] {
                            0.01 + 0.5 * 0.01 - 0.25 * 0.004,
                            Math.expm1(4 * shortForce),
                            Math.expm1(4 * 0.4 * shortForce),
                            0.02,
                            Math.expm1(4 * (0.01 * (1 - 0.6) + 0.3 * 0.01))
                        },
                        within(1e-12));
    }
}

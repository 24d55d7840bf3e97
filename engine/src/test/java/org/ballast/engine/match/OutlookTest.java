package org.ballast.engine.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ballast.engine.match.Wise.bond;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ballast.engine.UnusableStudyException;
import org.ballast.engine.economy.GivenScenarios;
import org.ballast.engine.economy.Market;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.match.Wise.Answer;
import org.ballast.engine.match.flow.Earnings;
import org.ballast.engine.match.flow.Increases;
import org.ballast.engine.match.flow.Instrument;
import org.ballast.engine.match.flow.NetLiabilities;
import org.ballast.engine.match.flow.Payment;
import org.ballast.engine.match.flow.Timeline;
import org.ballast.engine.match.outlook.Accumulations;
import org.ballast.engine.match.outlook.ExactOutlook;
import org.ballast.engine.match.outlook.Inflation;
import org.ballast.engine.match.outlook.Outlook;
import org.ballast.engine.match.outlook.Outlook.Reinvestment;
import org.ballast.engine.match.outlook.Pieces;
import org.ballast.engine.match.outlook.RateProcess;
import org.ballast.engine.match.outlook.SimulatedOutlook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Exact moments and those from scenarios are worked out independently, so each checks the other. */
class OutlookTest {
    private static final int YEARS = 5;
    private static final Market CASH = Market.of("cash");
    private static final Timeline YEAR_ENDS = new Timeline(1);
    private static final List<Instrument> BONDS = List.of(
            bond("fixed_2", 2, 0.05, 0.08, false),
            bond("fixed_5", 5, 0.05, 0.08, false),
            bond("linked_3", 3, 0.02, 0.03, true));

    /** Draws one year's interest and inflation for a scenario. */
    private interface Draw {
        double[] rates(int scenario, int year);
    }

    private static SimulatedOutlook simulated(int count, Reinvestment reinvestment, Draw draw) {
        ScenarioBlock block = ScenarioBlock.blank(CASH, YEARS, 0, count);
        for (int s = 0; s < count; s++) {
            for (int year = 1; year <= YEARS; year++) {
                double[] rates = draw.rates(s, year);
                block.growth(year, 0)[s] = 1 + rates[0];
                block.yields(year, 0)[s] = rates[0];
                block.prices(year)[s] = block.prices(year - 1)[s] * (1 + rates[1]);
            }
        }
        return new SimulatedOutlook(GivenScenarios.of(CASH, block), Sampling.of(YEARS, 1), count, reinvestment, "cash");
    }

    /** Every path of 8% or 10% interest with 6% or 7% inflation, as in Wise (1984), 4.20. */
    private static double[] enumerated(int scenario, int year) {
        int bits = scenario >> (2 * (year - 1));
        return new double[] {0.08 + 0.02 * (bits & 1), 0.06 + 0.01 * ((bits >> 1) & 1)};
    }

    private static MatchStudy scheme(Outlook outlook, Timeline timeline) {
        Earnings pay = new Earnings(0.015, timeline);
        NetLiabilities owed = new NetLiabilities(
                List.of(
                        Payment.fixed(1, 3),
                        Payment.linked(4, 2),
                        pay.pension(1, 3, 4, Increases.pricesLess(0.03)),
                        pay.pension(2, 5, 5, Increases.fixed(0.03)),
                        pay.pension(3, 5, 6, Increases.share(0.6))),
                List.of(pay.contribution(2, 1)));
        return new MatchStudy("test", outlook, timeline, owed, BONDS, MatchKind.POSITIVE, Questions.STANDARD);
    }

    @ParameterizedTest
    @EnumSource
    void everyPathGivesTheExactMatch(Reinvestment reinvestment) {
        ExactOutlook exact = new ExactOutlook(
                reinvestment,
                new RateProcess.Discrete(new double[] {0.08, 0.10}),
                Inflation.of(new RateProcess.Discrete(new double[] {0.06, 0.07})));

        Answer wanted = Wise.solve(scheme(exact, YEAR_ENDS));
        Answer got = Wise.solve(scheme(simulated(1024, reinvestment, OutlookTest::enumerated), YEAR_ENDS));

        assertThat(got.holdings()).containsExactly(wanted.holdings(), within(1e-9));
        assertThat(got.get("mean_square_surplus")).isCloseTo(wanted.get("mean_square_surplus"), withinPercentage(1e-7));
    }

    private static SimulatedOutlook modelE(int count, long seed) {
        Random random = new Random(seed);
        double[] force = new double[1];
        return simulated(count, Reinvestment.DEPOSIT, (scenario, year) -> {
            force[0] = (year == 1 ? Math.log(1.09) : force[0]) + 0.005 * random.nextGaussian();
            double real = Math.log(1.03) + 0.01 * random.nextGaussian();
            return new double[] {Math.expm1(force[0]), Math.expm1(force[0] - real)};
        });
    }

    @Test
    void errorsOfASampleAreAsLargeAsItsStandardErrorsSay() {
        Answer exact = Wise.solve(scheme(Wise.model('E'), YEAR_ENDS));
        List<Answer> samples = IntStream.range(0, 40)
                .mapToObj(seed -> Wise.solve(scheme(modelE(1000, 7919L * seed), YEAR_ENDS)))
                .toList();

        for (String figure : List.of("market_value", "sd")) {
            double meanSquare = samples.stream()
                    .mapToDouble(each -> Math.pow((each.get(figure) - exact.get(figure)) / each.get(figure + "_se"), 2))
                    .average()
                    .orElseThrow();
            // Student's t with 9 degrees of freedom has a mean square of 9/7.
            assertThat(meanSquare).as(figure).isBetween(0.5, 2.5);
        }
    }

    @Test
    void threadsDoNotChangeABit() {
        MatchStudy study = scheme(modelE(30_001, 1), Wise.MID_YEAR);

        assertThat(Wise.solve(study, 1)).isEqualTo(Wise.solve(study, 4));
    }

    @Test
    void datesBetweenYearsAreInterpolated() {
        SimulatedOutlook steady = simulated(1, Reinvestment.DEPOSIT, (s, year) -> new double[] {0.1 * year, 0.04});
        NetLiabilities owed = new NetLiabilities(List.of(Payment.linked(2, 1)), List.of());
        List<Instrument> early = List.of(new Instrument("early", List.of(Payment.fixed(1, 1)), 1));

        Answer answer = Wise.solve(Wise.study(steady, owed, early, MatchKind.POSITIVE));

        assertThat(answer.holdings()[0]).isCloseTo(Math.pow(1.04, 1.5) / Math.sqrt(1.1 * 1.2), within(1e-12));
    }

    @Test
    void aPensionFollowsPayAndThenItsIncreases() {
        Earnings pay = new Earnings(0.02, Wise.MID_YEAR);
        double[] logPrices = IntStream.rangeClosed(0, 6)
                .mapToDouble(date -> Wise.MID_YEAR.time(date) * Math.log(1.05))
                .toArray();
        double atRetirement = 100 * Math.pow(1.02 * 1.05, 1.5);

        assertThat(pay.pension(2, 6, 100, Increases.fixed(0.03)).paid(logPrices))
                .isCloseTo(atRetirement * Math.pow(1.03, 4), within(1e-10));
        assertThat(pay.pension(2, 6, 100, Increases.pricesLess(0.03)).paid(logPrices))
                .isCloseTo(atRetirement * Math.pow(1.05 / 1.03, 4), within(1e-10));
        assertThat(pay.pension(2, 6, 100, Increases.share(0.5)).paid(logPrices))
                .isCloseTo(atRetirement * 1.05 * 1.05, within(1e-10));
    }

    @Test
    void aLockedInRateIsLognormal() {
        Accumulations moments =
                Wise.model('D').moments(new Pieces(Wise.MID_YEAR, List.of(Payment.fixed(4, 1), Payment.fixed(10, 1))));

        double variance = 36 * 4 * 0.005 * 0.005;
        double mean = Math.exp(6 * (Math.log(1.11) - 0.02) + variance / 2);
        assertThat(moments.means()).containsExactly(new double[] {mean, 1}, within(1e-13));
        assertThat(moments.covariance()[0][0]).isCloseTo(mean * mean * Math.expm1(variance), within(1e-15));
    }

    @Test
    void tooFewScenariosLeaveNoUniqueMatch() {
        assertThatThrownBy(() -> Wise.solve(scheme(modelE(2, 1), YEAR_ENDS)))
                .isInstanceOf(UnusableStudyException.class)
                .hasMessageContainingAll("2 scenarios are too few", "linked_3");
    }

    @Test
    void aWildRandomWalkIsRefused() {
        ExactOutlook wild =
                new ExactOutlook(Reinvestment.DEPOSIT, RateProcess.randomWalk(0.05, 0, 0.2), Inflation.NONE);
        Pieces pieces = new Pieces(YEAR_ENDS, List.of(Payment.fixed(1, 1), Payment.fixed(100, 1)));

        assertThatThrownBy(() -> wild.moments(pieces)).hasMessageContaining("explodes");
    }
}

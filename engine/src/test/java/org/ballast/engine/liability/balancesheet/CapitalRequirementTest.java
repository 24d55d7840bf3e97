package org.ballast.engine.liability.balancesheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ballast.engine.liability.balancesheet.Schemes.CASH;
import static org.ballast.engine.liability.balancesheet.Schemes.EQUITIES;
import static org.ballast.engine.liability.balancesheet.Schemes.GILTS;
import static org.ballast.engine.liability.balancesheet.Schemes.MARKET;
import static org.ballast.engine.liability.balancesheet.Schemes.exact;
import static org.ballast.engine.liability.balancesheet.Schemes.hedged;
import static org.ballast.engine.liability.balancesheet.Schemes.single;
import static org.ballast.engine.liability.balancesheet.ValuationBasis.STANDARD;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ballast.engine.curve.Compounding;
import org.ballast.engine.curve.CurveQuotes;
import org.ballast.engine.curve.ForwardConvergence;
import org.ballast.engine.curve.YieldCurve;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.strategy.Strategy;
import org.junit.jupiter.api.Test;

class CapitalRequirementTest {
    private static final double PRICE = 100 / Math.pow(1.04, 10);
    private static final BalanceSheet MODEL = BalanceSheet.of(100, single(Increase.FIXED), STANDARD, MARKET)
            .withCapital(StandardFormula.of(InterestShocks.Regime.SOLVENCY_2_2016));

    @Test
    void aFallInRatesIsCorrelatedWithTheOtherRisks() {
        Strategy strategy = Strategy.of(CASH.towards(EQUITIES, 0.3));
        double interest = 100 / Math.pow(1 + 0.04 * 0.69, 10) - PRICE;
        double market = Math.sqrt(interest * interest + interest * 11.7 + 11.7 * 11.7);
        assertThat(exact(MODEL, "capital.interest", strategy)).isCloseTo(interest, within(1e-10));
        assertThat(exact(MODEL, "capital.total", strategy)).isCloseTo(market, within(1e-10));
        assertThat(exact(MODEL, "capital.solvency_ratio", strategy)).isCloseTo((100 - PRICE) / market, within(1e-10));
    }

    @Test
    void aRiseIsNot() {
        Strategy strategy = hedged(GILTS.towards(EQUITIES, 0.3), 1, 0);
        double interest = 70 * (1 - Math.pow(1.04 / (1 + 0.04 * 1.42), 10));
        assertThat(exact(MODEL, "capital.market", strategy)).isCloseTo(Math.hypot(interest, 11.7), within(1e-10));
    }

    @Test
    void aBondsSpreadLossFollowsItsQualityAndDuration() {
        assertThat(exact(MODEL, "capital.spread", Strategy.of(Mix.of(0, 0, 0, 1, 0))))
                .isCloseTo(12.5 + 1.5 * (8 / 1.04 / 1.01 - 5), within(1e-10));
    }

    @Test
    void theRulesOf2016RaiseANegativeRateByAPointAndDoNotLowerIt() {
        InterestShocks shocks = InterestShocks.of(InterestShocks.Regime.SOLVENCY_2_2016);
        assertThat(shocks.shocked(YieldCurve.ofSpots(-0.005), 1)[0]).isCloseTo(0.005, within(1e-14));
        assertThat(shocks.shocked(YieldCurve.ofSpots(-0.005), -1)[0]).isCloseTo(-0.005, within(1e-14));
        assertThat(shocks.shocked(YieldCurve.ofSpots(0.06), 1)[54]).isCloseTo(0.06 * 1.23, within(1e-14));
    }

    @Test
    void theRulesOf2027GiveEiopasShockedCurves() {
        Map<Integer, Double> quotes = Map.of(
                1, 0.02176, 10, 0.02927, 15, 0.03143, 20, 0.03233, 25, 0.0325, 30, 0.032431, 40, 0.03206, 50, 0.03131);
        ForwardConvergence method = new ForwardConvergence(
                0.033, 20, 15, 0.11, new TreeMap<>(Map.of(20.0, 0.33, 25.0, 0.12, 30.0, 0.48, 40.0, 0.04, 50.0, 0.03)));
        YieldCurve curve = method.fit(CurveQuotes.of(CurveQuotes.Kind.SPOT, Compounding.ANNUAL, quotes)
                .adjustedBy(-0.001));
        InterestShocks shocks = InterestShocks.of(InterestShocks.Regime.SOLVENCY_2_2027);
        Function<double[], double[]> published = spots -> IntStream.of(1, 10, 20, 30, 100)
                .mapToDouble(term -> spots[term - 1])
                .toArray();
        assertThat(published.apply(shocks.shocked(curve, 1)))
                .containsExactly(new double[] {0.05482, 0.04725, 0.04796, 0.04476, 0.03776}, within(6e-6));
        assertThat(published.apply(shocks.shocked(curve, -1)))
                .containsExactly(new double[] {-0.00288, 0.01086, 0.01067, 0.01325, 0.02534}, within(6e-6));
    }
}

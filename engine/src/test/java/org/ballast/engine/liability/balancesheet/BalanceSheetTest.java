package org.ballast.engine.liability.balancesheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ballast.engine.liability.balancesheet.Schemes.CAPPED;
import static org.ballast.engine.liability.balancesheet.Schemes.CASH;
import static org.ballast.engine.liability.balancesheet.Schemes.EQUITIES;
import static org.ballast.engine.liability.balancesheet.Schemes.GILTS;
import static org.ballast.engine.liability.balancesheet.Schemes.LINKERS;
import static org.ballast.engine.liability.balancesheet.Schemes.MARKET;
import static org.ballast.engine.liability.balancesheet.Schemes.exact;
import static org.ballast.engine.liability.balancesheet.Schemes.fullyFunded;
import static org.ballast.engine.liability.balancesheet.Schemes.hedged;
import static org.ballast.engine.liability.balancesheet.Schemes.project;
import static org.ballast.engine.liability.balancesheet.Schemes.scenarios;
import static org.ballast.engine.liability.balancesheet.Schemes.single;
import static org.ballast.engine.liability.balancesheet.ValuationBasis.STANDARD;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.ballast.engine.Quantity;
import org.ballast.engine.asset.DealingCosts;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.Account;
import org.ballast.engine.liability.Ledger;
import org.ballast.engine.liability.Outcomes;
import org.ballast.engine.liability.Terms;
import org.ballast.engine.liability.Trace;
import org.ballast.engine.measure.Criteria;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.measure.Objective;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;
import org.ballast.engine.search.ListSearch;
import org.ballast.engine.search.Region;
import org.ballast.engine.strategy.Dial;
import org.ballast.engine.strategy.Hedge;
import org.ballast.engine.strategy.HedgedRule;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.strategy.Rule;
import org.ballast.engine.strategy.Shift;
import org.ballast.engine.strategy.Strategy;
import org.ballast.engine.study.MixStudy;
import org.ballast.engine.study.Solver;
import org.ballast.engine.work.Setup;
import org.junit.jupiter.api.Test;

class BalanceSheetTest {
    private static final double[] LEVEL =
            DoubleStream.generate(() -> 10).limit(30).toArray();
    private static final Benefits MIXED =
            Benefits.of(Map.of(Increase.FIXED, LEVEL, Increase.INDEX_LINKED, LEVEL, CAPPED, LEVEL));
    private static final double PRICE = 100 / Math.pow(1.04, 10);

    @Test
    void fullyFundedInCashAndFullyHedgedTheSurplusStaysAtZero() {
        BalanceSheet model = fullyFunded(MIXED, STANDARD);
        for (int years : new int[] {1, 12, 30, 33}) {
            assertThat(project(model, hedged(CASH, 1, 1), scenarios(years, 40)).payout())
                    .containsExactly(new double[40], within(1e-9));
        }
        assertThat(StatUtils.variance(
                        project(model, hedged(CASH, 1, 0), scenarios(12, 40)).payout()))
                .isGreaterThan(100);
    }

    @Test
    void theSameHoldsOnADiscountSpread() {
        BalanceSheet model =
                fullyFunded(MIXED, new ValuationBasis(0.01, 0.015, 0, STANDARD.target(), Optional.empty()));
        ScenarioBlock block = scenarios(1, 40);
        CurveValuation valuation = new CurveValuation(MIXED, model.basis, block);
        double[] surplus = project(model, hedged(CASH, 1, 1), block).payout();
        // Cash does not earn the spread, by which the payment and the liabilities have grown.
        for (int s = 0; s < surplus.length; s++) {
            assertThat(surplus[s])
                    .isCloseTo(-(valuation.paid[1][s] + valuation.liabilities[1][s]) * 0.01 / 1.01, within(1e-9));
        }
    }

    @Test
    void theSwapLegsAreWorthNothingWithoutPremiums() {
        CurveValuation valuation = new CurveValuation(
                Benefits.of(Map.of(Increase.FIXED, LEVEL, Increase.INDEX_LINKED, LEVEL)), STANDARD, scenarios(3, 8000));
        for (double[] leg : List.of(valuation.interestLeg[3], valuation.inflationLeg[3])) {
            double error = Math.sqrt(StatUtils.variance(leg) / leg.length);
            assertThat(error).isPositive();
            assertThat(StatUtils.mean(leg)).isCloseTo(0, within(4 * error));
        }
    }

    @Test
    void aSinglePaymentIsWorthItsBond() {
        assertThat(fullyFunded(single(Increase.FIXED), STANDARD).openingLiabilities())
                .isCloseTo(PRICE, within(1e-11));
        assertThat(fullyFunded(single(Increase.INDEX_LINKED), STANDARD).openingLiabilities())
                .isCloseTo(100 / Math.pow(1.01, 10), within(1e-11));
        assertThat(fullyFunded(single(new Increase(0.03, 0.03)), STANDARD).openingLiabilities())
                .isCloseTo(PRICE * Math.pow(1.03, 10), within(1e-11));
    }

    @Test
    void aCappedIncreaseIsPricedByBachelier() {
        NormalDistribution normal = new NormalDistribution();
        Random random = new Random(3);
        for (int i = 0; i < 2000; i++) {
            double forward = 0.2 * random.nextDouble() - 0.08;
            double volatility = 0.001 + 0.03 * random.nextDouble();
            DoubleUnaryOperator call =
                    strike -> (forward - strike) * normal.cumulativeProbability((forward - strike) / volatility)
                            + volatility * normal.density((forward - strike) / volatility);
            double[] index = {1};
            CAPPED.expect(index, new double[] {1 + forward}, volatility, new double[1]);
            assertThat(index[0]).isCloseTo(1 + call.applyAsDouble(0) - call.applyAsDouble(0.03), within(1e-12));
        }
    }

    @Test
    void theMatchingBondHedgesInFullAndTakesAwayTheValueAtRisk() {
        BalanceSheet linked = fullyFunded(single(Increase.INDEX_LINKED), STANDARD);
        assertThat(exact(linked, "hedge_ratio.interest", Strategy.of(LINKERS))).isCloseTo(1, within(1e-12));
        assertThat(exact(linked, "hedge_ratio.inflation", Strategy.of(LINKERS))).isCloseTo(1, within(1e-6));
        assertThat(exact(linked, "hedge_ratio.inflation", hedged(GILTS, 0, 0.3)))
                .isEqualTo(0.3);
        List<double[]> own =
                project(linked, Strategy.of(LINKERS), scenarios(1, 50)).own();
        for (double[] loss : own.subList(BalanceSheetProjection.FIRST_YEAR_LOSS_ROW, own.size())) {
            assertThat(loss).containsExactly(new double[50], within(1e-10));
        }
    }

    @Test
    void theRisksAddUpToTheFirstYearsLoss() {
        List<double[]> own = project(
                        fullyFunded(MIXED, STANDARD),
                        hedged(Mix.of(0.1, 0.2, 0.2, 0.2, 0.3), 0.4, 0.7),
                        scenarios(2, 50))
                .own();
        double[] total = new double[50];
        own.subList(BalanceSheetProjection.FIRST_RISK_ROW, own.size()).forEach(loss -> VectorOps.add(total, 1, loss));
        assertThat(total).containsExactly(own.get(BalanceSheetProjection.FIRST_YEAR_LOSS_ROW), within(1e-9));
    }

    @Test
    void theValueAtRiskOfHedgedEquitiesIsTheLognormalQuantile() {
        Setup setup = new Setup(
                MARKET,
                Sampling.of(1, 7),
                fullyFunded(single(Increase.FIXED), STANDARD),
                List.of(Objective.of("mean", Criteria.mean(), Terms.NOMINAL)));
        Region region = Region.of(
                new HedgedRule(
                        new Rule.Static(),
                        Dial.fixed("hedge.interest", 1),
                        Dial.fixed("hedge.inflation", 0),
                        Hedge.NONE),
                setup.assets(),
                List.of());
        MixStudy study = MixStudy.of("equities", setup, 20_000)
                .searching(region, ListSearch.of(List.of(region.point(List.of(EQUITIES), 0))));
        Estimate risk =
                Solver.solve(study).portfolios().get(0).score().figures().get("balance_sheet.value_at_risk");
        assertThat(risk.standardError()).isBetween(0.05, 0.3);
        assertThat(risk.value())
                .isCloseTo(PRICE * 1.04 * (1 - Math.exp(-0.02 - 0.2 * 1.6448536)), within(4 * risk.standardError()));
    }

    @Test
    void theHeadroomIsTheRiseAtWhichTheSwapsLoseTheCollateral() {
        BalanceSheet model = fullyFunded(single(Increase.FIXED), STANDARD);
        assertThat(exact(model, "collateral_headroom", hedged(CASH.towards(EQUITIES, 0.8), 1, 0)))
                .isCloseTo(1.04 * Math.pow(0.8, -0.1) - 1.04, within(1e-10));
        // A gilt falls with the swap: 0.2 v = 1 - v.
        assertThat(exact(model, "collateral_headroom", hedged(GILTS.towards(EQUITIES, 0.8), 1, 0)))
                .isCloseTo(1.04 * Math.pow(1.2, 0.1) - 1.04, within(1e-10));
        assertThat(exact(model, "collateral_headroom", hedged(EQUITIES, 1, 0))).isCloseTo(0, within(1e-10));
        assertThat(exact(model, "collateral_headroom", Strategy.of(EQUITIES))).isEqualTo(OpeningPosition.MOST_HEADROOM);
    }

    @Test
    void aDeficitGrowsAsCashAndSwapsAreChargedOnTheLiabilities() {
        BalanceSheet empty = BalanceSheet.of(0, MIXED, STANDARD, MARKET);
        ScenarioBlock block = scenarios(5, 20);
        assertThat(project(empty, Strategy.of(EQUITIES), block).payout())
                .containsExactly(project(empty, Strategy.of(CASH), block).payout(), within(1e-9));
        BalanceSheet model = fullyFunded(single(Increase.FIXED), STANDARD).withContributions(3);
        assertThat(project(model, Strategy.of(CASH).hedged(new Hedge(1, 0, 0.01)), scenarios(1, 1))
                        .payout()[0])
                .isCloseTo(3 - 0.01 * PRICE, within(1e-10));
    }

    @Test
    void ruinTheTargetAndTheCorridorFollowTheFundingLevelsOfEachPath() {
        ValuationBasis basis = new ValuationBasis(
                0, 0.015, 0.8, new ValuationBasis.Target(1.15, 0), Optional.of(new ValuationBasis.Corridor(0.7, 1.3)));
        BalanceSheet model = fullyFunded(MIXED, basis);
        DoubleSummaryStatistics[] levels =
                Stream.generate(DoubleSummaryStatistics::new).limit(60).toArray(DoubleSummaryStatistics[]::new);
        Ledger.Full ledger = (account, time, values) -> {
            for (int s = 0; account.key().equals("funding_level") && s < values.length; s++) {
                levels[s].accept(values[s]);
            }
        };
        Outcomes outcomes = model.prepare(scenarios(4, 60)).project(Strategy.of(EQUITIES), new Workspace(60), ledger);
        for (int s = 0; s < levels.length; s++) {
            assertThat(outcomes.ruined()[s]).isEqualTo(levels[s].getMin() < 0.8 ? 1 : 0);
            assertThat(outcomes.own().get(BalanceSheetProjection.TARGET_ROW)[s])
                    .isEqualTo(levels[s].getMax() >= 1.15 ? 1 : 0);
            assertThat(outcomes.own().get(BalanceSheetProjection.CORRIDOR_ROW)[s])
                    .isEqualTo(levels[s].getMin() < 0.7 || levels[s].getMax() > 1.3 ? 1 : 0);
        }
        assertThat(outcomes.ruined()).contains(0, 1);
    }

    @Test
    void deriskingMovesBackOnlyIfAllowed() {
        for (boolean oneWay : new boolean[] {true, false}) {
            Strategy strategy = new Rule.Derisk(CASH, Dial.fixed("from", 0.9), Dial.fixed("to", 1.4), oneWay)
                    .strategy(List.of(EQUITIES), new double[] {0.9, 1.4});
            double highest = 0;
            int falls = 0;
            for (Map<Quantity, Double> year : Trace.of(
                            fullyFunded(MIXED, STANDARD), DealingCosts.NONE, scenarios(15, 1), strategy)
                    .subList(0, 15)) {
                double share = Math.min(
                        Math.max((year.get(Quantity.rate("funding_level", "Funding level")) - 0.9) / 0.5, 0), 1);
                falls += share < highest ? 1 : 0;
                highest = Math.max(highest, share);
                assertThat(year.get(Account.SHIFTED.quantity())).isCloseTo(oneWay ? highest : share, within(1e-12));
            }
            assertThat(falls).isPositive();
        }
    }

    @Test
    void swapsTravelWithTheirStrategy() {
        Strategy strategy = new Strategy(
                List.of(GILTS),
                new Shift(Shift.Signal.HIGHEST_FUNDING_LEVEL, CASH, 1, 1.1),
                new Hedge(0.6, 0.3, 0.001));
        DoubleStream.Builder numbers = DoubleStream.builder();
        strategy.write(numbers);
        assertThat(Strategy.read(numbers.build().iterator()::nextDouble, 5)).isEqualTo(strategy);
    }
}

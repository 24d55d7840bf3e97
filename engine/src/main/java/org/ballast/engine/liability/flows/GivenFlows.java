package org.ballast.engine.liability.flows;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ballast.engine.Figure;
import org.ballast.engine.Quantity;
import org.ballast.engine.Require;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.FundModel;
import org.ballast.engine.liability.MeanTerm;
import org.ballast.engine.liability.ModelFigure;
import org.ballast.engine.liability.PreparedLiabilities;
import org.ballast.engine.liability.Reinvestment;
import org.ballast.engine.liability.RequiredCapital;
import org.ballast.engine.liability.RunoffAdjoint;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.strategy.FundState;
import org.ballast.engine.strategy.Shift;
import org.jspecify.annotations.Nullable;

/**
 * Fixed and index-linked payments at the end of each year; a negative one is income.
 *
 * <p>With no reserve the payout is the ultimate surplus. Ruin is running out of assets, and a deficit is then carried
 * at the mix's own return. With a reserve, whatever exceeds it each year is a dividend and any shortfall is called
 * from shareholders, which is ruin (Ong 1995, section 8.4.4).
 *
 * @param fixed the payments at times 1, 2...
 * @param indexLinked the same, in today's money
 */
public record GivenFlows(
        double initialAssets,
        double[] fixed,
        double[] indexLinked,
        @Nullable Reserve reserve) implements FundModel {
    /** The rates at which the reserve discounts each kind of payment, and how the dividends that it releases grow. */
    public record Reserve(double interest, double realInterest, Reinvestment reinvestment) {}

    public GivenFlows {
        Require.between("initial_assets", initialAssets, 0, 1e18);
        fixed = fixed.clone();
        indexLinked = indexLinked.clone();
    }

    /** The value at a time of the payments due after it, and of those payments times their terms. */
    private record Remaining(double fixed, double linked, double fixedMoment, double linkedMoment) {
        double value(double prices) {
            return fixed + prices * linked;
        }

        double meanTerm(double prices) {
            return MeanTerm.of(fixedMoment + prices * linkedMoment, value(prices));
        }
    }

    private Remaining remaining(int time) {
        double interest = reserve == null ? 0 : reserve.interest();
        double realInterest = reserve == null ? 0 : reserve.realInterest();
        return new Remaining(
                value(fixed, time, interest, 0),
                value(indexLinked, time, realInterest, 0),
                value(fixed, time, interest, 1),
                value(indexLinked, time, realInterest, 1));
    }

    private static double value(double[] payments, int time, double interest, int moment) {
        double value = 0;
        for (int due = payments.length; due > time; due--) {
            value = (value + payments[due - 1] * (moment == 0 ? 1 : due - time)) / (1 + interest);
        }
        return value;
    }

    private static double at(double[] payments, int time) {
        return time <= payments.length ? payments[time - 1] : 0;
    }

    @Override
    public Figure.Group basis(ScenarioBlock opening) {
        Remaining all = remaining(0);
        return Figure.Group.EMPTY
                .with("opening_assets", initialAssets)
                .with(reserve == null ? "total_payments" : "reserve", all.value(1))
                .with("mean_term", all.meanTerm(1));
    }

    @Override
    public double openingAssets() {
        return initialAssets;
    }

    @Override
    public List<Quantity> liabilityAccounts() {
        return FlowsProjection.ACCOUNTS;
    }

    @Override
    public List<ModelFigure> figures() {
        return reserve == null ? List.of(RequiredCapital.meanFigure("cash_flows")) : List.of();
    }

    @Override
    public PreparedLiabilities prepareLiabilities(ScenarioBlock block) {
        FlowsProjection.Year[] years = new FlowsProjection.Year[block.steps() + 1];
        Arrays.setAll(years, t -> year(t, block.prices(t)));
        return PreparedLiabilities.of(
                        3 * years.length,
                        (fund, rows, ledger) -> new FlowsProjection(this, block, years, fund, rows, ledger))
                .withAdjoint((fund, margin, rows) -> reserve == null
                        ? new RunoffAdjoint(
                                Arrays.stream(years)
                                        .map(FlowsProjection.Year::netCashFlow)
                                        .toArray(double[][]::new),
                                1,
                                tolerance(),
                                fund,
                                margin)
                        : new ReserveAdjoint(reserve.reinvestment(), tolerance(), block, years, fund, margin, rows));
    }

    private FlowsProjection.Year year(int time, double[] prices) {
        Remaining remaining = remaining(time);
        FlowsProjection.Year year = new FlowsProjection.Year(
                new double[prices.length], new double[prices.length], new double[prices.length]);
        if (time > 0) {
            VectorOps.affine(year.netCashFlow(), -at(indexLinked, time), prices, -at(fixed, time));
        }
        VectorOps.affine(year.reserve(), remaining.linked(), prices, remaining.fixed());
        Arrays.setAll(year.meanTerm(), s -> remaining.meanTerm(prices[s]));
        return year;
    }

    /** A fund that matches its payments exactly is not ruined by rounding. */
    double tolerance() {
        return 1e-12 * initialAssets;
    }

    @Override
    public Optional<Cost> cost() {
        return reserve == null ? Optional.of(Cost.REQUIRED_CAPITAL) : Optional.empty();
    }

    @Override
    public Set<Shift.Signal> signals() {
        return Set.of(Shift.Signal.MEAN_TERM, Shift.Signal.SOLVENCY_RATIO, Shift.Signal.FREE_ASSET_RATIO);
    }

    @Override
    public FundState opening(ScenarioBlock block) {
        return new FundState(initialAssets, remaining(0).value(1), remaining(0).meanTerm(1));
    }

    @Override
    public boolean paysDividends() {
        return reserve != null;
    }
}

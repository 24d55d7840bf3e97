package org.ballast.engine.liability.flows;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ballast.engine.Figure;
import org.ballast.engine.Require;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.Account;
import org.ballast.engine.liability.Holdings;
import org.ballast.engine.liability.LiabilityModel;
import org.ballast.engine.liability.MeanTerm;
import org.ballast.engine.liability.Projection;
import org.ballast.engine.liability.Reinvestment;
import org.ballast.engine.strategy.FundState;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.strategy.Shift;
import org.ballast.engine.strategy.Strategy;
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
        @Nullable Reserve reserve) implements LiabilityModel {
    /** The rates at which the reserve discounts each kind of payment, and how the dividends that it releases grow. */
    public record Reserve(double interest, double realInterest, Reinvestment reinvestment) {}

    public GivenFlows {
        Require.between("initial_assets", initialAssets, 0, 1e18);
        fixed = fixed.clone();
        indexLinked = indexLinked.clone();
    }

    /** The value at a time of the payments due after it, and of those payments times their terms. */
    record Remaining(double fixed, double linked, double fixedMoment, double linkedMoment) {
        double value(double prices) {
            return fixed + prices * linked;
        }

        double meanTerm(double prices) {
            return MeanTerm.of(fixedMoment + prices * linkedMoment, value(prices));
        }
    }

    Remaining remaining(int time) {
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

    static double at(double[] payments, int time) {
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
    public Projection prepare(ScenarioBlock block) {
        return new FlowsProjection(this, block);
    }

    @Override
    public List<Map<Account, Double>> trace(ScenarioBlock block, Strategy strategy) {
        List<Map<Account, Double>> years = new ArrayList<>();
        Mix mix = strategy.base(0);
        double assets = initialAssets;
        boolean ruined = false;
        for (int t = 0; t <= block.steps(); t++) {
            Map<Account, Double> year = new EnumMap<>(Account.class);
            double prices = block.prices(t)[0];
            Remaining remaining = remaining(t);
            double dividend = 0;
            if (t > 0) {
                double growth = Holdings.growth(mix, block, t);
                double payment = at(fixed, t) + prices * at(indexLinked, t);
                assets = assets * growth - payment;
                dividend = reserve == null ? 0 : assets - remaining.value(prices);
                ruined |= (reserve == null ? assets : dividend) < -tolerance();
                year.put(Account.PORTFOLIO_RETURN, growth - 1);
                year.put(Account.NET_CASH_FLOW, -payment);
            }
            year.put(Account.ASSETS, assets);
            year.put(Account.MEAN_TERM, remaining.meanTerm(prices));
            year.put(Account.RUINED, ruined ? 1.0 : 0.0);
            if (reserve != null) {
                year.put(Account.STATUTORY, remaining.value(prices));
                year.put(Account.DIVIDEND, dividend);
            }
            assets -= dividend;
            FundState state = new FundState(assets, remaining.value(prices), remaining.meanTerm(prices));
            mix = strategy.mix(t, state);
            if (strategy.shift() != null && t < block.steps()) {
                year.put(Account.SHIFTED, strategy.shift().share(state));
            }
            years.add(year);
        }
        return years;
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
        return Set.of(Shift.Signal.MEAN_TERM);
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

package org.ballast.engine.liability.office;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.Account;
import org.ballast.engine.liability.Holdings;
import org.ballast.engine.liability.office.PlainValuation.Realistic;
import org.ballast.engine.liability.office.PlainValuation.Statutory;
import org.ballast.engine.strategy.FundState;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.strategy.Strategy;

/**
 * One scenario of the office, as Ong (1995), sections 5.3.2 to 5.3.5, writes it.
 *
 * <p>After a winding up no dividend is paid, and the other accounts show the office as if capital had been put in.
 */
final class PlainOffice {
    private final LifeOffice office;
    private final DividendPolicy policy;
    private final ScenarioBlock path;
    private final PlainValuation valuation;
    /** Dist(t) / Q(t) for each year so far. */
    private final List<Double> realDividends = new ArrayList<>();

    PlainOffice(LifeOffice office, ScenarioBlock path) {
        this.office = office;
        this.path = path;
        policy = office.settings.dividends();
        valuation = new PlainValuation(office, path);
    }

    List<Map<Account, Double>> project(Strategy strategy) {
        double assets = office.openingAssets;
        Realistic realistic = valuation.realistic(0);
        FundState state = new FundState(assets, office.prudentReserve, realistic.meanTerm());
        Statutory statutory = valuation.statutory(0, Holdings.averageYield(strategy.mix(0, state), path, 0));
        double fund = statutory.withMargin();
        double targetRatio = assets / fund - 1;
        boolean ruined = false;
        List<Map<Account, Double>> years = new ArrayList<>(List.of(accounts(assets, statutory, realistic, 0, false)));

        for (int t = 1; t <= path.steps(); t++) {
            Mix mix = strategy.mix(t - 1, state);
            double netCashFlow = valuation.netCashFlow(t - 1);
            closeYear(years.get(t - 1), assets, netCashFlow, strategy, state);
            double growth = Holdings.growth(mix, path, t);
            assets = (assets + netCashFlow) * growth;

            double realisticBefore = realistic.reserve();
            realistic = valuation.realistic(t);
            statutory = valuation.statutory(t, Holdings.averageYield(mix, path, t));
            double fundBefore = assets - targetRatio * statutory.withMargin();
            double surplusArising = fundBefore - fund - (realistic.reserve() - realisticBefore);
            double distributable = fundBefore - statutory.withMargin();
            double unsmoothed = Math.max(Math.min(surplusArising, policy.distributableShare() * distributable), 0);
            double room = assets
                    - statutory.reserve()
                    - office.settings.statutory().guaranteeFund() * statutory.solvencyMargin();
            double dividend = Math.min(Math.max(smoothed(t, unsmoothed, assets, statutory), 0), room);

            boolean sold = t == path.steps() || (office.windsUp() && room < 0);
            double paid = office.windsUp() && ruined ? 0 : sold ? Math.max(assets - realistic.reserve(), 0) : dividend;
            ruined |= room < 0;
            years.add(accounts(assets, statutory, realistic, paid, ruined));
            years.get(t).put(Account.PORTFOLIO_RETURN, growth - 1);

            realDividends.add(dividend / path.prices(t)[0]);
            assets -= dividend;
            fund = fundBefore - dividend;
            state = new FundState(assets, statutory.reserve(), realistic.meanTerm());
        }
        return years;
    }

    /** SD(t): the stronger the office, the more weight on its recent dividends in today's money. */
    private double smoothed(int t, double unsmoothed, double assets, Statutory statutory) {
        if (realDividends.isEmpty() || assets == 0) {
            return unsmoothed;
        }
        double strength =
                Math.min(policy.smoothingRate() * Math.max(assets - statutory.withMargin(), 0) / Math.abs(assets), 1);
        double weight = policy.maxSmoothing() * (1 - (1 - strength) * (1 - strength));
        List<Double> recent = realDividends.subList(
                Math.max(0, realDividends.size() - policy.smoothingYears()), realDividends.size());
        double average =
                recent.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
        return weight * path.prices(t)[0] * average + (1 - weight) * unsmoothed;
    }

    private static Map<Account, Double> accounts(
            double assets, Statutory statutory, Realistic realistic, double paid, boolean ruined) {
        Map<Account, Double> accounts = new EnumMap<>(Account.class);
        accounts.put(Account.ASSETS, assets);
        accounts.put(Account.STATUTORY, statutory.reserve());
        accounts.put(Account.SOLVENCY_MARGIN, statutory.solvencyMargin());
        accounts.put(Account.REALISTIC, realistic.reserve());
        accounts.put(Account.DIVIDEND, paid);
        accounts.put(Account.MEAN_TERM, realistic.meanTerm());
        accounts.put(Account.RUINED, ruined ? 1.0 : 0.0);
        return accounts;
    }

    /** Adds the figures that exist only if another year follows. */
    private static void closeYear(
            Map<Account, Double> accounts, double assets, double netCashFlow, Strategy strategy, FundState state) {
        accounts.put(Account.NET_CASH_FLOW, netCashFlow);
        if (assets > 0) {
            accounts.put(
                    Account.PUBLISHED_FREE_ASSET_RATIO, 1 - requireNonNull(accounts.get(Account.STATUTORY)) / assets);
            accounts.put(
                    Account.REALISTIC_FREE_ASSET_RATIO, 1 - requireNonNull(accounts.get(Account.REALISTIC)) / assets);
        }
        if (strategy.shift() != null) {
            accounts.put(Account.SHIFTED, strategy.shift().share(state));
        }
    }
}

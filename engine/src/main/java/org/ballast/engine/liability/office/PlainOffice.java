package org.ballast.engine.liability.office;

import java.util.ArrayList;
import java.util.List;
import org.ballast.engine.asset.Fund;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.Account;
import org.ballast.engine.liability.Ledger;
import org.ballast.engine.liability.LiabilityProjection;
import org.ballast.engine.liability.Outcomes;
import org.ballast.engine.liability.office.PlainValuation.Realistic;
import org.ballast.engine.liability.office.PlainValuation.Statutory;
import org.ballast.engine.numeric.Operand;
import org.ballast.engine.numeric.Workspace;

/**
 * One scenario of the office, as Ong (1995), sections 5.3.2 to 5.3.5, writes it.
 *
 * <p>After a winding up no dividend is paid, and the other accounts show the office as if capital had been put in.
 */
final class PlainOffice implements LiabilityProjection {
    private final LifeOffice office;
    private final DividendPolicy policy;
    private final ScenarioBlock path;
    private final PlainValuation valuation;
    /** Dist(t) / Q(t) for each year so far. */
    private final List<Double> realDividends = new ArrayList<>();

    private final Fund fund;
    private final Workspace rows;
    private final Ledger ledger;
    private Realistic realistic;
    private double reserve;
    private double policyFund;
    private double targetRatio;
    private double payout;
    private boolean ruined;

    PlainOffice(LifeOffice office, ScenarioBlock path, Fund fund, Workspace rows, Ledger ledger) {
        this.office = office;
        this.path = path;
        this.fund = fund;
        this.rows = rows;
        this.ledger = ledger;
        policy = office.settings.dividends();
        valuation = new PlainValuation(office, path);
        realistic = valuation.realistic(0);
    }

    @Override
    public void open() {
        Statutory statutory = statutory(0);
        policyFund = office.opensWithReserve() ? statutory.withMargin() : office.openingAssets;
        targetRatio = office.openingAssets / policyFund - 1;
        record(0, office.openingAssets, statutory, 0);
    }

    @Override
    public Operand flowAtStart(int t) {
        return Operand.of(valuation.netCashFlow(t - 1));
    }

    @Override
    public void endYear(int t) {
        double assets = fund.assets()[0];
        double realisticBefore = realistic.reserve();
        realistic = valuation.realistic(t);
        Statutory statutory = statutory(t);

        double fundBefore = assets - targetRatio * statutory.withMargin();
        double surplusArising = fundBefore - policyFund - (realistic.reserve() - realisticBefore);
        double distributable = fundBefore - statutory.withMargin();
        double unsmoothed = Math.max(Math.min(surplusArising, policy.distributableShare() * distributable), 0);
        double room =
                assets - statutory.reserve() - office.settings.statutory().guaranteeFund() * statutory.solvencyMargin();
        double dividend = Math.min(Math.max(smoothed(t, unsmoothed, assets, statutory), 0), room);

        boolean sold = t == path.steps() || (office.windsUp() && room < 0);
        double paid = office.windsUp() && ruined ? 0 : sold ? Math.max(assets - realistic.reserve(), 0) : dividend;
        ruined |= room < 0;
        payout = payout * policy.reinvestment().growth(path, t) + paid;
        realDividends.add(dividend / path.prices(t)[0]);
        fund.assets()[0] = assets - dividend;
        policyFund = fundBefore - dividend;
        reserve = statutory.reserve();
        record(t, assets, statutory, paid);
    }

    private Statutory statutory(int t) {
        double[] average = rows.row();
        fund.allocation().yields(t).writeTo(average);
        return valuation.statutory(t, average[0]);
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

    private void record(int t, double assets, Statutory statutory, double paid) {
        ledger.record(Account.ASSETS, t, rows.row(assets));
        ledger.record(OfficeAccounts.STATUTORY, t, rows.row(statutory.reserve()));
        ledger.record(OfficeAccounts.SOLVENCY_MARGIN, t, rows.row(statutory.solvencyMargin()));
        ledger.record(OfficeAccounts.REALISTIC, t, rows.row(realistic.reserve()));
        ledger.record(Account.DIVIDEND, t, rows.row(paid));
        ledger.record(Account.MEAN_TERM, t, meanTerm(t));
        ledger.record(Account.RUINED, t, rows.row(ruined ? 1 : 0));
        double left = fund.assets()[0];
        if (t < path.steps()) {
            ledger.record(Account.NET_CASH_FLOW, t, rows.row(valuation.netCashFlow(t)));
        }
        if (t < path.steps() && left > 0) {
            ledger.record(OfficeAccounts.PUBLISHED_RATIO, t, rows.row(1 - statutory.reserve() / left));
            ledger.record(OfficeAccounts.REALISTIC_RATIO, t, rows.row(1 - realistic.reserve() / left));
        }
    }

    @Override
    public double[] reserve(int t) {
        return rows.row(t == 0 ? statutory(0).reserve() : reserve);
    }

    @Override
    public double[] meanTerm(int t) {
        return rows.row(realistic.meanTerm());
    }

    @Override
    public Outcomes close() {
        return new Outcomes(rows.row(payout), rows.row(ruined ? 1 : 0), fund.totalGrowth());
    }
}

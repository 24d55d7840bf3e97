package org.ballast.engine.liability.office;

import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.Holdings;
import org.ballast.engine.liability.Ledger;
import org.ballast.engine.liability.Outcomes;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;
import org.ballast.engine.strategy.Strategy;
import org.jspecify.annotations.Nullable;

/**
 * {@link PlainOffice} for a whole block at once. Each step is a short loop with no branch, for the reasons given in
 * {@link VectorOps}. An instance makes one projection.
 */
final class OfficeKernel {
    private final LifeOffice office;
    private final DividendPolicy policy;
    private final ScenarioBlock block;
    private final OfficeYear[] years;
    private final Holdings holdings;
    private final StatutoryReserve statutory;
    private final DividendSmoothing smoothing;
    private final boolean steered;
    private final @Nullable OfficeAccounts accounts;

    private final double[] assets;
    private final double[] fund;
    private final double[] targetRatio;
    private final double[] growth;
    private final double[] totalGrowth;
    /** The statutory reserve plus the solvency margin, and plus the guarantee fund. */
    private final double[] required;

    private final double[] minimum;
    private final double[] dividend;
    private final double[] paid;
    private final double[] payout;
    /** 1 until ruin, then 0. */
    private final double[] solvent;

    private final double[] spare;

    OfficeKernel(
            LifeOffice office,
            ScenarioBlock block,
            OfficeYear[] years,
            Strategy strategy,
            Workspace rows,
            @Nullable Ledger ledger) {
        this.office = office;
        this.block = block;
        this.years = years;
        policy = office.settings.dividends();
        holdings = new Holdings(strategy, block, rows);
        statutory = new StatutoryReserve(office.settings.statutory(), holdings, rows);
        steered = strategy.shift() != null;
        assets = rows.row(office.openingAssets);
        fund = rows.row();
        targetRatio = rows.row();
        growth = rows.row();
        totalGrowth = rows.row(1);
        required = rows.row();
        minimum = rows.row();
        dividend = rows.row(0);
        paid = rows.row();
        payout = rows.row(0);
        solvent = rows.row(1);
        smoothing = new DividendSmoothing(policy, rows);
        spare = rows.row(office.prudentReserve);
        accounts = ledger == null ? null : new OfficeAccounts(ledger, statutory, office.windsUp(), rows);
    }

    Outcomes run() {
        open();
        for (int t = 1; t < years.length; t++) {
            advance(t);
        }
        VectorOps.affine(solvent, -1, solvent, 1);
        return new Outcomes(payout, solvent, totalGrowth);
    }

    private void open() {
        holdings.decide(0, assets, spare, years[0].meanTerm(), accounts);
        statutory.value(0, years[0]);
        statutory.withMargin(fund, 1);
        VectorOps.reciprocal(targetRatio, fund, 0);
        VectorOps.affine(targetRatio, office.openingAssets, targetRatio, -1);
        if (accounts != null) {
            accounts.valued(0, years[0], assets, null);
            accounts.distributed(0, dividend, solvent);
            accounts.carriedOn(0, years[0], assets);
        }
    }

    private void advance(int t) {
        OfficeYear year = years[t];
        holdings.growth(growth, t);
        earn(years[t - 1].netCashFlow());
        statutory.value(t, year);
        statutory.withMargin(required, 1);
        statutory.withMargin(minimum, office.settings.statutory().guaranteeFund());
        if (accounts != null) {
            accounts.valued(t, year, assets, growth);
        }
        declare(year.realisticIncrease());
        if (t > 1) {
            smoothing.weigh(assets, required);
            smoothing.lean(dividend, t, block.prices(t));
        }
        limit(dividend, assets, minimum);
        double[] received = pay(t == block.steps(), year.realistic());
        VectorOps.roll(payout, policy.reinvestment().growth(block, t, spare), received);
        settle(smoothing.memory(t), year.deflator());
        if (accounts != null) {
            accounts.distributed(t, received, solvent);
        }
        if (t < block.steps()) {
            if (accounts != null) {
                accounts.carriedOn(t, year, assets);
            }
            if (steered) {
                statutory.withMargin(spare, 0);
            }
            holdings.decide(t, assets, spare, year.meanTerm(), accounts);
        }
    }

    private void earn(double[] netCashFlow) {
        for (int s = 0; s < assets.length; s++) {
            assets[s] = (assets[s] + netCashFlow[s]) * growth[s];
            totalGrowth[s] *= growth[s];
        }
    }

    /** Expression 5.1: the lesser of the surplus arising and a share of the distributable surplus, if positive. */
    private void declare(double[] realisticIncrease) {
        for (int s = 0; s < fund.length; s++) {
            double before = assets[s] - targetRatio[s] * required[s];
            dividend[s] = before - fund[s] - realisticIncrease[s];
            fund[s] = before;
        }
        double share = policy.distributableShare();
        for (int s = 0; s < fund.length; s++) {
            double arising = dividend[s];
            dividend[s] = VectorOps.positive(arising - VectorOps.positive(arising - share * (fund[s] - required[s])));
        }
    }

    /** Condition 5.2. The dividend is then negative just where the office is ruined. */
    static void limit(double[] dividend, double[] assets, double[] minimum) {
        for (int s = 0; s < dividend.length; s++) {
            dividend[s] = Math.min(dividend[s], assets[s] - minimum[s]);
        }
    }

    /** What shareholders receive: the dividend, or the realistic surplus if the business is sold. */
    private double[] pay(boolean atHorizon, double[] realistic) {
        if (atHorizon) {
            VectorOps.combine(paid, 1, assets, -1, realistic);
            VectorOps.excess(paid, 1, paid, 0);
            if (office.windsUp()) {
                VectorOps.multiply(paid, paid, solvent);
            }
            return paid;
        }
        if (!office.windsUp()) {
            return dividend;
        }
        for (int s = 0; s < paid.length; s++) {
            double sale = (1 - VectorOps.notNegative(dividend[s])) * VectorOps.positive(assets[s] - realistic[s]);
            paid[s] = solvent[s] * (VectorOps.positive(dividend[s]) + sale);
        }
        return paid;
    }

    private void settle(double[] realDividend, double[] deflator) {
        for (int s = 0; s < assets.length; s++) {
            assets[s] -= dividend[s];
            fund[s] -= dividend[s];
        }
        for (int s = 0; s < assets.length; s++) {
            realDividend[s] = dividend[s] * deflator[s];
            solvent[s] *= VectorOps.notNegative(dividend[s]);
        }
    }
}

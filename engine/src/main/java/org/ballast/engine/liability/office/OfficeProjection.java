package org.ballast.engine.liability.office;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.ballast.engine.asset.Allocation;
import org.ballast.engine.asset.Fund;
import org.ballast.engine.liability.Ledger;
import org.ballast.engine.liability.LiabilityProjection;
import org.ballast.engine.liability.Outcomes;
import org.ballast.engine.numeric.Operand;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * The fast version of {@link PlainOffice}. Its rows run by scenario or by mix, as the fund's do. Each step is a short
 * loop with no branch, for the reasons given in {@link VectorOps}.
 */
final class OfficeProjection implements LiabilityProjection {
    private final LifeOffice office;
    private final OfficeYear[] years;
    private final Fund fund;
    private final Allocation allocation;
    private final StatutoryReserve statutory;
    private final DividendSmoothing smoothing;
    private final @Nullable OfficeAccounts accounts;
    private final double[] assets;

    /** The assets less the target free assets. To save a pass, it holds last year's dividend until it is next read. */
    private final double[] policyFund;

    private final double[] targetRatio;

    /** The statutory reserve plus the solvency margin, and plus the guarantee fund. */
    private final double[] required;

    private final double[] minimum;
    private final double[] dividend;
    private final double[] payout;

    /** Negative once the office has been ruined, and 0 until then. */
    private final double[] shortfalls;

    /** 1 until ruin, then 0. It is kept up only where each year needs it. */
    private final double[] solvent;

    OfficeProjection(LifeOffice office, OfficeYear[] years, Fund fund, Workspace rows, @Nullable Ledger ledger) {
        this.office = office;
        this.years = years;
        this.fund = fund;
        allocation = fund.allocation();
        statutory = new StatutoryReserve(office.settings.statutory(), allocation, rows);
        smoothing = new DividendSmoothing(office.settings.dividends(), allocation, rows);
        accounts = ledger == null ? null : new OfficeAccounts(ledger, statutory, office.windsUp(), rows);
        assets = fund.assets();
        policyFund = rows.row();
        targetRatio = rows.row();
        required = rows.row();
        minimum = rows.row();
        dividend = rows.row();
        payout = rows.row();
        shortfalls = rows.row();
        solvent = rows.row();
    }

    @Override
    public void open() {
        Arrays.fill(payout, 0);
        Arrays.fill(dividend, 0);
        Arrays.fill(shortfalls, 0);
        Arrays.fill(solvent, 1);
        smoothing.restart();
        statutory.value(0, years[0]);
        statutory.withMargins(policyFund, minimum, 0);
        VectorOps.reciprocal(targetRatio, policyFund, 0);
        VectorOps.affine(targetRatio, office.openingAssets, targetRatio, -1);
        if (!office.opensWithReserve()) {
            Arrays.fill(targetRatio, 0);
            Arrays.fill(policyFund, office.openingAssets);
        }
        if (accounts != null) {
            accounts.valued(0, years[0], assets);
            accounts.distributed(0, dividend, solvent);
            accounts.carriedOn(0, years[0], assets);
        }
    }

    @Override
    public Operand flowAtStart(int time) {
        return years[time - 1].select(allocation, OfficeYear.NET_CASH_FLOW);
    }

    @Override
    public void endYear(int time) {
        OfficeYear year = years[time];
        boolean atHorizon = time == years.length - 1;
        statutory.value(time, year);
        statutory.withMargins(required, minimum, office.settings.statutory().guaranteeFund());
        if (accounts != null) {
            accounts.valued(time, year, assets);
        }
        if (atHorizon) {
            // Only the sign is wanted, for the test of ruin.
            VectorOps.combine(dividend, 1, assets, -1, minimum);
        } else {
            declare(year);
            smoothing.apply(dividend, year, assets, required, minimum);
        }
        double[] received = atHorizon ? sell(year) : office.windsUp() ? payOrSell(year) : dividend;
        pay(received, smoothing.memory(time), year);
        if (atHorizon || accounts != null) {
            testSolvency();
        }
        if (accounts != null) {
            accounts.distributed(time, received, solvent);
            if (!atHorizon) {
                accounts.carriedOn(time, year, assets);
            }
        }
    }

    /** Expression 5.1: the lesser of the surplus arising and a share of the distributable surplus, if positive. */
    private void declare(OfficeYear year) {
        Operand realisticIncrease = year.select(allocation, OfficeYear.REALISTIC_INCREASE);
        double share = office.settings.dividends().distributableShare();
        for (int i = 0; i < dividend.length; i++) {
            double needed = required[i];
            double before = assets[i] - targetRatio[i] * needed;
            double arising = before - (policyFund[i] - dividend[i]) - realisticIncrease.at(i);
            policyFund[i] = before;
            dividend[i] = VectorOps.positive(arising - VectorOps.positive(arising - share * (before - needed)));
        }
    }

    /** Shareholders receive the dividend, or on ruin the realistic surplus and nothing after. It tests solvency too. */
    private double[] payOrSell(OfficeYear year) {
        Operand realistic = year.select(allocation, OfficeYear.REALISTIC);
        double[] received = minimum;
        for (int i = 0; i < received.length; i++) {
            double paid = dividend[i];
            double before = solvent[i];
            double after = before * VectorOps.notNegative(paid);
            received[i] = after * paid + (before - after) * VectorOps.positive(assets[i] - realistic.at(i));
            solvent[i] = after;
        }
        return received;
    }

    /** At the horizon they receive the realistic surplus. */
    private double[] sell(OfficeYear year) {
        Operand realistic = year.select(allocation, OfficeYear.REALISTIC);
        double[] received = minimum;
        for (int i = 0; i < received.length; i++) {
            received[i] = VectorOps.positive(assets[i] - realistic.at(i));
        }
        if (office.windsUp()) {
            VectorOps.multiply(received, received, solvent);
        }
        return received;
    }

    private void pay(double[] received, double[] realDividend, OfficeYear year) {
        Operand reinvestment = year.select(allocation, OfficeYear.REINVESTMENT);
        Operand deflator = year.select(allocation, OfficeYear.DEFLATOR);
        for (int i = 0; i < payout.length; i++) {
            double paid = dividend[i];
            payout[i] = payout[i] * reinvestment.at(i) + received[i];
            assets[i] -= paid;
            realDividend[i] = paid * deflator.at(i);
            shortfalls[i] += paid - Math.abs(paid);
        }
    }

    private void testSolvency() {
        for (int i = 0; i < solvent.length; i++) {
            solvent[i] = VectorOps.positive(1 + 1e200 * shortfalls[i]);
        }
    }

    /** A rule sees the reserve at the yield of the mix held before it acts, which at time 0 is its base mix. */
    @Override
    public double[] reserve(int time) {
        if (time == 0) {
            statutory.value(0, years[0]);
        }
        statutory.withMargins(required, minimum, 0);
        return minimum;
    }

    @Override
    public double[] meanTerm(int time) {
        return years[time].meanTerm();
    }

    @Override
    public Ledger assetLedger(Ledger ledger) {
        return requireNonNull(accounts);
    }

    @Override
    public Outcomes close() {
        VectorOps.affine(solvent, -1, solvent, 1);
        return new Outcomes(payout, solvent, fund.totalGrowth());
    }
}

package org.ballast.engine.liability.pension;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.ballast.engine.asset.Fund;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.Account;
import org.ballast.engine.liability.Ledger;
import org.ballast.engine.liability.LiabilityProjection;
import org.ballast.engine.liability.Outcomes;
import org.ballast.engine.numeric.Operand;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;
import org.jspecify.annotations.Nullable;

/** The years of a pension scheme, with the valuation at the end of each. The fund is kept in today's money. */
final class SchemeProjection implements LiabilityProjection {
    private final PensionScheme scheme;
    private final ScenarioBlock block;
    private final PreparedScheme prepared;
    private final Fund fund;
    private final Workspace rows;
    private final @Nullable Ledger ledger;
    private final double[] assets;
    private final double[] liabilities;
    private final double[] paidRate;
    private final double[] requiredRate;
    private final double[] halfOfNewMoney;
    private final double[] solvent;
    private final double[] value;
    private final double[] spare;

    /** Each year's return above the basis, latest first. They are kept only if a smoothed value is wanted. */
    private final List<double[]> gains = new ArrayList<>();

    private final boolean smooths;

    SchemeProjection(
            PensionScheme scheme, PreparedScheme prepared, Fund fund, Workspace rows, @Nullable Ledger ledger) {
        this.scheme = scheme;
        this.prepared = prepared;
        block = prepared.block;
        this.fund = fund;
        this.rows = rows;
        this.ledger = ledger;
        smooths = ledger != null || scheme.policy.valuation() == PensionScheme.Valuation.SMOOTHED;
        assets = fund.assets();
        paidRate = rows.row(scheme.policy.contributionRate());
        requiredRate = rows.row();
        liabilities = rows.row();
        halfOfNewMoney = rows.row();
        solvent = rows.row(1);
        value = rows.row();
        spare = rows.row();
    }

    @Override
    public void open() {
        valueAll(0);
    }

    /** Half of the year's contributions less pensions come at its start, and half at its end. */
    @Override
    public Operand flowAtStart(int time) {
        double halfOfPay = contributionBase(time - 1) / 2;
        Operand pensions = prepared.pensions[time - 1].local();
        for (int s = 0; s < assets.length; s++) {
            halfOfNewMoney[s] = halfOfPay * paidRate[s] - pensions.at(s) / 2;
        }
        if (smooths) {
            double expected = scheme.basis.realGrowth();
            gains.add(0, rows.row());
            VectorOps.combine(gains.get(0), -expected, assets, -expected, halfOfNewMoney);
        }
        return Operand.of(halfOfNewMoney);
    }

    /** With no payroll, the rates of contribution are amounts. */
    private double contributionBase(int time) {
        return scheme.hasPayroll ? scheme.years.get(time).payroll() : 1;
    }

    @Override
    public void endYear(int time) {
        VectorOps.multiply(assets, assets, prepared.deflators[time]);
        if (smooths) {
            VectorOps.add(gains.get(0), 1, assets);
        }
        settle(scheme.years.get(time).paidOut());
        if (scheme.policy.fixedIncreases()) {
            erodePensions(time);
        }
        valueAll(time);
        if (scheme.policy.reviewEvery() > 0 && time % scheme.policy.reviewEvery() == 0) {
            VectorOps.excess(paidRate, 1, requiredRate, 0);
        }
    }

    private void valueAll(int time) {
        double actives = scheme.years.get(time).actives();
        Operand pensioners = prepared.pensioners[time].local();
        for (int s = 0; s < assets.length; s++) {
            liabilities[s] = actives + pensioners.at(s);
        }
        if (ledger != null) {
            recordValuations(ledger, time);
        }
        value(scheme.policy.valuation(), time);
        require(requiredRate, time);
        if (time > 0) {
            test(scheme.policy.minFunding() - 1e-12);
        }
        if (ledger != null) {
            recordDiscontinuance(ledger, time);
            ledger.record(Account.RUINED, time, spare, -1, solvent, 1);
        }
    }

    /** The contribution rate that the latest value calls for. */
    private void require(double[] out, int time) {
        double perDeficit = 1 / (scheme.basis.amortisationFactor() * contributionBase(time));
        double cost = scheme.futureServiceRate;
        for (int s = 0; s < out.length; s++) {
            out[s] = cost + perDeficit * (liabilities[s] - value[s]);
        }
    }

    private void recordValuations(Ledger ledger, int time) {
        for (PensionScheme.Valuation valuation : PensionScheme.Valuation.values()) {
            value(valuation, time);
            SchemeAccounts.Valued accounts = valuation.accounts();
            VectorOps.multiply(spare, value, block.prices(time));
            ledger.record(accounts.assets(), time, spare);
            VectorOps.divide(spare, value, liabilities);
            ledger.record(accounts.fundingLevel(), time, spare);
            if (scheme.hasPayroll) {
                require(spare, time);
                ledger.record(accounts.contributionRate(), time, spare);
            }
        }
        VectorOps.multiply(spare, liabilities, block.prices(time));
        ledger.record(SchemeAccounts.LIABILITIES, time, spare);
    }

    private void recordDiscontinuance(Ledger ledger, int time) {
        SchemeYear year = scheme.years.get(time);
        double actives = year.activesOnDiscontinuance();
        IntToDoubleFunction pensioners = s -> year.pensionersOnDiscontinuance()
                * (year.pensioners() > 0 ? prepared.pensioners[time].at(s) / year.pensioners() : 1);
        Arrays.setAll(spare, s -> assets[s] / (actives + pensioners.applyAsDouble(s)));
        ledger.record(SchemeAccounts.DISCONTINUANCE_RATIO, time, spare);
        if (scheme.tabulated.contains(SchemeAccounts.ADJUSTED_RATIO)) {
            Arrays.setAll(spare, s -> (assets[s] - pensioners.applyAsDouble(s)) / actives);
            ledger.record(SchemeAccounts.ADJUSTED_RATIO, time, spare);
        }
    }

    /**
     * The pensions paid at the year's end ignore its inflation. So do the assets that match fixed pensions, and what they
     * lose by it is no loss to smooth.
     */
    private void erodePensions(int time) {
        for (int s = 0; s < assets.length; s++) {
            double lost = 1 - prepared.erosion[time].at(s);
            double half = prepared.pensions[time - 1].at(s) / 2;
            assets[s] += lost * half;
            if (smooths) {
                gains.get(0)[s] += lost * (prepared.pensioners[time - 1].at(s) - half) * scheme.basis.realGrowth();
            }
        }
    }

    private void settle(double paidOut) {
        for (int s = 0; s < assets.length; s++) {
            assets[s] = assets[s] + halfOfNewMoney[s] - paidOut;
        }
    }

    private void test(double least) {
        for (int s = 0; s < solvent.length; s++) {
            solvent[s] *= VectorOps.notNegative(value[s] - least * liabilities[s]);
        }
    }

    private void value(PensionScheme.Valuation valuation, int time) {
        VectorOps.copy(value, assets);
        if (valuation == PensionScheme.Valuation.DCF) {
            VectorOps.blend(spare, fund.scheduledMix(time).weights(), prepared.repricing[time]);
            VectorOps.multiply(value, value, spare);
        } else if (valuation == PensionScheme.Valuation.SMOOTHED) {
            int period = scheme.basis.smoothingYears();
            for (int age = 1; age < period && age <= gains.size(); age++) {
                VectorOps.add(value, -(double) (period - age) / period, gains.get(age - 1));
            }
        }
    }

    @Override
    public Outcomes close() {
        VectorOps.divide(value, value, liabilities);
        VectorOps.add(assets, -1, liabilities);
        VectorOps.multiply(assets, assets, block.prices(block.steps()));
        VectorOps.affine(solvent, -1, solvent, 1);
        return new Outcomes(assets, solvent, fund.totalGrowth(), requiredRate).with(value, requiredRate);
    }
}

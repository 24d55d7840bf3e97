package org.ballast.engine.liability.pension;

import java.util.ArrayList;
import java.util.List;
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
    private final double[][] deflators;
    private final double[][][] repricing;
    private final Fund fund;
    private final Workspace rows;
    private final @Nullable Ledger ledger;
    private final double[] assets;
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
            PensionScheme scheme,
            ScenarioBlock block,
            double[][] deflators,
            double[][][] repricing,
            Fund fund,
            Workspace rows,
            @Nullable Ledger ledger) {
        this.scheme = scheme;
        this.block = block;
        this.deflators = deflators;
        this.repricing = repricing;
        this.fund = fund;
        this.rows = rows;
        this.ledger = ledger;
        smooths = ledger != null || scheme.policy.valuation() == PensionScheme.Valuation.SMOOTHED;
        assets = fund.assets();
        paidRate = rows.row(scheme.policy.contributionRate());
        requiredRate = rows.row();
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
        SchemeYear year = scheme.years.get(time - 1);
        VectorOps.affine(halfOfNewMoney, year.payroll() / 2, paidRate, -year.pensions() / 2);
        if (smooths) {
            double expected = scheme.basis.realGrowth();
            gains.add(0, rows.row());
            VectorOps.combine(gains.get(0), -expected, assets, -expected, halfOfNewMoney);
        }
        return Operand.of(halfOfNewMoney);
    }

    @Override
    public void endYear(int time) {
        VectorOps.multiply(assets, assets, deflators[time]);
        if (smooths) {
            VectorOps.add(gains.get(0), 1, assets);
        }
        settle(scheme.years.get(time).paidOut());
        valueAll(time);
        if (scheme.policy.reviewEvery() > 0 && time % scheme.policy.reviewEvery() == 0) {
            VectorOps.excess(paidRate, 1, requiredRate, 0);
        }
    }

    private void valueAll(int time) {
        SchemeYear year = scheme.years.get(time);
        double perDeficit = 1 / (scheme.basis.amortisationFactor() * year.payroll());
        double rateWithNoAssets = scheme.futureServiceRate + perDeficit * year.liabilities();
        if (ledger != null) {
            for (PensionScheme.Valuation valuation : PensionScheme.Valuation.values()) {
                value(valuation, time);
                SchemeAccounts.Valued accounts = valuation.accounts();
                VectorOps.multiply(spare, value, block.prices(time));
                ledger.record(accounts.assets(), time, spare);
                ledger.record(accounts.fundingLevel(), time, spare, 1 / year.liabilities(), value, 0);
                ledger.record(accounts.contributionRate(), time, spare, -perDeficit, value, rateWithNoAssets);
            }
        }
        value(scheme.policy.valuation(), time);
        VectorOps.affine(requiredRate, -perDeficit, value, rateWithNoAssets);
        if (time > 0) {
            test((scheme.policy.minFunding() - 1e-12) * year.liabilities());
        }
        if (ledger != null) {
            double actives = year.activesOnDiscontinuance();
            double pensioners = year.pensionersOnDiscontinuance();
            ledger.record(SchemeAccounts.LIABILITIES, time, spare, year.liabilities(), block.prices(time), 0);
            ledger.record(SchemeAccounts.DISCONTINUANCE_RATIO, time, spare, 1 / (actives + pensioners), assets, 0);
            ledger.record(SchemeAccounts.ADJUSTED_RATIO, time, spare, 1 / actives, assets, -pensioners / actives);
            ledger.record(Account.RUINED, time, spare, -1, solvent, 1);
        }
    }

    private void settle(double paidOut) {
        for (int s = 0; s < assets.length; s++) {
            assets[s] = assets[s] + halfOfNewMoney[s] - paidOut;
        }
    }

    private void test(double least) {
        for (int s = 0; s < solvent.length; s++) {
            solvent[s] *= VectorOps.notNegative(value[s] - least);
        }
    }

    private void value(PensionScheme.Valuation valuation, int time) {
        VectorOps.copy(value, assets);
        if (valuation == PensionScheme.Valuation.DCF) {
            VectorOps.blend(spare, fund.scheduledMix(time).weights(), repricing[time]);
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
        double liabilities = scheme.years.get(block.steps()).liabilities();
        VectorOps.affine(value, 1 / liabilities, value, 0);
        VectorOps.affine(assets, 1, assets, -liabilities);
        VectorOps.multiply(assets, assets, block.prices(block.steps()));
        VectorOps.affine(solvent, -1, solvent, 1);
        return new Outcomes(assets, solvent, fund.totalGrowth(), requiredRate).with(value, requiredRate);
    }
}

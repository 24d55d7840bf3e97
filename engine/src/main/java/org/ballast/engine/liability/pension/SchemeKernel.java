package org.ballast.engine.liability.pension;

import java.util.ArrayList;
import java.util.List;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.Account;
import org.ballast.engine.liability.Holdings;
import org.ballast.engine.liability.Ledger;
import org.ballast.engine.liability.Outcomes;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;
import org.ballast.engine.strategy.Strategy;
import org.jspecify.annotations.Nullable;

/** One projection of the scheme's assets, in today's money, with their valuation each year. */
final class SchemeKernel {
    private final PensionScheme scheme;
    private final ScenarioBlock block;
    private final Strategy strategy;
    private final Workspace rows;
    private final @Nullable Ledger ledger;
    private final double[] assets;
    private final double[] paidRate;
    private final double[] requiredRate;
    private final double[] solvent;
    private final double[] value;
    private final double[] spare;
    /** Each year's return above the basis, latest first. */
    private final List<double[]> gains = new ArrayList<>();

    SchemeKernel(
            PensionScheme scheme, ScenarioBlock block, Strategy strategy, Workspace rows, @Nullable Ledger ledger) {
        this.scheme = scheme;
        this.block = block;
        this.strategy = strategy;
        this.rows = rows;
        this.ledger = ledger;
        assets = rows.row(scheme.policy.assets());
        paidRate = rows.row(scheme.policy.contributionRate());
        requiredRate = rows.row();
        solvent = rows.row(1);
        value = rows.row();
        spare = rows.row();
    }

    Outcomes run(double[][] deflators, double[][][] repricing) {
        Holdings holdings = new Holdings(strategy, block, rows);
        double[] total = rows.row(1);
        double[] growth = rows.row();
        valueAll(0, repricing[0]);
        for (int t = 1; t <= block.steps(); t++) {
            holdings.decide(t - 1);
            holdings.growth(growth, t);
            VectorOps.multiply(total, total, growth);
            VectorOps.multiply(growth, growth, deflators[t]);
            earn(scheme.years.get(t - 1), scheme.years.get(t).paidOut(), growth);
            valueAll(t, repricing[t]);
            if (scheme.policy.reviewEvery() > 0 && t % scheme.policy.reviewEvery() == 0) {
                VectorOps.excess(paidRate, 1, requiredRate, 0);
            }
        }
        VectorOps.affine(assets, 1, assets, -scheme.years.get(block.steps()).liabilities());
        VectorOps.multiply(assets, assets, block.prices(block.steps()));
        VectorOps.affine(solvent, -1, solvent, 1);
        return new Outcomes(assets, solvent, total, requiredRate);
    }

    private void earn(SchemeYear year, double paidOut, double[] growth) {
        double[] halfOfNewMoney = spare;
        double[] gain = rows.row();
        VectorOps.affine(halfOfNewMoney, year.payroll() / 2, paidRate, -year.pensions() / 2);
        VectorOps.add(assets, 1, halfOfNewMoney);
        VectorOps.affine(gain, 1, growth, -scheme.basis.realGrowth());
        VectorOps.multiply(gain, gain, assets);
        gains.add(0, gain);
        VectorOps.roll(assets, growth, halfOfNewMoney);
        VectorOps.affine(assets, 1, assets, -paidOut);
    }

    private void valueAll(int t, double[][] repricing) {
        SchemeYear year = scheme.years.get(t);
        double perDeficit = 1 / (scheme.basis.amortisationFactor() * year.payroll());
        double rateWithNoAssets = scheme.futureServiceRate + perDeficit * year.liabilities();
        for (PensionScheme.Valuation valuation :
                ledger == null ? List.of(scheme.policy.valuation()) : List.of(PensionScheme.Valuation.values())) {
            value(valuation, t, repricing);
            if (valuation == scheme.policy.valuation()) {
                VectorOps.affine(requiredRate, -perDeficit, value, rateWithNoAssets);
                test(t == 0 ? -1e100 : (scheme.policy.minFunding() - 1e-12) * year.liabilities());
            }
            if (ledger != null) {
                VectorOps.multiply(spare, value, block.prices(t));
                ledger.record(valuation.assets, t, spare);
                ledger.record(valuation.fundingLevel, t, spare, 1 / year.liabilities(), value, 0);
                ledger.record(valuation.contributionRate, t, spare, -perDeficit, value, rateWithNoAssets);
            }
        }
        if (ledger != null) {
            double deferred = year.activesOnDiscontinuance();
            ledger.record(Account.LIABILITIES, t, spare, year.liabilities(), block.prices(t), 0);
            ledger.record(
                    Account.DISCONTINUANCE_RATIO,
                    t,
                    spare,
                    1 / (deferred + year.pensionersOnDiscontinuance()),
                    assets,
                    0);
            ledger.record(
                    Account.ADJUSTED_DISCONTINUANCE_RATIO,
                    t,
                    spare,
                    1 / deferred,
                    assets,
                    -year.pensionersOnDiscontinuance() / deferred);
            ledger.record(Account.RUINED, t, spare, -1, solvent, 1);
        }
    }

    private void value(PensionScheme.Valuation valuation, int t, double[][] repricing) {
        VectorOps.copy(value, assets);
        if (valuation == PensionScheme.Valuation.DCF) {
            VectorOps.blend(spare, strategy.base(t).weights(), repricing);
            VectorOps.multiply(value, value, spare);
        } else if (valuation == PensionScheme.Valuation.SMOOTHED) {
            int period = scheme.basis.smoothingYears();
            for (int age = 1; age < period && age <= gains.size(); age++) {
                VectorOps.add(value, -(double) (period - age) / period, gains.get(age - 1));
            }
        }
    }

    private void test(double least) {
        for (int s = 0; s < solvent.length; s++) {
            solvent[s] *= VectorOps.notNegative(value[s] - least);
        }
    }
}

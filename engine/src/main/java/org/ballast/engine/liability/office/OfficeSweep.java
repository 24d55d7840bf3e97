package org.ballast.engine.liability.office;

import java.util.Arrays;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.Outcomes;
import org.ballast.engine.liability.Sweep;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;

/** {@link OfficeKernel}, operation for operation, with rows that run by mix and one scenario's figures as numbers. */
final class OfficeSweep implements Sweep {
    private final LifeOffice office;
    private final SweptYear[] years;
    private final SweptMixes mixes;
    private final SweptReserve statutory;
    private final DividendSmoothing smoothing;

    private final double[] assets;
    /** To save a pass, this still holds last year's dividend until it is next read. */
    private final double[] fund;

    private final double[] targetRatio;
    private final double[] totalGrowth;
    private final double[] required;
    private final double[] dividend;
    private final double[] payout;
    private final double[] solvent;
    private final double[] spare;

    OfficeSweep(LifeOffice office, ScenarioBlock block, OfficeYear[] years, double[][] weights, Workspace rows) {
        this.office = office;
        mixes = new SweptMixes(weights, rows);
        this.years = new SweptYear[years.length];
        Arrays.setAll(
                this.years,
                t -> new SweptYear(
                        years[t], block, t, office.settings.dividends().reinvestment()));
        statutory = new SweptReserve(office.settings.statutory(), mixes, rows);
        smoothing = new DividendSmoothing(office.settings.dividends(), rows);

        assets = rows.row();
        fund = rows.row();
        targetRatio = rows.row();
        totalGrowth = rows.row();
        required = rows.row();
        dividend = rows.row();
        payout = rows.row();
        solvent = rows.row();
        spare = rows.row();
    }

    @Override
    public Outcomes project(int scenario) {
        years[0].turnTo(scenario);
        open();
        for (int t = 1; t < years.length; t++) {
            years[t].turnTo(scenario);
            advance(t);
        }
        VectorOps.affine(solvent, -1, solvent, 1);
        return new Outcomes(payout, solvent, totalGrowth);
    }

    private void open() {
        Arrays.fill(assets, office.openingAssets);
        Arrays.fill(totalGrowth, 1);
        Arrays.fill(payout, 0);
        Arrays.fill(dividend, 0);
        Arrays.fill(solvent, 1);
        smoothing.restart();
        statutory.value(years[0], fund, spare);
        VectorOps.reciprocal(targetRatio, fund, 0);
        VectorOps.affine(targetRatio, office.openingAssets, targetRatio, -1);
    }

    private void advance(int t) {
        SweptYear year = years[t];
        mixes.earn(assets, totalGrowth, years[t - 1].netCashFlow(), year);
        statutory.value(year, required, spare);
        declare(year.realisticIncrease());
        if (t > 1) {
            smoothing.weigh(assets, required);
            smoothing.leanWithin(dividend, t, year.prices(), assets, spare);
        } else {
            OfficeKernel.limit(dividend, assets, spare);
        }
        if (t == years.length - 1) {
            sell(year);
        } else if (office.windsUp()) {
            payOrSell(smoothing.memory(t), year);
        } else {
            pay(smoothing.memory(t), year);
        }
    }

    private void declare(double realisticIncrease) {
        double share = office.settings.dividends().distributableShare();
        for (int m = 0; m < fund.length; m++) {
            double needed = required[m];
            double before = assets[m] - targetRatio[m] * needed;
            double arising = before - (fund[m] - dividend[m]) - realisticIncrease;
            fund[m] = before;
            dividend[m] = VectorOps.positive(arising - VectorOps.positive(arising - share * (before - needed)));
        }
    }

    private void pay(double[] realDividend, SweptYear year) {
        double reinvestment = year.reinvestment();
        double deflator = year.deflator();
        for (int m = 0; m < payout.length; m++) {
            double paid = dividend[m];
            payout[m] = payout[m] * reinvestment + paid;
            assets[m] -= paid;
            realDividend[m] = paid * deflator;
            solvent[m] *= VectorOps.notNegative(paid);
        }
    }

    private void payOrSell(double[] realDividend, SweptYear year) {
        double reinvestment = year.reinvestment();
        double realistic = year.realistic();
        for (int m = 0; m < payout.length; m++) {
            double paid = dividend[m];
            double before = solvent[m];
            double after = before * VectorOps.notNegative(paid);
            payout[m] = payout[m] * reinvestment
                    + (after * paid + (before - after) * VectorOps.positive(assets[m] - realistic));
            solvent[m] = after;
        }
        double deflator = year.deflator();
        for (int m = 0; m < assets.length; m++) {
            assets[m] -= dividend[m];
            realDividend[m] = dividend[m] * deflator;
        }
    }

    /** At the horizon, shareholders receive the realistic surplus. */
    private void sell(SweptYear year) {
        VectorOps.excess(spare, 1, assets, -year.realistic());
        if (office.windsUp()) {
            VectorOps.multiply(spare, spare, solvent);
        }
        VectorOps.combine(payout, year.reinvestment(), payout, 1, spare);
        for (int m = 0; m < solvent.length; m++) {
            solvent[m] *= VectorOps.notNegative(dividend[m]);
        }
    }
}

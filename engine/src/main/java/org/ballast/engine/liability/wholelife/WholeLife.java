package org.ballast.engine.liability.wholelife;

import java.util.Arrays;
import org.ballast.engine.Figure;
import org.ballast.engine.Require;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.Account;
import org.ballast.engine.liability.Holdings;
import org.ballast.engine.liability.Ledger;
import org.ballast.engine.liability.LiabilityModel;
import org.ballast.engine.liability.Outcomes;
import org.ballast.engine.liability.Projection;
import org.ballast.engine.mortality.Mortality;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;
import org.ballast.engine.strategy.Strategy;
import org.jspecify.annotations.Nullable;

/**
 * Policies all written today for a level net premium, with claims at mid-year. Ruin is a run of year-ends below the
 * target fund. The payout is the fund less the target at the horizon. Amounts are for each policy written.
 */
public final class WholeLife implements LiabilityModel {
    private final double premium;
    private final int yearsBelowTarget;
    /** For each year from the first: premiums at its start, claims in it, and the target at its end. */
    private final double[] premiums;

    private final double[] claims;
    private final double[] targets;
    /** A fund that earns just the rate assumed is not ruined by rounding. */
    private final double tolerance;

    public WholeLife(Mortality mortality, int age, double sumAssured, double interest, int yearsBelowTarget) {
        this.yearsBelowTarget = (int) Require.between("years_below_target", yearsBelowTarget, 1, Sampling.MAX_YEARS);
        double[] rates = mortality.rates(age, Mortality.OLDEST);
        premiums = new double[rates.length];
        claims = new double[rates.length];
        targets = new double[rates.length];
        double alive = 1;
        double discount = 1;
        double assurance = 0;
        double annuity = 0;
        for (int t = 0; t < rates.length; t++) {
            premiums[t] = alive;
            claims[t] = sumAssured * alive * rates[t];
            annuity += alive * discount;
            assurance += claims[t] * discount / Math.sqrt(1 + interest);
            alive *= 1 - rates[t];
            discount /= 1 + interest;
        }
        premium = assurance / annuity;
        VectorOps.affine(premiums, premium, premiums, 0);
        for (int t = 0; t < rates.length; t++) {
            targets[t] = ((t == 0 ? 0 : targets[t - 1]) + premiums[t]) * (1 + interest)
                    - claims[t] * Math.sqrt(1 + interest);
        }
        tolerance = 1e-11 * sumAssured / Math.min(discount, 1);
    }

    /** The years until the last claim. */
    public int lifetime() {
        return targets.length;
    }

    @Override
    public Figure.Group basis(ScenarioBlock opening) {
        return Figure.Group.EMPTY
                .with("premium", premium)
                .with("largest_target_fund", Arrays.stream(targets).max().orElseThrow());
    }

    @Override
    public Projection prepare(ScenarioBlock block) {
        Require.between("years", block.steps(), 1, lifetime());
        return Projection.of(block, 0, (strategy, rows, ledger) -> project(block, strategy, rows, ledger));
    }

    private Outcomes project(ScenarioBlock block, Strategy strategy, Workspace rows, @Nullable Ledger ledger) {
        Holdings holdings = new Holdings(strategy, block, rows);
        double[] fund = rows.row(0);
        double[] total = rows.row(1);
        double[] run = rows.row(0);
        double[] solvent = rows.row(1);
        double[] growth = rows.row();
        double[] shown = rows.row();
        for (int t = 1; t <= block.steps(); t++) {
            holdings.decide(t - 1);
            holdings.growth(growth, t);
            VectorOps.multiply(total, total, growth);
            earn(fund, growth, premiums[t - 1], claims[t - 1]);
            test(run, solvent, fund, targets[t - 1] - tolerance, yearsBelowTarget - 0.5);
            if (ledger != null) {
                ledger.record(Account.ASSETS, t, fund);
                ledger.record(Account.TARGET_FUND, t, shown, 0, fund, targets[t - 1]);
                ledger.record(Account.PORTFOLIO_RETURN, t, shown, 1, growth, -1);
                ledger.record(Account.RUINED, t, shown, -1, solvent, 1);
            }
        }
        VectorOps.affine(fund, 1, fund, -targets[block.steps() - 1]);
        VectorOps.affine(solvent, -1, solvent, 1);
        return new Outcomes(fund, solvent, total);
    }

    private static void earn(double[] fund, double[] growth, double premiums, double claims) {
        for (int s = 0; s < fund.length; s++) {
            fund[s] = (fund[s] + premiums) * growth[s] - claims * Math.sqrt(Math.abs(growth[s]));
        }
    }

    private static void test(double[] run, double[] solvent, double[] fund, double target, double longestRun) {
        for (int s = 0; s < run.length; s++) {
            run[s] = (run[s] + 1) * (1 - VectorOps.notNegative(fund[s] - target));
        }
        for (int s = 0; s < run.length; s++) {
            solvent[s] *= VectorOps.notNegative(longestRun - run[s]);
        }
    }
}

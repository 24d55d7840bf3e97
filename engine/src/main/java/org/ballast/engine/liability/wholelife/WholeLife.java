package org.ballast.engine.liability.wholelife;

import java.util.Arrays;
import java.util.List;
import org.ballast.engine.Figure;
import org.ballast.engine.Quantity;
import org.ballast.engine.Require;
import org.ballast.engine.asset.Fund;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.Account;
import org.ballast.engine.liability.FundModel;
import org.ballast.engine.liability.Ledger;
import org.ballast.engine.liability.LiabilityProjection;
import org.ballast.engine.liability.Outcomes;
import org.ballast.engine.liability.PreparedLiabilities;
import org.ballast.engine.mortality.Mortality;
import org.ballast.engine.numeric.Operand;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Policies all written today for a level net premium, with claims at mid-year. Ruin is a run of year-ends below the
 * target fund. The payout is the fund less the target at the horizon. Amounts are for each policy written.
 */
public final class WholeLife implements FundModel {
    private static final Quantity TARGET_FUND = Quantity.amount("target_fund", "Target fund");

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
    public double openingAssets() {
        return 0;
    }

    @Override
    public List<Quantity> liabilityAccounts() {
        return List.of(Account.ASSETS.quantity(), Account.RUINED.quantity(), TARGET_FUND);
    }

    @Override
    public PreparedLiabilities prepareLiabilities(ScenarioBlock block) {
        Require.between("years", block.steps(), 1, lifetime());
        return PreparedLiabilities.of(
                        0, (fund, rows, ledger) -> new PolicyYears(fund, rows, targets[block.steps() - 1], ledger))
                .withAdjoint((fund, margin, rows) -> new WholeLifeAdjoint(
                        premiums, Arrays.copyOf(claims, block.steps()), targets, yearsBelowTarget, fund, margin));
    }

    private final class PolicyYears implements LiabilityProjection {
        private final Fund fund;
        private final double[] yearsBelow;
        private final double[] solvent;
        private final double[] spare;
        private final double lastTarget;
        private final @Nullable Ledger ledger;

        PolicyYears(Fund fund, Workspace rows, double lastTarget, @Nullable Ledger ledger) {
            this.fund = fund;
            this.lastTarget = lastTarget;
            this.ledger = ledger;
            yearsBelow = rows.row(0);
            solvent = rows.row(1);
            spare = rows.row();
        }

        @Override
        public Operand flowAtStart(int time) {
            return Operand.of(premiums[time - 1]);
        }

        @Override
        public void endYear(int time) {
            double[] assets = fund.assets();
            payClaims(assets, fund.growth(time), claims[time - 1], targets[time - 1] - tolerance);
            double longest = yearsBelowTarget - 0.5;
            for (int s = 0; s < solvent.length; s++) {
                solvent[s] *= VectorOps.notNegative(longest - yearsBelow[s]);
            }
            if (ledger != null) {
                ledger.record(Account.ASSETS, time, assets);
                ledger.record(TARGET_FUND, time, spare, 0, assets, targets[time - 1]);
                ledger.record(Account.RUINED, time, spare, -1, solvent, 1);
            }
        }

        /** Claims fall at mid-year, and so forgo half of the year's growth. */
        private void payClaims(double[] assets, double[] growth, double due, double target) {
            for (int s = 0; s < assets.length; s++) {
                double left = assets[s] - due * Math.sqrt(Math.abs(growth[s]));
                assets[s] = left;
                yearsBelow[s] = (yearsBelow[s] + 1) * (1 - VectorOps.notNegative(left - target));
            }
        }

        @Override
        public Outcomes close() {
            VectorOps.affine(spare, 1, fund.assets(), -lastTarget);
            VectorOps.affine(solvent, -1, solvent, 1);
            return new Outcomes(spare, solvent, fund.totalGrowth());
        }
    }
}

package org.ballast.engine.liability.balancesheet;

import java.util.ArrayList;
import java.util.List;
import org.ballast.engine.Quantity;
import org.ballast.engine.asset.Financing;
import org.ballast.engine.asset.Fund;
import org.ballast.engine.liability.Account;
import org.ballast.engine.liability.Ledger;
import org.ballast.engine.liability.LiabilityProjection;
import org.ballast.engine.liability.Outcomes;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;
import org.jspecify.annotations.Nullable;

/** One strategy's balance sheet, year by year: the payment, the contribution, and the tests of ruin and of the target. */
final class BalanceSheetProjection implements LiabilityProjection {
    static final int FUNDING_LEVEL_ROW = 0;
    static final int TARGET_ROW = 1;
    static final int CORRIDOR_ROW = 2;
    static final int FIRST_YEAR_LOSS_ROW = 3;

    /** Then a row for each of the model's risks. */
    static final int FIRST_RISK_ROW = 4;

    private static final Quantity LIABILITIES = Quantity.amount("liabilities", "Liabilities");
    private static final Quantity PAID = Quantity.amount("paid", "Benefits paid");
    private static final Quantity INTEREST_LEG = Quantity.amount("interest_leg", "Interest leg of a full hedge");
    private static final Quantity INFLATION_LEG = Quantity.amount("inflation_leg", "Inflation leg of a full hedge");
    private static final Quantity CONTRIBUTIONS = Quantity.amount("contributions", "Contributions");
    private static final Quantity SURPLUS = Quantity.amount("surplus", "Surplus");
    private static final Quantity FUNDING_LEVEL = Quantity.rate("funding_level", "Funding level");
    private static final Quantity REACHED = Quantity.probability("target_reached", "Target reached by then");

    static final List<Quantity> ACCOUNTS = List.of(
            Account.ASSETS.quantity(),
            LIABILITIES,
            PAID,
            INTEREST_LEG,
            INFLATION_LEG,
            CONTRIBUTIONS,
            SURPLUS,
            FUNDING_LEVEL,
            REACHED,
            Account.RUINED.quantity());

    private final BalanceSheet model;
    private final CurveValuation valuation;
    private final FirstYearLosses losses;
    private final Fund fund;
    private final Workspace rows;
    private final @Nullable Ledger ledger;
    private final double[] assets;

    /** Each is 1 until the event, and 0 from then on. */
    private final double[] solvent;

    private final double[] shortOfTarget;
    private final double[] inCorridor;
    private final double[] spare;
    private final List<double[]> firstYear = new ArrayList<>();

    BalanceSheetProjection(
            BalanceSheet model,
            CurveValuation valuation,
            FirstYearLosses losses,
            Fund fund,
            Workspace rows,
            @Nullable Ledger ledger) {
        this.model = model;
        this.valuation = valuation;
        this.losses = losses;
        this.fund = fund;
        this.rows = rows;
        this.ledger = ledger;
        assets = fund.assets();
        solvent = rows.row(1);
        shortOfTarget = rows.row(1);
        inCorridor = rows.row(1);
        spare = rows.row();
    }

    @Override
    public double[] reserve(int time) {
        return valuation.liabilities[time];
    }

    @Override
    public void open() {
        double[] amounts = model.opening.amounts(fund.strategy());
        firstYear.add(rows.row());
        for (FirstYearLosses.Risk risk : model.risks()) {
            double[] loss = rows.row();
            losses.write(loss, risk, amounts, fund.strategy().hedge());
            firstYear.add(loss);
        }
        review(0);
    }

    @Override
    public Financing financing(int time) {
        return valuation.financing(time);
    }

    @Override
    public void endYear(int time) {
        double[] paid = valuation.paid[time];
        double contribution = model.contribution(time);
        for (int s = 0; s < assets.length; s++) {
            assets[s] += contribution - paid[s];
        }
        double[] liabilities = valuation.liabilities[time];
        keepIfAtLeast(solvent, 1, model.basis.minFunding(), liabilities);
        model.basis.corridor().ifPresent(corridor -> {
            keepIfAtLeast(inCorridor, 1, corridor.min(), liabilities);
            keepIfAtLeast(inCorridor, -1, corridor.max(), liabilities);
        });
        if (time == 1) {
            VectorOps.combine(firstYear.get(0), 1, liabilities, -1, assets, -1, valuation.liabilities[0]);
            VectorOps.affine(firstYear.get(0), 1, firstYear.get(0), model.openingAssets());
        }
        review(time);
    }

    /** Clears the flag where the assets are below a multiple of the liabilities, or for a sign of −1 above it. */
    private void keepIfAtLeast(double[] flag, double sign, double multiple, double[] liabilities) {
        double[] held = assets;
        for (int s = 0; s < flag.length; s++) {
            flag[s] *= VectorOps.notNegative(sign * (held[s] - multiple * liabilities[s]));
        }
    }

    private void review(int time) {
        double[] target = valuation.target[time];
        for (int s = 0; s < assets.length; s++) {
            shortOfTarget[s] *= 1 - VectorOps.notNegative(assets[s] - target[s]);
        }
        if (ledger != null) {
            record(ledger, time);
        }
    }

    private void record(Ledger to, int time) {
        double[] liabilities = valuation.liabilities[time];
        to.record(Account.ASSETS, time, assets);
        to.record(LIABILITIES, time, liabilities);
        to.record(PAID, time, valuation.paid[time]);
        if (time > 0) {
            to.record(INTEREST_LEG, time, valuation.interestLeg[time]);
            to.record(INFLATION_LEG, time, valuation.inflationLeg[time]);
            to.record(CONTRIBUTIONS, time, spare, 0, assets, model.contribution(time));
        }
        VectorOps.combine(spare, 1, assets, -1, liabilities);
        to.record(SURPLUS, time, spare);
        if (time < model.benefits.years()) {
            VectorOps.divide(spare, assets, liabilities);
            to.record(FUNDING_LEVEL, time, spare);
        }
        to.record(REACHED, time, spare, -1, shortOfTarget, 1);
        to.record(Account.RUINED, time, spare, -1, solvent, 1);
    }

    @Override
    public Outcomes close() {
        double[] liabilities = valuation.liabilities[valuation.liabilities.length - 1];
        double[] surplus = rows.row();
        VectorOps.combine(surplus, 1, assets, -1, liabilities);
        for (int s = 0; s < spare.length; s++) {
            spare[s] = liabilities[s] > 0 ? assets[s] / liabilities[s] : Double.NaN;
        }
        for (double[] flag : List.of(solvent, shortOfTarget, inCorridor)) {
            VectorOps.affine(flag, -1, flag, 1);
        }
        List<double[]> own = new ArrayList<>(List.of(spare, shortOfTarget, inCorridor));
        own.addAll(firstYear);
        return new Outcomes(surplus, solvent, fund.totalGrowth()).with(own.toArray(double[][]::new));
    }
}

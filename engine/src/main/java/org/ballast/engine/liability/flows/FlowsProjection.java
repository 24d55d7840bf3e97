package org.ballast.engine.liability.flows;

import java.util.List;
import org.ballast.engine.Quantity;
import org.ballast.engine.asset.Fund;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.Account;
import org.ballast.engine.liability.Ledger;
import org.ballast.engine.liability.LiabilityProjection;
import org.ballast.engine.liability.Outcomes;
import org.ballast.engine.liability.RequiredCapital;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;
import org.jspecify.annotations.Nullable;

/** The years of {@link GivenFlows}. */
final class FlowsProjection implements LiabilityProjection {
    private static final Quantity RESERVE = Quantity.amount("statutory", "Reserve");

    static final List<Quantity> ACCOUNTS = List.of(
            Account.ASSETS.quantity(),
            RESERVE,
            Account.DIVIDEND.quantity(),
            Account.NET_CASH_FLOW.quantity(),
            Account.MEAN_TERM.quantity(),
            Account.RUINED.quantity());

    /** What no strategy affects at one time, by scenario. With no reserve basis, the reserve is the undiscounted total. */
    record Year(double[] netCashFlow, double[] reserve, double[] meanTerm) {}

    private final GivenFlows flows;
    private final ScenarioBlock block;
    private final Year[] years;
    private final Fund fund;
    private final RequiredCapital capital;
    private final @Nullable Ledger ledger;
    private final double[] ruined;
    private final double[] payout;
    private final double[] dividend;
    private final double[] spare;

    FlowsProjection(
            GivenFlows flows, ScenarioBlock block, Year[] years, Fund fund, Workspace rows, @Nullable Ledger ledger) {
        this.flows = flows;
        this.block = block;
        this.years = years;
        this.fund = fund;
        this.ledger = ledger;
        capital = new RequiredCapital(fund, rows);
        ruined = rows.row(0);
        payout = rows.row(0);
        dividend = rows.row(0);
        spare = rows.row();
    }

    @Override
    public void open() {
        record(0);
    }

    @Override
    public void endYear(int time) {
        GivenFlows.Reserve reserve = flows.reserve();
        double[] assets = fund.assets();
        double[] flow = years[time].netCashFlow();
        if (reserve == null) {
            addAndTest(assets, flow);
            capital.add(flow);
            record(time);
            return;
        }
        VectorOps.add(assets, 1, flow);
        VectorOps.affine(dividend, -1, reserve(time), 0);
        addAndTest(dividend, assets);
        record(time);
        VectorOps.roll(payout, reserve.reinvestment().growth(block, time, spare), dividend);
        VectorOps.copy(assets, reserve(time));
    }

    /** Adds to a surplus. It is ruin if that leaves a deficit. */
    private void addAndTest(double[] surplus, double[] more) {
        double tolerance = flows.tolerance();
        for (int s = 0; s < surplus.length; s++) {
            double sum = surplus[s] + more[s];
            surplus[s] = sum;
            ruined[s] = 1 - (1 - ruined[s]) * VectorOps.notNegative(sum + tolerance);
        }
    }

    private void record(int time) {
        if (ledger == null) {
            return;
        }
        ledger.record(Account.ASSETS, time, fund.assets());
        ledger.record(Account.MEAN_TERM, time, meanTerm(time));
        ledger.record(Account.RUINED, time, ruined);
        if (flows.reserve() != null) {
            ledger.record(RESERVE, time, reserve(time));
            ledger.record(Account.DIVIDEND, time, dividend);
        }
        if (time > 0) {
            ledger.record(Account.NET_CASH_FLOW, time, years[time].netCashFlow());
        }
    }

    @Override
    public double[] reserve(int time) {
        return years[time].reserve();
    }

    @Override
    public double[] meanTerm(int time) {
        return years[time].meanTerm();
    }

    @Override
    public Outcomes close() {
        if (flows.reserve() != null) {
            return new Outcomes(payout, ruined, fund.totalGrowth());
        }
        double[] required = capital.total(flows.initialAssets());
        return new Outcomes(fund.assets(), ruined, fund.totalGrowth(), required).with(required);
    }
}

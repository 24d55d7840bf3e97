package org.ballast.engine.liability.claims;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ballast.engine.Figure;
import org.ballast.engine.Quantity;
import org.ballast.engine.Require;
import org.ballast.engine.asset.Fund;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.Account;
import org.ballast.engine.liability.FundModel;
import org.ballast.engine.liability.Ledger;
import org.ballast.engine.liability.LiabilityProjection;
import org.ballast.engine.liability.ModelFigure;
import org.ballast.engine.liability.Outcomes;
import org.ballast.engine.liability.PreparedLiabilities;
import org.ballast.engine.liability.RequiredCapital;
import org.ballast.engine.liability.RunoffAdjoint;
import org.ballast.engine.liability.Spreads;
import org.ballast.engine.numeric.Distribution;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;
import org.jspecify.annotations.Nullable;

/** Simulated claims, paid at the end of each step from initial assets. The payout is the ultimate surplus. */
public final class ClaimsRunoff implements FundModel {
    private static final Quantity REQUIRED_CAPITAL = Quantity.amount("required_capital", "Required capital");
    private static final Quantity ULTIMATE_SURPLUS = Quantity.amount("ultimate_surplus", "Ultimate surplus");

    private static final double[] RUIN_LEVELS = {
        0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5
    };

    private static final double TAIL = 0.05;

    private final ClaimsFit fit;
    private final ClaimsSimulator simulator;
    private final double initialAssets;
    private final double superimposedInflation;
    private final int stepsPerYear;

    /**
     * Claims grow with prices and with superimposed inflation.
     *
     * @param stepsPerYear the projection's; if the triangle's are shorter, their claims wait for the projection's
     */
    public ClaimsRunoff(
            ClaimsFit fit, double initialAssets, double superimposedInflation, int stepsPerYear, long seed) {
        this.fit = fit;
        this.initialAssets = initialAssets;
        this.superimposedInflation = superimposedInflation;
        this.stepsPerYear = stepsPerYear;
        simulator = new ClaimsSimulator(fit, seed);
    }

    /** The projection's steps until the last payment. */
    public int runOff() {
        return step(fit.runOff());
    }

    private int step(int triangleStep) {
        int perYear = fit.triangle.stepsPerYear();
        return (triangleStep * stepsPerYear + perYear - 1) / perYear;
    }

    @Override
    public Figure.Group basis(ScenarioBlock opening) {
        Figure.Group basis = Figure.Group.EMPTY
                .with("opening_assets", initialAssets)
                .with("reserve", fit.reserve())
                .with("prediction_error", fit.predictionError())
                .with("dispersion", fit.dispersion);
        return fit.tailFactor() > 1 ? basis.with("tail_factor", fit.tailFactor()) : basis;
    }

    @Override
    public double openingAssets() {
        return initialAssets;
    }

    @Override
    public int stepsPerYear() {
        return stepsPerYear;
    }

    @Override
    public List<Quantity> liabilityAccounts() {
        return List.of(
                Account.ASSETS.quantity(),
                Account.NET_CASH_FLOW.quantity(),
                Account.RUINED.quantity(),
                REQUIRED_CAPITAL,
                ULTIMATE_SURPLUS);
    }

    @Override
    public List<ModelFigure> figures() {
        return List.of(RequiredCapital.meanFigure("claims_runoff"));
    }

    @Override
    public PreparedLiabilities prepareLiabilities(ScenarioBlock block) {
        Require.that(block.steps() >= runOff(), "the scenarios must last until the last claim is paid");
        double[][] claims = simulator.draw(block.first(), block.size());
        double[][] flows = new double[block.steps() + 1][block.size()];
        for (int due = 1; due < claims.length; due++) {
            int t = step(due);
            VectorOps.multiply(claims[due], claims[due], block.prices(t));
            VectorOps.add(flows[t], -StrictMath.pow(1 + superimposedInflation, (double) t / stepsPerYear), claims[due]);
        }
        return PreparedLiabilities.of(flows.length, (fund, rows, ledger) -> project(flows, fund, rows, ledger))
                .withAdjoint((fund, margin, rows) -> new RunoffAdjoint(flows, block.steps(), 0, fund, margin));
    }

    private LiabilityProjection project(double[][] flows, Fund fund, Workspace rows, @Nullable Ledger ledger) {
        RequiredCapital capital = new RequiredCapital(fund, rows);
        double[] assets = fund.assets();
        double[] ruined = rows.row();
        return new LiabilityProjection() {
            @Override
            public void endYear(int time) {
                VectorOps.add(assets, 1, flows[time]);
                capital.add(flows[time]);
                if (ledger != null) {
                    ledger.record(Account.ASSETS, time, assets);
                    ledger.record(Account.NET_CASH_FLOW, time, flows[time]);
                    ledger.record(Account.RUINED, time, inDeficit(ruined, assets));
                }
            }

            @Override
            public Outcomes close() {
                double[] required = capital.total(initialAssets);
                if (ledger != null) {
                    ledger.record(Account.ASSETS, 0, rows.row(initialAssets));
                    ledger.record(REQUIRED_CAPITAL, 0, required);
                    ledger.record(ULTIMATE_SURPLUS, flows.length - 1, assets);
                }
                return new Outcomes(assets, inDeficit(ruined, assets), fund.totalGrowth(), required).with(required);
            }
        };
    }

    private static double[] inDeficit(double[] out, double[] assets) {
        for (int s = 0; s < out.length; s++) {
            out[s] = 1 - VectorOps.notNegative(assets[s]);
        }
        return out;
    }

    @Override
    public boolean isRandom() {
        return true;
    }

    @Override
    public Optional<Cost> cost() {
        return Optional.of(Cost.REQUIRED_CAPITAL);
    }

    @Override
    public Set<Account> tabulated() {
        return Set.of(Account.REQUIRED_CAPITAL, Account.ULTIMATE_SURPLUS);
    }

    /** The statistics of table 4.3, and the curves of graphs 4.1.1 to 4.1.4. */
    @Override
    public Figure.Group tables(Spreads spreads, int steps) {
        Distribution surplus = spreads.of(ULTIMATE_SURPLUS, steps);
        Distribution capital = spreads.of(REQUIRED_CAPITAL, 0);
        double worst = surplus.quantile(TAIL);
        double tailMean = worst - surplus.shortfall(worst, 1) / TAIL;
        List<Figure.Group> curve = Arrays.stream(RUIN_LEVELS)
                .mapToObj(level ->
                        Figure.Group.EMPTY.with("ruin", level).with("initial_assets", capital.quantile(1 - level)))
                .toList();
        return Figure.Group.EMPTY
                .with("median_surplus", surplus.quantile(0.5))
                .with("mean_square_surplus", surplus.meanSquare())
                .with("mean_shortfall", surplus.shortfall(0, 1))
                .with("shortfall_risk", spreads.mean(ULTIMATE_SURPLUS, steps) - tailMean)
                .with("ruin_curve", new Figure.Series(curve));
    }
}

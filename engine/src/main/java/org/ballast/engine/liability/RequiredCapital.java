package org.ballast.engine.liability;

import org.ballast.engine.Quantity;
import org.ballast.engine.asset.Fund;
import org.ballast.engine.numeric.Workspace;
import org.jspecify.annotations.Nullable;

/** A scenario's payments, discounted at the mix's own returns. */
public final class RequiredCapital {
    private final Fund fund;
    private final Workspace rows;

    /** Kept only under dealing costs. A deficit pays none, so the shortcut of {@link #of} then fails. */
    private final double @Nullable [] presentValue;

    public RequiredCapital(Fund fund, Workspace rows) {
        this.fund = fund;
        this.rows = rows;
        presentValue = fund.dealingCost().isPresent() ? rows.row(0) : null;
    }

    /** The figure that a model with this outcome in its first own row declares. */
    public static ModelFigure meanFigure(String model) {
        return new ModelFigure.Mean(Quantity.amount(model + ".mean_required_capital", "Mean required capital"), 0);
    }

    /** Takes in the net income at the end of the step that the fund has just grown over. */
    public void add(double[] flow) {
        double[] growth = fund.totalGrowth();
        for (int s = 0; presentValue != null && s < flow.length; s++) {
            presentValue[s] -= flow[s] / (growth[s] + 1e-100);
        }
    }

    /** Once the fund holds its ultimate surplus. */
    public double[] total(double initialAssets) {
        return presentValue != null ? presentValue : of(initialAssets, fund.assets(), fund.totalGrowth(), rows);
    }

    /** The ultimate surplus is the initial assets less this, accumulated; so it needs no projection of its own. */
    public static double[] of(double initialAssets, double[] surplus, double[] growth, Workspace rows) {
        double[] capital = rows.row();
        for (int s = 0; s < capital.length; s++) {
            capital[s] = initialAssets - surplus[s] / (growth[s] + 1e-100);
        }
        return capital;
    }
}

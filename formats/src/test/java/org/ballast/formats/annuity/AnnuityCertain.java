package org.ballast.formats.annuity;

import java.util.List;
import org.ballast.engine.Figure;
import org.ballast.engine.Quantity;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.FundModel;
import org.ballast.engine.liability.LiabilityProjection;
import org.ballast.engine.liability.ModelFigure;
import org.ballast.engine.liability.Outcomes;
import org.ballast.engine.liability.PreparedLiabilities;

/** A fund of 100 that pays a level amount at each year's end. It shows all that a new model needs in the engine. */
record AnnuityCertain(double payment) implements FundModel {
    private static final Quantity BALANCE = Quantity.amount("balance", "Balance");
    private static final Quantity YEARS_OVERDRAWN =
            new Quantity("annuity_certain.years_overdrawn", "Years overdrawn", Quantity.Unit.YEARS);

    @Override
    public double openingAssets() {
        return 100;
    }

    @Override
    public Figure.Group basis(ScenarioBlock opening) {
        return Figure.Group.EMPTY.with("payment", payment);
    }

    @Override
    public List<Quantity> liabilityAccounts() {
        return List.of(BALANCE);
    }

    @Override
    public List<ModelFigure> figures() {
        return List.of(new ModelFigure.Mean(YEARS_OVERDRAWN, 0));
    }

    @Override
    public boolean isSmooth() {
        return false;
    }

    @Override
    public PreparedLiabilities prepareLiabilities(ScenarioBlock block) {
        return PreparedLiabilities.of(0, (fund, rows, ledger) -> new LiabilityProjection() {
            private final double[] ruined = rows.row(0);
            private final double[] yearsOverdrawn = rows.row(0);

            @Override
            public void endYear(int time) {
                double[] assets = fund.assets();
                for (int s = 0; s < assets.length; s++) {
                    assets[s] -= payment;
                    if (assets[s] < 0) {
                        ruined[s] = 1;
                        yearsOverdrawn[s]++;
                    }
                }
                if (ledger != null) {
                    ledger.record(BALANCE, time, assets);
                }
            }

            @Override
            public Outcomes close() {
                return new Outcomes(fund.assets(), ruined, fund.totalGrowth()).with(yearsOverdrawn);
            }
        });
    }
}

package org.ballast.engine.liability.office;

import java.util.List;
import org.ballast.engine.Quantity;
import org.ballast.engine.liability.Account;
import org.ballast.engine.liability.Ledger;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;

/** Tells a ledger what an {@link OfficeProjection} works out. An office that has been wound up has no accounts but dividends of zero. */
final class OfficeAccounts implements Ledger.Full {
    static final Quantity STATUTORY = Quantity.amount("statutory", "Statutory reserve");
    static final Quantity SOLVENCY_MARGIN = Quantity.amount("solvency_margin", "Solvency margin");
    static final Quantity REALISTIC = Quantity.amount("realistic", "Realistic reserve");

    /** Assets after the dividend less a reserve, over those assets. */
    static final Quantity PUBLISHED_RATIO = Quantity.rate("published_free_asset_ratio", "Free asset ratio");

    static final Quantity REALISTIC_RATIO = Quantity.rate("realistic_free_asset_ratio", "Realistic free asset ratio");

    static final List<Quantity> ALL = List.of(
            Account.ASSETS.quantity(),
            STATUTORY,
            SOLVENCY_MARGIN,
            REALISTIC,
            Account.DIVIDEND.quantity(),
            Account.NET_CASH_FLOW.quantity(),
            PUBLISHED_RATIO,
            REALISTIC_RATIO,
            Account.MEAN_TERM.quantity(),
            Account.RUINED.quantity());

    private final Ledger ledger;
    private final StatutoryReserve statutory;
    private final boolean windsUp;
    /** 1 while the office exists, and NaN after. */
    private final double[] exists;

    private final double[] reserve;
    private final double[] figure;
    private final double[] shown;

    OfficeAccounts(Ledger ledger, StatutoryReserve statutory, boolean windsUp, Workspace rows) {
        this.ledger = ledger;
        this.statutory = statutory;
        this.windsUp = windsUp;
        exists = rows.row(1);
        reserve = rows.row();
        figure = rows.row();
        shown = rows.row();
    }

    @Override
    public void record(Quantity account, int time, double[] values) {
        VectorOps.multiply(shown, values, exists);
        ledger.record(account, time, shown);
    }

    void valued(int t, OfficeYear year, double[] assets) {
        statutory.withMargins(figure, reserve, 0);
        VectorOps.add(figure, -1, reserve);
        record(Account.ASSETS, t, assets);
        record(STATUTORY, t, reserve);
        record(SOLVENCY_MARGIN, t, figure);
        record(REALISTIC, t, year.rows()[OfficeYear.REALISTIC]);
        record(Account.MEAN_TERM, t, year.meanTerm());
    }

    void distributed(int t, double[] received, double[] solvent) {
        ledger.record(Account.DIVIDEND, t, received);
        VectorOps.affine(figure, -1, solvent, 1);
        ledger.record(Account.RUINED, t, figure);
        if (windsUp) {
            VectorOps.divide(exists, solvent, solvent);
        }
    }

    void carriedOn(int t, OfficeYear year, double[] assets) {
        record(Account.NET_CASH_FLOW, t, year.rows()[OfficeYear.NET_CASH_FLOW]);
        freeAssets(PUBLISHED_RATIO, t, assets, reserve);
        freeAssets(REALISTIC_RATIO, t, assets, year.rows()[OfficeYear.REALISTIC]);
    }

    private void freeAssets(Quantity account, int t, double[] assets, double[] liabilities) {
        // With no assets this divides zero by zero, and so gives no figure.
        VectorOps.excess(figure, 1, assets, 0);
        VectorOps.divide(figure, figure, figure);
        VectorOps.divide(shown, liabilities, assets);
        VectorOps.affine(shown, -1, shown, 1);
        VectorOps.multiply(figure, figure, shown);
        record(account, t, figure);
    }
}

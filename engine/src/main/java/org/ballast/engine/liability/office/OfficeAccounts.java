package org.ballast.engine.liability.office;

import org.ballast.engine.liability.Account;
import org.ballast.engine.liability.Ledger;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;
import org.jspecify.annotations.Nullable;

/** Tells a ledger what the kernel works out. An office that has been wound up has no accounts but dividends of zero. */
final class OfficeAccounts implements Ledger {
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
    public void record(Account account, int time, double[] values) {
        VectorOps.multiply(shown, values, exists);
        ledger.record(account, time, shown);
    }

    void valued(int t, OfficeYear year, double[] assets, double @Nullable [] growth) {
        statutory.withMargin(reserve, 0);
        statutory.withMargin(figure, 1);
        VectorOps.add(figure, -1, reserve);
        record(Account.ASSETS, t, assets);
        record(Account.STATUTORY, t, reserve);
        record(Account.SOLVENCY_MARGIN, t, figure);
        record(Account.REALISTIC, t, year.realistic());
        record(Account.MEAN_TERM, t, year.meanTerm());
        if (growth != null) {
            VectorOps.affine(figure, 1, growth, -1);
            record(Account.PORTFOLIO_RETURN, t, figure);
        }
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
        record(Account.NET_CASH_FLOW, t, year.netCashFlow());
        freeAssets(Account.PUBLISHED_FREE_ASSET_RATIO, t, assets, reserve);
        freeAssets(Account.REALISTIC_FREE_ASSET_RATIO, t, assets, year.realistic());
    }

    private void freeAssets(Account account, int t, double[] assets, double[] liabilities) {
        // With no assets this divides zero by zero, and so gives no figure.
        VectorOps.excess(figure, 1, assets, 0);
        VectorOps.divide(figure, figure, figure);
        VectorOps.divide(shown, liabilities, assets);
        VectorOps.affine(shown, -1, shown, 1);
        VectorOps.multiply(figure, figure, shown);
        record(account, t, figure);
    }
}

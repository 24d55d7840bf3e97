package org.ballast.engine.liability.pension;

import java.util.List;
import org.ballast.engine.Quantity;
import org.ballast.engine.liability.Account;

/** The accounts of a pension scheme. */
final class SchemeAccounts {
    /** The assets by one way of valuing them, and what follows from that. */
    record Valued(Quantity assets, Quantity fundingLevel, Quantity contributionRate) {}

    static final Valued MARKET = valued(Account.ASSETS.quantity(), "market", "at market value");
    static final Valued DCF =
            valued(Quantity.amount("dcf_assets", "Assets by discounted cash flow"), "dcf", "by discounted cash flow");
    static final Valued SMOOTHED =
            valued(Quantity.amount("smoothed_assets", "Smoothed assets"), "smoothed", "on smoothed assets");

    /** For past service. */
    static final Quantity LIABILITIES = Quantity.amount("liabilities", "Liabilities");

    static final Quantity DISCONTINUANCE_RATIO = Quantity.rate("discontinuance_ratio", "Discontinuance ratio");

    /** The cover for active members, once pensioners have been provided for. */
    static final Quantity ADJUSTED_RATIO =
            Quantity.rate("adjusted_discontinuance_ratio", "Adjusted discontinuance ratio");

    private static final List<Quantity> ALL = List.of(
            MARKET.assets,
            DCF.assets,
            SMOOTHED.assets,
            LIABILITIES,
            DISCONTINUANCE_RATIO,
            ADJUSTED_RATIO,
            MARKET.fundingLevel,
            DCF.fundingLevel,
            SMOOTHED.fundingLevel,
            MARKET.contributionRate,
            DCF.contributionRate,
            SMOOTHED.contributionRate);

    private SchemeAccounts() {}

    /** Those that exist: a contribution rate needs a payroll, and the adjusted ratio a liability to cover. */
    static List<Quantity> of(Membership.Actives actives) {
        return ALL.stream()
                .filter(account -> actives.payroll() > 0 || !account.key().endsWith("contribution_rate"))
                .filter(account -> actives.pastServiceLiability() > 0 || !account.equals(ADJUSTED_RATIO))
                .toList();
    }

    private static Valued valued(Quantity assets, String key, String how) {
        return new Valued(
                assets,
                Quantity.rate(key + "_funding_level", "Funding level " + how),
                Quantity.rate(key + "_contribution_rate", "Contribution rate " + how));
    }
}

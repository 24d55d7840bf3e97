package org.ballast.engine.liability;

import java.util.Arrays;
import java.util.Optional;
import org.ballast.engine.Quantity;
import org.ballast.engine.Words;

/**
 * The accounts that have a name in the Java API. Those with a label are shared by many models. A model declares any other
 * as a {@link Quantity} of its own, and the constant with the same key, if there is one, is another name for it.
 */
public enum Account {
    /** Before the dividend. */
    ASSETS("Assets", Quantity.Unit.AMOUNT),
    STATUTORY,
    SOLVENCY_MARGIN,
    REALISTIC,
    /** Negative where shareholders put capital in. */
    DIVIDEND("Dividend", Quantity.Unit.AMOUNT),
    /** Income less outgo at this time. */
    NET_CASH_FLOW("Net cash flow", Quantity.Unit.AMOUNT),
    /** Over the year just ended. */
    PORTFOLIO_RETURN("Portfolio return", Quantity.Unit.RATE),
    PUBLISHED_FREE_ASSET_RATIO,
    REALISTIC_FREE_ASSET_RATIO,
    MEAN_TERM("Mean term of the liabilities", Quantity.Unit.YEARS),
    /** The share of the fund that a dynamic rule has moved into its second mix, for the coming year. */
    SHIFTED("Share moved by the rule", Quantity.Unit.RATE),
    /** 1 from the first ruin on, and 0 before. */
    RUINED("Ruined by then", Quantity.Unit.PROBABILITY),
    REQUIRED_CAPITAL,
    ULTIMATE_SURPLUS,
    TARGET_FUND,
    DCF_ASSETS,
    SMOOTHED_ASSETS,
    LIABILITIES,
    DISCONTINUANCE_RATIO,
    ADJUSTED_DISCONTINUANCE_RATIO,
    MARKET_FUNDING_LEVEL,
    DCF_FUNDING_LEVEL,
    SMOOTHED_FUNDING_LEVEL,
    MARKET_CONTRIBUTION_RATE,
    DCF_CONTRIBUTION_RATE,
    SMOOTHED_CONTRIBUTION_RATE;

    @SuppressWarnings("ImmutableEnumChecker") // a record of strings
    private final Quantity quantity;

    Account(String label, Quantity.Unit unit) {
        quantity = new Quantity(Words.key(this), label, unit);
    }

    Account() {
        quantity = new Quantity(Words.key(this), Words.key(this).replace('_', ' '), Quantity.Unit.NUMBER);
    }

    public Quantity quantity() {
        return quantity;
    }

    /** The constant that has this account's key, if any has. */
    public static Optional<Account> of(Quantity account) {
        return Arrays.stream(values())
                .filter(each -> each.quantity.key().equals(account.key()))
                .findFirst();
    }
}

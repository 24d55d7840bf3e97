package org.ballast.engine.liability;

import org.ballast.engine.Quantity;
import org.ballast.engine.numeric.Distribution;

/** How one strategy's accounts spread across the scenarios. */
public interface Spreads {
    Distribution of(Account account, int time);

    double mean(Account account, int time);

    default Distribution of(Quantity account, int time) {
        return of(Account.of(account).orElseThrow(), time);
    }

    default double mean(Quantity account, int time) {
        return mean(Account.of(account).orElseThrow(), time);
    }
}

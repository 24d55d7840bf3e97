package org.ballast.engine.liability;

import org.ballast.engine.numeric.Distribution;

/** How one strategy's accounts spread across the scenarios. */
public interface Spreads {
    Distribution of(Account account, int time);

    double mean(Account account, int time);
}

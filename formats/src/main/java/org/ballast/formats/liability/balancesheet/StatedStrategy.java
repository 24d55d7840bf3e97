package org.ballast.formats.liability.balancesheet;

import java.util.Optional;
import org.ballast.formats.output.json.RecordJson;
import org.ballast.formats.output.result.PortfolioEntry;

/** A portfolio's swaps and de-risking triggers, as a result states them. */
record StatedStrategy(Optional<Swaps> hedge, Optional<Double> from, Optional<Double> to) {
    record Swaps(double interest, double inflation) {}

    static StatedStrategy of(PortfolioEntry portfolio) {
        return RecordJson.read(portfolio.strategy(), StatedStrategy.class);
    }

    Swaps swaps() {
        return hedge.orElse(new Swaps(0, 0));
    }
}

package org.ballast.engine.asset;

import java.util.List;
import java.util.Optional;
import org.ballast.engine.Require;
import org.ballast.engine.strategy.Mix;

/**
 * What it costs to trade.
 *
 * @param rates by asset, the share of each purchase or sale that is lost; none if trading is free
 * @param held the mix from which the first year's is bought. Without one, the fund opens in that year's at no cost
 */
public record DealingCosts(List<Double> rates, Optional<Mix> held) {
    public static final DealingCosts NONE = new DealingCosts(List.of(), Optional.empty());

    /** At this rate, selling everything and buying something else would take the whole fund. */
    public static final double MAX_RATE = 0.5;

    public DealingCosts {
        rates = List.copyOf(rates);
        rates.forEach(rate -> Require.between("a dealing cost", rate, 0, MAX_RATE));
    }

    public boolean areZero() {
        for (double rate : rates) {
            if (rate > 0) {
                return false;
            }
        }
        return true;
    }
}

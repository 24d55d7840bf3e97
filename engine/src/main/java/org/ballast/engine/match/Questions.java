package org.ballast.engine.match;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.ballast.engine.Require;

/**
 * What a study asks besides the match.
 *
 * @param probabilityOfSurplus what the prudent value is to give
 * @param fund the market value of the assets held; if empty, that of those held, or else of the match
 * @param held the units of each instrument that are actually held, by name
 * @param marketRate for the second valuation of Wise (1984), 6.29; if empty, the yield of the longest fixed bond
 * @param modelPortfolio for the fourth: each instrument's share of the market value, by name
 * @param efficientPrices the prices at which efficient portfolios are wanted; if none, the fund
 * @param efficientPoints how many at each price
 */
public record Questions(
        double probabilityOfSurplus,
        OptionalDouble fund,
        Map<String, Double> held,
        OptionalDouble marketRate,
        Map<String, Double> modelPortfolio,
        List<Double> efficientPrices,
        int efficientPoints) {
    public static final int MAX_PRICES = 5;
    public static final int MAX_POINTS = 21;

    public static final Questions STANDARD =
            new Questions(0.975, OptionalDouble.empty(), Map.of(), OptionalDouble.empty(), Map.of(), List.of(), 5);

    public Questions {
        Require.between("probability_of_surplus", probabilityOfSurplus, 1e-6, 1 - 1e-6);
        Require.between("the number of prices", efficientPrices.size(), 0, MAX_PRICES);
        Require.between("points", efficientPoints, 0, MAX_POINTS);
        efficientPrices.forEach(price -> Require.positive("a price", price));
        Require.that(
                modelPortfolio.isEmpty()
                        || Math.abs(modelPortfolio.values().stream().reduce(0.0, Double::sum) - 1) < 1e-6,
                "the shares of model_portfolio must add up to 100%; change them");
        held = Map.copyOf(held);
        modelPortfolio = Map.copyOf(modelPortfolio);
        efficientPrices = List.copyOf(efficientPrices);
    }
}

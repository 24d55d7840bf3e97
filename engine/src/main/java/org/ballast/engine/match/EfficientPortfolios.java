package org.ballast.engine.match;

import java.util.ArrayList;
import java.util.List;

/**
 * Portfolios in the price, mean and variance space that Ong (1995), 2.2.4, describes. At a given price, each has the
 * least variance of surplus for its mean.
 */
final class EfficientPortfolios {
    private EfficientPortfolios() {}

    /**
     * From the least variance of all, in equal steps of the mean, to the mean of the best single instrument. If the
     * first already has that mean, it is the only one.
     */
    static List<double[]> at(double price, int points, Match match) {
        MatchSolver solver = match.solver;
        List<double[]> portfolios = new ArrayList<>(List.of(solver.minimumVariance(match.owed, price)));
        double lowest = solver.surplus(portfolios.get(0), match.owed).mean();
        double proceeds = price * solver.bestGrowth();
        double range = proceeds - match.owed[0] - lowest;
        for (int point = 1; point < points && range > 1e-6 * proceeds; point++) {
            portfolios.add(solver.minimumVariance(match.owed, price, lowest + range * point / (points - 1)));
        }
        return portfolios;
    }
}

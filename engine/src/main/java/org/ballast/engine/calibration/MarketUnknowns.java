package org.ballast.engine.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.ballast.engine.calibration.LeastSquares.Unknown;
import org.ballast.engine.economy.market.MarketParameters;

/**
 * The unknowns of the market economy's likelihood, and their places in a vector. Every shock is a sum of independent
 * unit normals, so that any values give correlations which agree with each other. The normals are those of the
 * yields' level and slope, of expected inflation, of its surprise, and of each return.
 */
final class MarketUnknowns {
    /** Yearly observations cannot show a faster reversion. */
    static final double MAX_REVERSION = 2;
    /** Two factors that revert at nearly the same speed cannot be told apart. */
    static final double MIN_REVERSION_GAP = 0.1;
    /** Inflation has a mean only if it reverts. */
    static final double MIN_INFLATION_REVERSION = 0.02;
    /** Variances are held in squared percentage points, and are at least that of a basis point. */
    static final double MIN_VARIANCE = 1e-4;

    static final double POINT = 0.01;
    static final int NONE = -1;

    final List<Unknown> all = new ArrayList<>();
    /** The first factor's, and then what the second's exceeds it by. */
    final int[] reversions;
    /** The first factor's reversion times the rate that it reverts to, which stays finite as the reversion vanishes. */
    final int pull;

    final int termPremium;
    final int errorVariance;
    final int errorPersistence;
    /** The unknowns before this place are those of the yields. */
    final int inflationReversion;

    final int meanInflation;
    final int meanBreakeven;
    /** The unknowns from this place are those of the returns. */
    final int firstOfReturns;

    final int[] meanReturns;
    /** By shock, its weights on earlier normals, or {@link #NONE}, and then the variance that it has from its own. */
    final int[][] weights;

    MarketUnknowns(Model.Market model) {
        int factors = model.factors();
        boolean real = !model.realYields().isEmpty();
        weights = new int[factors + 2 + model.returns().size()][];
        reversions = new int[factors];
        Arrays.setAll(reversions, i -> add(0.3, i * MIN_REVERSION_GAP, MAX_REVERSION));
        pull = add(0, -1, 1);
        termPremium = add(0, -MarketParameters.MAX_TERM_PREMIUM, MarketParameters.MAX_TERM_PREMIUM);
        boolean inexact = model.yields().size() > factors;
        errorVariance = inexact ? add(0.1, MIN_VARIANCE, 1e4) : NONE;
        errorPersistence = inexact ? add(0.5, -0.99, 0.99) : NONE;
        for (int i = 0; i < factors; i++) {
            addShock(i, 1, j -> true);
        }
        inflationReversion = add(0.3, MIN_INFLATION_REVERSION, MAX_REVERSION);
        meanInflation = add(0.03, -1, 1);
        meanBreakeven = real ? add(0.03, -1, 1) : NONE;
        // Without a real yield the two shocks to inflation are never seen apart, so nothing else can lean on either.
        IntPredicate seen = j -> real || j < factors || j >= factors + 2;
        addShock(factors, 1, seen);
        addShock(factors + 1, 1, seen);
        firstOfReturns = all.size();
        meanReturns = new int[model.returns().size()];
        for (int i = 0; i < meanReturns.length; i++) {
            meanReturns[i] = add(0.03, -1, 1);
            addShock(factors + 2 + i, 200, seen);
        }
    }

    private void addShock(int shock, double variance, IntPredicate seen) {
        weights[shock] = new int[shock + 1];
        for (int j = 0; j < shock; j++) {
            weights[shock][j] = seen.test(j) ? add(0, -2, 2) : NONE;
        }
        weights[shock][shock] = add(variance, MIN_VARIANCE, 1e5);
    }

    private int add(double guess, double least, double most) {
        all.add(new Unknown("", guess, least, most));
        return all.size() - 1;
    }

    double[] guesses() {
        return all.stream().mapToDouble(Unknown::guess).toArray();
    }

    boolean isOnBound(double[] values, int place) {
        return values[place] <= all.get(place).least()
                || values[place] >= all.get(place).most();
    }

    /** Each shock's weight on each normal. */
    double[][] loadings(double[] values) {
        double[][] loadings = new double[weights.length][weights.length];
        for (int i = 0; i < weights.length; i++) {
            for (int j = 0; j < i; j++) {
                loadings[i][j] = weights[i][j] == NONE ? 0 : values[weights[i][j]];
            }
            loadings[i][i] = POINT * Math.sqrt(values[weights[i][i]]);
        }
        return loadings;
    }
}

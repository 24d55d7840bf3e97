package org.ballast.engine.economy.market;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.linear.MatrixUtils;
import org.ballast.engine.Require;
import org.ballast.engine.economy.Covariance;
import org.ballast.engine.economy.market.MarketParameters.Shock;

/** The covariance ρ σ σ' B(a + a', 1) that a year of continuous, reverting motion gives two shocks. */
final class ShockCovariance {
    private ShockCovariance() {}

    /** B(a, T) = (1 − e^(−aT))/a. */
    static double loading(double reversion, double term) {
        return reversion == 0 ? term : -StrictMath.expm1(-reversion * term) / reversion;
    }

    static Covariance of(MarketParameters parameters) {
        List<Shock> shocks = parameters.shocks();
        List<String> names = shocks.stream().map(Shock::name).toList();
        for (String name : names) {
            Require.that(
                    names.indexOf(name) == names.lastIndexOf(name),
                    "two sources of risk are called " + name + "; rename the rate factor or the asset");
        }
        double[] spans = shocks.stream()
                .mapToDouble(shock -> Math.sqrt(loading(2 * shock.reversion(), 1)))
                .toArray();
        double[][] yearly = MatrixUtils.createRealIdentityMatrix(names.size()).getData();
        Set<Set<String>> given = new HashSet<>();
        for (Correlation pair : parameters.correlations()) {
            Require.that(
                    given.add(Set.of(pair.one(), pair.other())),
                    "the correlation of " + pair.one() + " and " + pair.other() + " is given twice; remove one");
            int i = placeOf(pair.one(), names);
            int j = placeOf(pair.other(), names);
            double shared = loading(shocks.get(i).reversion() + shocks.get(j).reversion(), 1);
            yearly[i][j] = pair.value() * shared / (spans[i] * spans[j]);
            yearly[j][i] = yearly[i][j];
        }
        double[] sd = new double[spans.length];
        for (int i = 0; i < sd.length; i++) {
            sd[i] = shocks.get(i).volatility() * spans[i];
        }
        return Covariance.of(names, sd, yearly);
    }

    private static int placeOf(String name, List<String> names) {
        Require.that(
                names.contains(name),
                "a correlation names " + name + ", which has no shock of its own; use " + String.join(", ", names));
        return names.indexOf(name);
    }
}

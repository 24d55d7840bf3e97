package org.ballast.engine.calibration;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ballast.engine.Require;
import org.ballast.engine.curve.YieldCurve;
import org.ballast.engine.economy.WilkieParameter;
import org.ballast.engine.economy.market.MarketParameters;
import org.ballast.engine.economy.series.Variable;

/** A model to be fitted. */
public sealed interface Model {
    /** The name that an economy's {@code model} gives it. */
    String name();

    /** Throws an {@link IllegalArgumentException} with the reason if the history does not allow the fit. */
    Fit fit(Observations history);

    /**
     * Wilkie's, with some parameters held at given values.
     *
     * @param estimatesOpening whether the long rate's opening smoothed inflation is estimated, or is the first years' mean
     */
    record Wilkie(Map<WilkieParameter, Double> fixed, boolean estimatesOpening) implements Model {
        public Wilkie(Map<WilkieParameter, Double> fixed) {
            this(fixed, true);
        }

        @Override
        public String name() {
            return "wilkie";
        }

        @Override
        public Fit fit(Observations history) {
            return WilkieFit.of(history, this);
        }
    }

    /**
     * The market economy. The series called inflation and each return must be the logarithm of a year's growth on the
     * scale that the history gives it.
     *
     * @param yields the term of each series of annual spot rates
     * @param realYields the same for one real rate, or none
     * @param returns the series that are growth assets' total returns
     */
    record Market(int factors, Map<String, Double> yields, Map<String, Double> realYields, List<String> returns)
            implements Model {
        public Market {
            Require.between("factors", factors, 1, MarketParameters.MAX_RATE_FACTORS);
            Require.that(
                    yields.size() >= 2 && Set.copyOf(yields.values()).size() == yields.size(),
                    "give yields at two or more terms, all different, such as yields: {short_rate: 1, long_rate: 10}");
            Require.that(realYields.size() <= 1, "give one series under real_yields, or none");
            List<String> names = Stream.of(yields.keySet(), realYields.keySet(), returns, List.of(Variable.INFLATION))
                    .flatMap(Collection::stream)
                    .toList();
            names.forEach(name -> Require.that(
                    names.indexOf(name) == names.lastIndexOf(name),
                    "the series " + name + " is given two parts; leave it one"));
            Stream.concat(yields.values().stream(), realYields.values().stream())
                    .forEach(term ->
                            Require.between("a term", Require.positive("a term", term), 0, YieldCurve.MAX_TERM));
            yields = Collections.unmodifiableMap(new LinkedHashMap<>(yields));
            realYields = Map.copyOf(realYields);
            returns = List.copyOf(returns);
        }

        @Override
        public String name() {
            return "market";
        }

        @Override
        public Fit fit(Observations history) {
            return MarketFit.of(history, this);
        }
    }

    /** Service and Sun's random walk. */
    record RandomWalk() implements Model {
        @Override
        public String name() {
            return "random_walk";
        }

        @Override
        public Fit fit(Observations history) {
            return RandomWalkFit.of(history);
        }
    }

    /** Carter's. */
    record Carter() implements Model {
        @Override
        public String name() {
            return "carter";
        }

        @Override
        public Fit fit(Observations history) {
            return CarterFit.of(history);
        }
    }

    /** A vector autoregression. */
    record Var(int lags) implements Model {
        @Override
        public String name() {
            return "var";
        }

        @Override
        public Fit fit(Observations history) {
            return VarFit.of(history, lags);
        }
    }

    /** A regime-switching one, fitted from so many starts, which the seed chooses. */
    record SwitchingVar(int lags, int regimes, int starts, long seed) implements Model {
        @Override
        public String name() {
            return "regime_switching_var";
        }

        @Override
        public Fit fit(Observations history) {
            return SwitchingVarFit.of(history, this);
        }
    }
}

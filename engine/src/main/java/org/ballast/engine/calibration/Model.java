package org.ballast.engine.calibration;

import java.util.Map;
import org.ballast.engine.economy.WilkieParameter;

/** A model to be fitted. */
public sealed interface Model {
    /** The name that an economy's {@code model} gives it. */
    String name();

    /** Throws an {@link IllegalArgumentException} with the reason if the history does not allow the fit. */
    Fit fit(Observations history);

    /** Wilkie's, with some parameters held at given values. */
    record Wilkie(Map<WilkieParameter, Double> fixed) implements Model {
        @Override
        public String name() {
            return "wilkie";
        }

        @Override
        public Fit fit(Observations history) {
            return WilkieFit.of(history, fixed);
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

package org.ballast.engine.strategy;

import java.util.Arrays;
import org.ballast.engine.numeric.VectorOps;

/**
 * Moves a share of the fund into a target mix, as a signal dictates. De-risking is one of these, and so is each rule of Ong
 * (1995), chapter 8.
 *
 * @param first for a ratio, the level at which the move begins; for the mean term, the term at which it is half made
 * @param second for a ratio, the level at which it is complete
 */
public record Shift(Signal signal, Mix target, double first, double second) {
    /** Keeps a divisor off zero, and changes no real one. */
    private static final double TINY = 1e-100;

    /** What the rule looks at. Ratios are taken after any dividend. */
    public enum Signal {
        /** The discounted mean term of the liabilities. */
        MEAN_TERM(0),
        /** Assets over the published reserve. */
        SOLVENCY_RATIO(1),
        /** Assets less the published reserve, over assets. */
        FREE_ASSET_RATIO(2),
        /** Assets over liabilities. The move is made as it rises. */
        FUNDING_LEVEL(3),
        /** The highest that has been so far, so that the move is never undone. */
        HIGHEST_FUNDING_LEVEL(4);

        final int code;

        Signal(int code) {
            this.code = code;
        }

        static Signal of(int code) {
            return Arrays.stream(values())
                    .filter(signal -> signal.code == code)
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** The share of the fund that is in the target mix. */
    public double share(FundState fund) {
        return switch (signal) {
            case MEAN_TERM -> byTerm(fund.meanTerm());
            case SOLVENCY_RATIO -> bySolvency(fund.assets(), fund.reserve());
            case FREE_ASSET_RATIO -> byFreeAssets(fund.assets(), fund.reserve());
            case FUNDING_LEVEL, HIGHEST_FUNDING_LEVEL -> byFunding(fund.assets(), fund.reserve());
        };
    }

    /** The same, for a row of scenarios, in place of last year's shares. */
    public void share(double[] out, double[] assets, double[] reserve, double[] meanTerm) {
        for (int s = 0; s < out.length; s++) {
            out[s] = switch (signal) {
                case MEAN_TERM -> byTerm(meanTerm[s]);
                case SOLVENCY_RATIO -> bySolvency(assets[s], reserve[s]);
                case FREE_ASSET_RATIO -> byFreeAssets(assets[s], reserve[s]);
                case FUNDING_LEVEL -> byFunding(assets[s], reserve[s]);
                case HIGHEST_FUNDING_LEVEL -> Math.max(out[s], byFunding(assets[s], reserve[s]));
            };
        }
    }

    private double byTerm(double term) {
        return term / (first + term);
    }

    private double bySolvency(double assets, double reserve) {
        return ramp(assets / (VectorOps.positive(reserve) + TINY));
    }

    private double byFreeAssets(double assets, double reserve) {
        return ramp((assets - reserve) / (Math.abs(assets) + TINY));
    }

    private double byFunding(double assets, double liabilities) {
        double share = (assets / (VectorOps.positive(liabilities) + TINY) - first) / Math.max(second - first, 1e-9);
        return Math.min(Math.max(share, 0), 1);
    }

    private double ramp(double ratio) {
        return 1 - VectorOps.positive(1 - VectorOps.positive((first - ratio) / Math.max(first - second, 1e-9)));
    }
}

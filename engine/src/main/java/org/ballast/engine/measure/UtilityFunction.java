package org.ballast.engine.measure;

import org.ballast.engine.numeric.Elementary;
import org.ballast.engine.numeric.VectorOps;

/** A utility function that needs no guard against overflow. */
sealed interface UtilityFunction {
    /** Writes U(x) where it is finite, and 0 elsewhere. */
    void apply(double[] out, double[] x, double[] scratch);

    /** Whether U(x) is finite. */
    boolean covers(double x);

    /** The sure amount that has this utility. */
    double inverse(double utility);

    /** U'(x). */
    double marginal(double x);

    /** The same, more quickly, given U(x). It is 0 where the utility is not finite. */
    double marginal(double x, double utility);

    /** Constant relative risk aversion; the logarithm if the exponent is 0. */
    record Power(double exponent, double outsideWealth) implements UtilityFunction {
        @Override
        public void apply(double[] out, double[] x, double[] scratch) {
            VectorOps.affine(out, 1, x, outsideWealth);
            if (exponent == 0) {
                Elementary.log(out, out, scratch);
            } else {
                Elementary.power(out, out, exponent, scratch);
                VectorOps.affine(out, Math.signum(exponent), out, 0);
            }
            for (int s = 0; s < out.length; s++) {
                if (x[s] + outsideWealth <= 0) {
                    out[s] = 0;
                }
            }
        }

        @Override
        public boolean covers(double x) {
            return exponent > 0 ? x + outsideWealth >= 0 : x + outsideWealth > 0;
        }

        @Override
        public double inverse(double utility) {
            return (exponent == 0 ? StrictMath.exp(utility) : StrictMath.pow(Math.abs(utility), 1 / exponent))
                    - outsideWealth;
        }

        @Override
        public double marginal(double x) {
            return (exponent == 0 ? 1 : Math.abs(exponent)) * StrictMath.pow(x + outsideWealth, exponent - 1);
        }

        @Override
        public double marginal(double x, double utility) {
            return x + outsideWealth <= 0 ? 0 : (exponent == 0 ? 1 : exponent * utility) / (x + outsideWealth);
        }
    }

    /** x - x^2 / 2s. */
    record Quadratic(double satiation) implements UtilityFunction {
        @Override
        public void apply(double[] out, double[] x, double[] scratch) {
            VectorOps.affine(out, -0.5 / satiation, x, 1);
            VectorOps.multiply(out, out, x);
        }

        @Override
        public boolean covers(double x) {
            return true;
        }

        @Override
        public double inverse(double utility) {
            return 2 * utility / (1 + Math.sqrt(Math.max(1 - 2 * utility / satiation, 0)));
        }

        @Override
        public double marginal(double x) {
            return Math.max(1 - x / satiation, 1e-9);
        }

        @Override
        public double marginal(double x, double utility) {
            return 1 - x / satiation;
        }
    }
}

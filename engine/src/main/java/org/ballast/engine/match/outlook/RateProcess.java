package org.ballast.engine.match.outlook;

import java.util.Arrays;
import org.ballast.engine.Require;
import org.ballast.engine.numeric.VectorOps;

/**
 * The yearly forces X(1), X(2), ... of a rate. An accumulation is {@code exp(u . X)} for some exposures u, listed from
 * year 1, and a process knows the moments of those exactly.
 */
public sealed interface RateProcess {
    /** The force that a conventional basis would assume for the year. */
    double centralForce(int year);

    boolean isCertain();

    /** The same exposures, as weights on the process's independent shocks. */
    double[] loadings(double[] exposures);

    /** {@code ln E[A]}, where A has these exposures. */
    double logMean(double[] exposures);

    /** {@code ln(E[AB] / (E[A] E[B]))}, where A and B have these loadings. */
    double coupling(double[] a, double[] b);

    /** {@code X(t) = ln(1 + start) + drift t + sd (z1 + ... + zt)}: models B to E of Wise (1984). */
    static RateProcess randomWalk(double start, double drift, double sd) {
        return new Lognormal(start, drift, sd, true);
    }

    /** {@code X(t) = ln(1 + mean) + sd zt}: the real return of model E, and both rates of model F. */
    static RateProcess independent(double mean, double sd) {
        return new Lognormal(mean, 0, sd, false);
    }

    /** Normal forces, whose shocks either add up or last for one year. */
    record Lognormal(double start, double drift, double sd, boolean walks) implements RateProcess {
        public Lognormal {
            Require.positive("one plus the rate", 1 + start);
            Require.between("sd", sd, 0, 1);
        }

        @Override
        public double centralForce(int year) {
            return StrictMath.log1p(start) + drift * year;
        }

        @Override
        public boolean isCertain() {
            return sd == 0;
        }

        @Override
        public double[] loadings(double[] exposures) {
            double[] loadings = new double[exposures.length];
            double later = 0;
            for (int k = exposures.length - 1; k >= 0; k--) {
                later = exposures[k] + (walks ? later : 0);
                loadings[k] = sd * later;
            }
            return loadings;
        }

        @Override
        public double logMean(double[] exposures) {
            double first = centralForce(0);
            double mean = 0;
            for (int k = 0; k < exposures.length; k++) {
                mean += exposures[k] * (first + drift * (k + 1));
            }
            double[] loadings = loadings(exposures);
            return mean + VectorOps.dot(loadings, loadings) / 2;
        }

        @Override
        public double coupling(double[] a, double[] b) {
            return VectorOps.dot(a, b);
        }
    }

    /** One of some equally likely rates, drawn afresh each year: model A. */
    record Discrete(double[] rates) implements RateProcess {
        public Discrete {
            Require.that(rates.length > 0, "give at least one rate");
            Arrays.stream(rates).forEach(rate -> Require.positive("one plus the rate", 1 + rate));
            rates = rates.clone();
        }

        @Override
        public double centralForce(int year) {
            return StrictMath.log(mean(powers(1)));
        }

        @Override
        public boolean isCertain() {
            return Arrays.stream(rates).allMatch(rate -> rate == rates[0]);
        }

        @Override
        public double[] loadings(double[] exposures) {
            return exposures;
        }

        @Override
        public double logMean(double[] exposures) {
            return Arrays.stream(exposures)
                    .map(exposure -> StrictMath.log(mean(powers(exposure))))
                    .reduce(0, Double::sum);
        }

        @Override
        public double coupling(double[] a, double[] b) {
            double total = 0;
            double term = 0;
            for (int k = 0; k < a.length; k++) {
                // Exposures come in long runs, and powers are slow.
                if (k == 0 || a[k] != a[k - 1] || b[k] != b[k - 1]) {
                    term = a[k] == 0 || b[k] == 0
                            ? 0
                            : StrictMath.log1p(VectorOps.dot(deviations(a[k]), deviations(b[k])) / rates.length);
                }
                total += term;
            }
            return total;
        }

        /** Each outcome's distance from the mean, as a share of the mean. */
        private double[] deviations(double exposure) {
            double[] powers = powers(exposure);
            VectorOps.affine(powers, 1 / mean(powers), powers, -1);
            return powers;
        }

        private double[] powers(double exposure) {
            double[] powers = new double[rates.length];
            Arrays.setAll(powers, i -> StrictMath.pow(1 + rates[i], exposure));
            return powers;
        }

        private static double mean(double[] values) {
            double total = 0;
            for (double value : values) {
                total += value;
            }
            return total / values.length;
        }
    }
}

package org.ballast.engine.numeric;

/** Polynomials by Horner's rule, several powers to a pass. Coefficients start from the lowest power. */
public final class Polynomials {
    private Polynomials() {}

    /** Each scenario's polynomial at that scenario's {@code x}. */
    public static void byScenario(double[] out, double[][] coefficients, double[] x) {
        int power = coefficients.length - 1;
        double[] above = coefficients[power];
        for (; power % 3 != 0 && power >= 4; power -= 4) {
            hornerFour(
                    out,
                    above,
                    x,
                    coefficients[power - 1],
                    coefficients[power - 2],
                    coefficients[power - 3],
                    coefficients[power - 4]);
            above = out;
        }
        for (; power >= 3; power -= 3) {
            hornerThree(out, above, x, coefficients[power - 1], coefficients[power - 2], coefficients[power - 3]);
            above = out;
        }
        if (above != out) {
            VectorOps.copy(out, above);
        }
        for (; power > 0; power--) {
            VectorOps.roll(out, x, coefficients[power - 1]);
        }
    }

    private static void hornerThree(double[] out, double[] above, double[] x, double[] a, double[] b, double[] c) {
        for (int s = 0; s < out.length; s++) {
            double u = x[s];
            out[s] = ((above[s] * u + a[s]) * u + b[s]) * u + c[s];
        }
    }

    private static void hornerFour(
            double[] out, double[] above, double[] x, double[] a, double[] b, double[] c, double[] d) {
        for (int s = 0; s < out.length; s++) {
            double u = x[s];
            out[s] = (((above[s] * u + a[s]) * u + b[s]) * u + c[s]) * u + d[s];
        }
    }

    /** One polynomial, of so many terms from {@code first} on, at every {@code x}. With no terms it is zero. */
    public static void one(double[] out, double[] coefficients, int first, int terms, double[] x) {
        int lowest = first + (Math.max(terms, 8) - 5) / 4 * 4;
        highestEight(out, coefficients, lowest, first + terms, x);
        for (int place = lowest - 4; place >= first; place -= 4) {
            nextFour(out, coefficients, place, x);
        }
    }

    /** Those past the end count as zeros, which change no bit. */
    private static void highestEight(double[] out, double[] coefficients, int lowest, int end, double[] x) {
        double a = at(coefficients, lowest + 7, end);
        double b = at(coefficients, lowest + 6, end);
        double c = at(coefficients, lowest + 5, end);
        double d = at(coefficients, lowest + 4, end);
        double e = at(coefficients, lowest + 3, end);
        double f = at(coefficients, lowest + 2, end);
        double g = at(coefficients, lowest + 1, end);
        double h = at(coefficients, lowest, end);
        for (int i = 0; i < out.length; i++) {
            double u = x[i];
            out[i] = ((((((a * u + b) * u + c) * u + d) * u + e) * u + f) * u + g) * u + h;
        }
    }

    private static void nextFour(double[] out, double[] coefficients, int lowest, double[] x) {
        double a = coefficients[lowest + 3];
        double b = coefficients[lowest + 2];
        double c = coefficients[lowest + 1];
        double d = coefficients[lowest];
        for (int i = 0; i < out.length; i++) {
            double u = x[i];
            out[i] = (((out[i] * u + a) * u + b) * u + c) * u + d;
        }
    }

    private static double at(double[] coefficients, int place, int end) {
        return place < end ? coefficients[place] : 0;
    }
}

package org.ballast.engine.numeric;

/**
 * The exponential and logarithm of a row. They use only operations that IEEE 754 fixes, because {@code Math.exp}
 * differs between processors and {@code StrictMath} takes ten times as long. The output may be the input.
 */
public final class Elementary {
    // The first part has trailing zero bits, so that its product with an exponent is exact.
    private static final double LN2_HIGH = 0x1.62e42feep-1;
    private static final double LN2_LOW = 0x1.a39ef35793c76p-33;
    private static final double LOG2_E = 1.4426950408889634;
    /** Added to a number, this rounds it to a whole one and leaves that in the lowest bits. */
    private static final double ROUNDER = 0x1.8p52;

    private static final long ROUNDER_BITS = Double.doubleToLongBits(ROUNDER);
    private static final long HALF_ROOT_TWO = Double.doubleToLongBits(Math.sqrt(0.5));

    private Elementary() {}

    /** {@code exp(x)} to a few units in the last place. Arguments are held within 700 of zero. */
    public static void exp(double[] out, double[] x, double[] scratch) {
        for (int s = 0; s < out.length; s++) {
            double held = Math.min(Math.max(x[s], -700), 700);
            double rounded = held * LOG2_E + ROUNDER;
            double twos = rounded - ROUNDER;
            out[s] = (held - twos * LN2_HIGH - twos * LN2_LOW) * 0.125;
            scratch[s] = rounded;
        }
        // Work on bits is not vectorised, so it has a loop to itself.
        for (int s = 0; s < out.length; s++) {
            scratch[s] = Double.longBitsToDouble((Double.doubleToRawLongBits(scratch[s]) + 1023) << 52);
        }
        expLessOne(out);
        for (int s = 0; s < out.length; s++) {
            double u = out[s];
            u = u * (u + 2);
            u = u * (u + 2);
            out[s] = (u * (u + 2) + 1) * scratch[s];
        }
    }

    /**
     * {@code exp(-rate (x - floor))} for {@code x >= floor}, to within 1e-13, wholly in vector instructions. It stops
     * falling at exp(-40), which adds nothing to a sum whose largest term is 1.
     */
    public static void decay(double[] out, double[] x, double floor, double rate) {
        double halfRate = rate / 256;
        double halfLimit = 40.0 / 256;
        for (int s = 0; s < out.length; s++) {
            out[s] = VectorOps.twicePositive(halfLimit - halfRate * (x[s] - floor)) - 2 * halfLimit;
        }
        expLessOne(out);
        for (int s = 0; s < out.length; s++) {
            double u = out[s] + 1;
            u *= u;
            u *= u;
            u *= u;
            u *= u;
            u *= u;
            u *= u;
            out[s] = u * u;
        }
    }

    private static void expLessOne(double[] x) {
        for (int s = 0; s < x.length; s++) {
            double r = x[s];
            double high = 1.0 / 120 + r * (1.0 / 720 + r * (1.0 / 5040 + r * (1.0 / 40320)));
            x[s] = r * (1 + r * (0.5 + r * (1.0 / 6 + r * (1.0 / 24 + r * high))));
        }
    }

    /** {@code ln(x)} to a few units in the last place. Arguments below 1e-300 are raised to it. */
    public static void log(double[] out, double[] x, double[] scratch) {
        for (int s = 0; s < out.length; s++) {
            out[s] = Math.max(x[s], 1e-300);
        }
        for (int s = 0; s < out.length; s++) {
            long bits = Double.doubleToRawLongBits(out[s]);
            long twos = (bits - HALF_ROOT_TWO) >> 52;
            out[s] = Double.longBitsToDouble(bits - (twos << 52));
            scratch[s] = Double.longBitsToDouble(ROUNDER_BITS + twos);
        }
        for (int s = 0; s < out.length; s++) {
            out[s] = (out[s] - 1) / (out[s] + 1);
            scratch[s] -= ROUNDER;
        }
        // ln(m) = 2 artanh((m - 1) / (m + 1)), as a series.
        for (int s = 0; s < out.length; s++) {
            double z = out[s] * out[s];
            double high = 2.0 / 11 + z * (2.0 / 13 + z * (2.0 / 15 + z * (2.0 / 17)));
            out[s] *= 2 + z * (2.0 / 3 + z * (2.0 / 5 + z * (2.0 / 7 + z * (2.0 / 9 + z * high))));
        }
        VectorOps.add(out, LN2_HIGH + LN2_LOW, scratch);
    }

    /** {@code x^exponent} for {@code x > 0}. */
    public static void power(double[] out, double[] x, double exponent, double[] scratch) {
        log(out, x, scratch);
        VectorOps.affine(out, exponent, out, 0);
        exp(out, out, scratch);
    }
}

package org.ballast.engine.measure;

import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;

/**
 * The mean and variance of a figure, with their standard errors.
 *
 * <p>Sums are of distances from the first value seen, so that a small spread around a large mean is not lost. Standard
 * errors come from independent units: scenarios, or antithetic pairs. For each unit, a is its mean distance and b its
 * mean squared distance.
 */
public final class Moments implements Summary {
    private final boolean paired;
    private double units;
    private double origin;
    private double sumA;
    private double sumB;
    private double sumAa;
    private double sumAb;
    private double sumBb;

    public Moments(boolean paired) {
        this.paired = paired;
    }

    public void add(double[] values) {
        if (units == 0) {
            origin = values[0];
        }
        if (paired) {
            addPairs(values);
        } else {
            addSingles(values);
        }
    }

    private void addSingles(double[] values) {
        double from = origin;
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (double value : values) {
            double a = value - from;
            double b = a * a;
            first += a;
            second += b;
            third += a * b;
            fourth += b * b;
        }
        include(values.length, first, second, second, third, fourth);
    }

    private void addPairs(double[] values) {
        for (int s = 0; s < values.length; s += 2) {
            double one = values[s] - origin;
            double other = values[s + 1] - origin;
            double a = (one + other) / 2;
            double b = (one * one + other * other) / 2;
            include(1, a, b, a * a, a * b, b * b);
        }
    }

    private void include(double n, double a, double b, double aa, double ab, double bb) {
        units += n;
        sumA += a;
        sumB += b;
        sumAa += aa;
        sumAb += ab;
        sumBb += bb;
    }

    @Override
    public void write(DoubleConsumer out) {
        for (double value : new double[] {units, origin, sumA, sumB, sumAa, sumAb, sumBb}) {
            out.accept(value);
        }
    }

    @Override
    public void absorb(DoubleSupplier in) {
        double n = in.getAsDouble();
        double from = in.getAsDouble();
        double a = in.getAsDouble();
        double b = in.getAsDouble();
        double aa = in.getAsDouble();
        double ab = in.getAsDouble();
        double bb = in.getAsDouble();
        if (units == 0) {
            origin = from;
        }
        // From our origin, their a is a + d and their b is b + 2da + d^2.
        double d = from - origin;
        double dd = d * d;
        include(
                n,
                a + n * d,
                b + 2 * d * a + n * dd,
                aa + 2 * d * a + n * dd,
                ab + d * (b + 2 * aa) + 3 * dd * a + n * d * dd,
                bb + 4 * d * ab + dd * (2 * b + 4 * aa) + 4 * d * dd * a + n * dd * dd);
    }

    public double count() {
        return paired ? 2 * units : units;
    }

    public Estimate mean() {
        return new Estimate(origin + sumA / units, standardError(sumA, sumAa));
    }

    /** With n - 1 as the divisor. */
    public Estimate variance() {
        double m = sumA / units;
        double variance = Math.max(sumB / units - m * m, 0) * count() / (count() - 1);
        return new Estimate(variance, standardError(sumB - 2 * m * sumA, sumBb - 4 * m * sumAb + 4 * m * m * sumAa));
    }

    public Estimate standardDeviation() {
        Estimate variance = variance();
        double sd = Math.sqrt(variance.value());
        return new Estimate(sd, sd == 0 ? 0 : variance.standardError() / (2 * sd));
    }

    private double standardError(double sum, double sumOfSquares) {
        return units < 2 ? Double.NaN : Math.sqrt(Math.max(sumOfSquares - sum * sum / units, 0) / (units - 1) / units);
    }
}

package org.ballast.engine.numeric;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A distribution in bounded memory, the same in whatever order its values come.
 *
 * <p>Up to {@value #EXACT_UP_TO} values are kept as they are. Past that they are counted in bins that split each
 * doubling of size into {@code 2^bits}, so that a quantile is within {@code 2^-bits} of itself. Zero has its own bin.
 */
public final class Histogram {
    public static final int EXACT_UP_TO = 1024;
    private static final int PAGES = 512;
    private static final double COUNT_RANGE = 0x1p32;

    private final int bits;
    private long count;
    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;
    private double[] exact = new double[0];
    /** Counts by the sign and exponent of the value as a float, then by the top of its mantissa. */
    private final int[] @Nullable [] pages = new int[PAGES][];

    public Histogram(int bits) {
        this.bits = bits;
    }

    /** Adds every value but NaN. */
    public void add(double[] values) {
        int next = 0;
        for (; next < values.length && isExact(); next++) {
            if (!Double.isNaN(values[next])) {
                add(values[next]);
            }
        }
        double low = least;
        double high = most;
        int added = 0;
        for (; next < values.length; next++) {
            double value = values[next];
            if (!Double.isNaN(value)) {
                if (value < low || value > high) {
                    low = Math.min(low, value);
                    high = Math.max(high, value);
                }
                countIn(bin(value), 1);
                added++;
            }
        }
        least = low;
        most = high;
        count += added;
    }

    private void add(double value) {
        least = value < least ? value : least;
        most = value > most ? value : most;
        if (count < EXACT_UP_TO) {
            if (count == exact.length) {
                exact = Arrays.copyOf(exact, Math.min(4 * exact.length + 64, EXACT_UP_TO));
            }
            exact[(int) count] = value;
        } else {
            if (count == EXACT_UP_TO) {
                spill();
            }
            countIn(bin(value), 1);
        }
        count++;
    }

    private boolean isExact() {
        return count <= EXACT_UP_TO;
    }

    private void spill() {
        for (int i = 0; i < count; i++) {
            countIn(bin(exact[i]), 1);
        }
        exact = new double[0];
    }

    /** Bins rise with the value. */
    private int bin(double value) {
        int raw = Float.floatToRawIntBits((float) value + 0.0f);
        return (raw ^ (raw >> 31 | Integer.MIN_VALUE)) >>> (23 - bits);
    }

    private double lowerEdge(int bin) {
        int ordered = bin << (23 - bits);
        return Float.intBitsToFloat(ordered < 0 ? ordered ^ Integer.MIN_VALUE : ~ordered);
    }

    private void countIn(int bin, int times) {
        int[] page = pages[bin >>> bits];
        if (page == null) {
            page = new int[1 << bits];
            pages[bin >>> bits] = page;
        }
        page[bin & (page.length - 1)] += times;
    }

    /** Each bin that is not empty, in order, packed with its count into one number. */
    private double[] packedBins() {
        double[] packed = new double[0];
        int used = 0;
        for (int p = 0; p < PAGES; p++) {
            int[] page = pages[p];
            if (page != null) {
                packed = used + page.length > packed.length ? Arrays.copyOf(packed, 2 * used + page.length) : packed;
                used = pack(page, p << bits, packed, used);
            }
        }
        return Arrays.copyOf(packed, used);
    }

    private static int pack(int[] page, int firstBin, double[] packed, int from) {
        int next = from;
        for (int i = 0; i < page.length; i++) {
            packed[next] = (firstBin + i) * COUNT_RANGE + page[i];
            next += Math.min(page[i], 1);
        }
        return next;
    }

    public void write(DoubleConsumer out) {
        double[] body = isExact() ? Arrays.copyOf(exact, (int) count) : packedBins();
        for (double value : new double[] {(double) count, least, most, body.length}) {
            out.accept(value);
        }
        for (double value : body) {
            out.accept(value);
        }
    }

    /** Merges what another histogram with the same bits wrote. */
    public void absorb(DoubleSupplier in) {
        long more = (long) in.getAsDouble();
        least = Math.min(least, in.getAsDouble());
        most = Math.max(most, in.getAsDouble());
        int length = (int) in.getAsDouble();
        if (more <= EXACT_UP_TO) {
            for (int i = 0; i < length; i++) {
                add(in.getAsDouble());
            }
            return;
        }
        if (isExact()) {
            spill();
        }
        for (int i = 0; i < length; i++) {
            long packed = (long) in.getAsDouble();
            countIn((int) (packed >>> 32), (int) packed);
        }
        count += more;
    }

    public Distribution distribution() {
        if (isExact()) {
            double[] sorted = Arrays.copyOf(exact, (int) count);
            Arrays.sort(sorted);
            return new Distribution(
                    sorted, sorted, LongStream.rangeClosed(1, count).toArray(), 0);
        }
        double[] packed = packedBins();
        double[] from = new double[packed.length];
        double[] to = new double[packed.length];
        long[] upTo = new long[packed.length];
        for (int i = 0; i < packed.length; i++) {
            int bin = (int) ((long) packed[i] >>> 32);
            from[i] = Math.min(Math.max(lowerEdge(bin), least), most);
            to[i] = bin == bin(0) ? from[i] : Math.max(Math.min(lowerEdge(bin + 1), most), from[i]);
            upTo[i] = (i == 0 ? 0 : upTo[i - 1]) + (int) (long) packed[i];
        }
        return new Distribution(from, to, upTo, 1.0 / (1 << bits) + 0x1p-23);
    }
}

package org.ballast.engine.numeric;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.LongStream;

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

    /** Values are held back until there are enough to be worth their bins, which are slow to write and merge. */
    private final int mostKept;

    private boolean binned;

    private long count;
    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;
    private double[] exact = new double[0];
    /** A page is the bins of one sign and exponent of the value as a float. This numbers those in use, from 1. */
    private final short[] pages = new short[PAGES];
    /** The pages' counts, side by side so that counting a value touches one cache line. */
    private int[] counts = new int[0];

    private int pagesUsed;

    public Histogram(int bits) {
        this.bits = bits;
        mostKept = Math.max(EXACT_UP_TO, 4 << bits);
    }

    /** Adds every value but NaN, and returns their sum. */
    public double add(double[] values) {
        if (binned) {
            return count(values);
        }
        double sum = keep(values);
        if (count > mostKept) {
            spill();
        }
        return sum;
    }

    private double keep(double[] values) {
        int kept = (int) count;
        if (exact.length < kept + values.length) {
            exact = Arrays.copyOf(exact, Math.max(kept + values.length, Math.min(4 * kept, mostKept)));
        }
        double sum = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                least = value < least ? value : least;
                most = value > most ? value : most;
                exact[kept++] = value;
                sum += value;
            }
        }
        count = kept;
        return sum;
    }

    private void spill() {
        double[] kept = count == exact.length ? exact : Arrays.copyOf(exact, (int) count);
        exact = new double[0];
        binned = true;
        count = 0;
        count(kept);
    }

    private double count(double[] values) {
        double[] sum = {0};
        for (int next = countUsual(values, 0, sum); next < values.length; next = countUsual(values, next + 1, sum)) {
            double value = values[next];
            if (!Double.isNaN(value)) {
                least = Math.min(least, value);
                most = Math.max(most, value);
                countIn(bin(value), 1);
                sum[0] += value;
                count++;
            }
        }
        return sum[0];
    }

    /** Counts values until one is NaN, a new extreme or on a new page, and returns its place. With no call, it is fast. */
    private int countUsual(double[] values, int from, double[] sum) {
        int mask = (1 << bits) - 1;
        double total = sum[0];
        int next = from;
        for (; next < values.length; next++) {
            double value = values[next];
            int bin = bin(value);
            int page = pages[bin >>> bits];
            if (!(value >= least && value <= most) || page == 0) {
                break;
            }
            counts[((page - 1) << bits) + (bin & mask)]++;
            total += value;
        }
        sum[0] = total;
        count += next - from;
        return next;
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
        int page = pages[bin >>> bits];
        if (page == 0) {
            page = open(bin >>> bits);
        }
        counts[((page - 1) << bits) + (bin & ((1 << bits) - 1))] += times;
    }

    private int open(int exponent) {
        if (counts.length == pagesUsed << bits) {
            counts = Arrays.copyOf(counts, (pagesUsed + pagesUsed / 2 + 1) << bits);
        }
        pages[exponent] = (short) ++pagesUsed;
        return pagesUsed;
    }

    /** Each bin that is not empty, in order, packed with its count into one number. */
    private double[] packedBins() {
        double[] packed = new double[pagesUsed << bits];
        int used = 0;
        for (int p = 0; p < PAGES; p++) {
            if (pages[p] != 0) {
                used = pack((pages[p] - 1) << bits, p << bits, packed, used);
            }
        }
        return Arrays.copyOf(packed, used);
    }

    private int pack(int place, int firstBin, double[] packed, int from) {
        int next = from;
        for (int i = 0; i < 1 << bits; i++) {
            packed[next] = (firstBin + i) * COUNT_RANGE + counts[place + i];
            next += Math.min(counts[place + i], 1);
        }
        return next;
    }

    /** The same from the values held back. Sorting so few is quicker than going through all their pages. */
    private double[] packedValues() {
        int[] unsorted = new int[(int) count];
        for (int i = 0; i < unsorted.length; i++) {
            unsorted[i] = bin(exact[i]);
        }
        int[] bins = sortedBy(sortedBy(unsorted, 0, 1 << bits), bits, PAGES);
        double[] packed = new double[bins.length];
        int used = 0;
        for (int i = 0; i < bins.length; i++) {
            if (i == 0 || bins[i] != bins[i - 1]) {
                packed[used++] = bins[i] * COUNT_RANGE;
            }
            packed[used - 1]++;
        }
        return Arrays.copyOf(packed, used);
    }

    /** One pass of a radix sort. A search sorts for every mix, and {@code Arrays.sort} would be most of its time. */
    private static int[] sortedBy(int[] bins, int shift, int digits) {
        int[] next = new int[digits + 1];
        for (int bin : bins) {
            next[1 + ((bin >>> shift) & (digits - 1))]++;
        }
        for (int digit = 1; digit < digits; digit++) {
            next[digit] += next[digit - 1];
        }
        int[] sorted = new int[bins.length];
        for (int bin : bins) {
            sorted[next[(bin >>> shift) & (digits - 1)]++] = bin;
        }
        return sorted;
    }

    public void write(DoubleConsumer out) {
        double[] body = binned ? packedBins() : Arrays.copyOf(exact, (int) count);
        // Past the exact count, a negative length says that values follow, and not bins.
        int length = binned || count <= EXACT_UP_TO ? body.length : -body.length;
        for (double value : new double[] {(double) count, least, most, length}) {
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
        if (more <= EXACT_UP_TO || length < 0) {
            double[] values = new double[Math.abs(length)];
            Arrays.setAll(values, i -> in.getAsDouble());
            add(values);
            return;
        }
        if (!binned) {
            spill();
        }
        for (int i = 0; i < length; i++) {
            long packed = (long) in.getAsDouble();
            countIn((int) (packed >>> 32), (int) packed);
        }
        count += more;
    }

    public Distribution distribution() {
        if (count <= EXACT_UP_TO) {
            double[] sorted = Arrays.copyOf(exact, (int) count);
            Arrays.sort(sorted);
            return new Distribution(
                    sorted, sorted, LongStream.rangeClosed(1, count).toArray(), 0);
        }
        double[] packed = binned ? packedBins() : packedValues();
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

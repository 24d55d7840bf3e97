package org.ballast.engine.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class HistogramTest {
    @Property(tries = 60, seed = "1")
    void quantilesKeepTheirBoundHoweverTheSampleIsSplit(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 6000) int size) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] values = DoubleStream.generate(
                        () -> random.nextInt(10) == 0 ? 0 : 1e4 * (Math.exp(random.nextGaussian()) - 0.7))
                .limit(size)
                .toArray();
        Histogram whole = of(values);
        int cut = random.nextInt(size);
        Histogram merged = of(Arrays.copyOfRange(values, cut, size));
        DoubleStream.Builder written = DoubleStream.builder();
        of(Arrays.copyOf(values, cut)).write(written);
        merged.absorb(written.build().iterator()::nextDouble);

        Arrays.sort(values);
        Distribution distribution = whole.distribution();
        assertThat(distribution.relativeError()).isLessThan(size <= Histogram.EXACT_UP_TO ? 1e-300 : 5e-4);
        for (int rank = 1; rank <= size; rank += 1 + size / 40) {
            double share = (double) rank / size;
            assertThat(distribution.quantile(share))
                    .isEqualTo(merged.distribution().quantile(share))
                    .isCloseTo(values[rank - 1], within(distribution.relativeError() * Math.abs(values[rank - 1])));
        }
    }

    @Test
    void valuesHeldBackFallInTheBinsThatCountingGives() {
        double[] values =
                new SplittableRandom(1).doubles(2000, -300, 900).map(Math::rint).toArray();
        Histogram few = new Histogram(11);
        few.add(values);
        Histogram many = new Histogram(11);
        for (int copies = 0; copies < 8; copies++) {
            many.add(values);
        }
        for (int level = -301; level < 902; level += 7) {
            assertThat(few.distribution().shareAtMost(level))
                    .isEqualTo(many.distribution().shareAtMost(level));
        }
    }

    @Test
    void leavesOutNaNAmongManyValues() {
        double[] values = IntStream.range(0, 4000)
                .mapToDouble(i -> i % 4 == 0 ? Double.NaN : i % 7)
                .toArray();
        Distribution distribution = of(values).distribution();
        assertThat(distribution.count()).isEqualTo(3000);
        assertThat(distribution.quantile(1)).isEqualTo(6);
    }

    @Test
    void tellsTheTwoDegreesOfDominanceApart() {
        Distribution risky = of(0, 10, 20).distribution();
        assertThat(of(1, 10, 21).distribution().dominanceOver(risky)).isEqualTo(1);
        assertThat(of(9, 10, 11).distribution().dominanceOver(risky)).isEqualTo(2);
        assertThat(of(9, 10, 10).distribution().dominanceOver(risky)).isZero();
        assertThat(of(-1, 30, 40).distribution().dominanceOver(risky)).isZero();
        assertThat(risky.dominanceOver(risky)).isZero();
    }

    private static Histogram of(double... values) {
        Histogram histogram = new Histogram(11);
        histogram.add(values);
        return histogram;
    }
}

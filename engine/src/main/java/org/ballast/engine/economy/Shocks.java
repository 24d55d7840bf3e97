package org.ballast.engine.economy;

import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Unit normal draws for a block, from a stream of its own for each scenario. */
public final class Shocks {
    private final NormalizedGaussianSampler[] streams;
    private final double[] signs;

    public Shocks(Sampling sampling, long first, int size) {
        streams = new NormalizedGaussianSampler[size];
        signs = new double[size];
        // Hashing the seed first keeps the streams of seeds 1 and 2 from being shifts of each other.
        long key = new SplitMix64(sampling.seed()).nextLong();
        for (int s = 0; s < size; s++) {
            long scenario = first + s;
            boolean mirrored = sampling.antithetic() && scenario % 2 == 1;
            SplitMix64 state = new SplitMix64(key ^ new SplitMix64(mirrored ? scenario - 1 : scenario).nextLong());
            streams[s] =
                    ZigguratSampler.NormalizedGaussian.of(new XoRoShiRo128PlusPlus(state.nextLong(), state.nextLong()));
            signs[s] = mirrored ? -1 : 1;
        }
    }

    /** Fills the rows, in order, with each scenario's next draws. */
    public void draw(double[]... rows) {
        for (int s = 0; s < streams.length; s++) {
            for (double[] row : rows) {
                row[s] = signs[s] * streams[s].sample();
            }
        }
    }
}

package org.ballast.engine.economy;

import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Random draws for a block, from a stream of its own for each scenario. */
public final class Shocks {
    private final NormalizedGaussianSampler[] streams;
    private final UniformRandomProvider[] sources;
    private final double[] signs;

    public Shocks(Sampling sampling, long first, int size) {
        streams = new NormalizedGaussianSampler[size];
        sources = new UniformRandomProvider[size];
        signs = new double[size];
        // Hashing the seed first keeps the streams of seeds 1 and 2 from being shifts of each other.
        long key = new SplitMix64(sampling.seed()).nextLong();
        for (int s = 0; s < size; s++) {
            long scenario = first + s;
            boolean mirrored = sampling.antithetic() && scenario % 2 == 1;
            SplitMix64 state = new SplitMix64(key ^ new SplitMix64(mirrored ? scenario - 1 : scenario).nextLong());
            sources[s] = new XoRoShiRo128PlusPlus(state.nextLong(), state.nextLong());
            streams[s] = ZigguratSampler.NormalizedGaussian.of(sources[s]);
            signs[s] = mirrored ? -1 : 1;
        }
    }

    /** Fills the rows, in order, with each scenario's next unit normal draws. */
    public void draw(double[]... rows) {
        for (int s = 0; s < streams.length; s++) {
            for (double[] row : rows) {
                row[s] = signs[s] * streams[s].sample();
            }
        }
    }

    /** A scenario's next uniform draw, strictly between 0 and 1. */
    public double uniform(int scenario) {
        return 0.5 + signs[scenario] * (((double) (sources[scenario].nextLong() >>> 12) + 0.5) * 0x1p-52 - 0.5);
    }

    /**
     * A scenario's next draw from the gamma law with a scale of 1, by the Marsaglia-Tsang method. The library's sampler
     * uses {@code Math.pow}, whose last digit can differ between processors.
     */
    public double gamma(int scenario, double shape) {
        if (shape < 1) {
            return gamma(scenario, shape + 1) * FastMath.exp(FastMath.log(uniform(scenario)) / shape);
        }
        double d = shape - 1.0 / 3;
        while (true) {
            double z = streams[scenario].sample();
            double root = 1 + z / Math.sqrt(9 * d);
            double v = root * root * root;
            double u = uniform(scenario);
            if (root > 0
                    && (u < 1 - 0.0331 * z * z * z * z
                            || FastMath.log(u) < z * z / 2 + d * (1 - v + FastMath.log(v)))) {
                return d * v;
            }
        }
    }
}

package org.ballast.engine.economy.returns;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.economy.Market;
import org.ballast.engine.economy.ReturnMoments;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.economy.Shocks;

/**
 * Returns from tables, independent across variables and steps. If every path can be listed among a few equally likely
 * ones, scenario n is the nth of those, and nothing is random.
 */
public final class TabledReturns implements Economy {
    public static final long MAX_ENUMERATED = 1_000_000;

    private final Variables variables;
    private final List<Marginal> marginals;
    /** For each variable, its number of equally likely outcomes; none if any has too many. */
    private final int[] slots;

    /** Unless {@code enumerate} is set it always samples. */
    public TabledReturns(Variables variables, List<Marginal> marginals, boolean enumerate) {
        this.variables = variables;
        this.marginals = List.copyOf(marginals);
        int[] found = marginals.stream()
                .flatMapToInt(marginal -> marginal.slots().stream())
                .toArray();
        slots = enumerate && found.length == marginals.size() ? found : new int[0];
    }

    @Override
    public Market market() {
        return variables.market();
    }

    @Override
    public int stepsPerYear() {
        return variables.stepsPerYear();
    }

    @Override
    public OptionalLong enumerated(int steps) {
        double paths = StrictMath.pow(Arrays.stream(slots).asDoubleStream().reduce(1, (a, b) -> a * b), steps);
        return slots.length > 0 && paths <= MAX_ENUMERATED ? OptionalLong.of(Math.round(paths)) : OptionalLong.empty();
    }

    @Override
    public ScenarioBlock generate(Sampling sampling, long first, int size) {
        boolean listing = enumerated(sampling.steps()).isPresent();
        Shocks shocks = new Shocks(sampling, first, size);
        // When listing, a scenario's number is read as digits, one for each variable and step.
        long[] digits = LongStream.range(first, first + size).toArray();
        return variables.block(sampling.steps(), first, size, rates -> {
            for (int v = 0; v < rates.length; v++) {
                Marginal marginal = marginals.get(v);
                for (int s = 0; s < size; s++) {
                    rates[v][s] = marginal.at(listing ? nextDigit(digits, s, slots[v]) : shocks.uniform(s));
                }
            }
        });
    }

    /** The middle of the slot that the next digit names, as a cumulative probability. */
    private static double nextDigit(long[] digits, int scenario, int base) {
        long digit = digits[scenario] % base;
        digits[scenario] /= base;
        return ((double) digit + 0.5) / base;
    }

    @Override
    public Optional<ReturnMoments> moments() {
        int assets = variables.assets().size();
        double[][] covariance = new double[assets][assets];
        for (int a = 0; a < assets; a++) {
            covariance[a][a] = marginals.get(a).variance();
        }
        return Optional.of(new ReturnMoments(
                marginals.stream().limit(assets).mapToDouble(Marginal::mean).toArray(), covariance));
    }
}

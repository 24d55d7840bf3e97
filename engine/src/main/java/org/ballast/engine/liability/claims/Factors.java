package org.ballast.engine.liability.claims;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ballast.engine.Require;
import org.ballast.engine.Words;

/**
 * The factors for origins and for development steps that solve a family's estimating equations.
 *
 * <p>Each set is solved for in turn. That allows a factor of zero, and under the Poisson family a negative one, so that
 * the reserve there is always the chain ladder's. A total is shared among its cells in proportion to their factors.
 */
final class Factors {
    static final String UNTIED =
            "the known cells do not tie every origin to every development step; fill in the missing cells, or leave out the oldest origins";

    /** A large triangle has fewer sweeps, so that one which will not settle is refused as soon. */
    private static final int MAX_CELL_VISITS = 50_000_000;

    final double[] byOrigin;
    final double[] byDevelopment;

    private final Triangle triangle;
    private final ClaimsFit.Family family;

    Factors(Triangle triangle, ClaimsFit.Family family) {
        this.triangle = triangle;
        this.family = family;
        byOrigin = new double[triangle.origins().size()];
        byDevelopment = new double[triangle.developments().size()];
        List<Triangle.Total> known = triangle.observations();
        checkCoverage(known);
        Arrays.fill(byDevelopment, 1);
        if (family != ClaimsFit.Family.POISSON) {
            checkSigns(known);
        }
        solve();
    }

    private void checkCoverage(List<Triangle.Total> known) {
        BitSet origins = new BitSet();
        BitSet ends = new BitSet();
        for (Triangle.Total total : known) {
            origins.set(total.origin());
            ends.set(total.last());
        }
        int unknown = origins.nextClearBit(0);
        if (unknown < byOrigin.length) {
            throw new IllegalArgumentException("origin " + triangle.origins().get(unknown)
                    + " has no known increment; give its cells, or leave it out");
        }
        Require.that(
                triangle.totals().stream().allMatch(total -> ends.nextClearBit(total.first()) > total.last()), UNTIED);
    }

    /** Any family allows an origin or a step in which nothing at all is paid, since its factor is then zero. */
    private void checkSigns(List<Triangle.Total> known) {
        BitSet origins = new BitSet();
        BitSet steps = new BitSet();
        known.stream().filter(total -> total.amount() != 0).forEach(total -> {
            origins.set(total.origin());
            steps.set(total.first(), total.last() + 1);
        });
        boolean allowsZero = family == ClaimsFit.Family.GAMMA;
        for (Triangle.Total total : known) {
            boolean loneZero = total.amount() == 0
                    && origins.get(total.origin())
                    && !steps.get(total.first(), total.last() + 1).isEmpty();
            if (total.amount() < 0 || (loneZero && !allowsZero)) {
                throw new IllegalArgumentException("the increment for origin "
                        + triangle.origins().get(total.origin()) + " at development "
                        + triangle.developments().get(total.last()) + " is " + Words.number(total.amount()) + ", and "
                        + Words.key(family) + " amounts cannot be " + (loneZero ? "zero" : "negative")
                        + "; set family: poisson, or correct the cell");
            }
        }
        if (!allowsZero) {
            Arrays.setAll(byDevelopment, j -> steps.get(j) ? 1 : 0);
        }
    }

    private void solve() {
        double[][] amounts =
                Arrays.stream(triangle.amounts()).map(double[]::clone).toArray(double[][]::new);
        int sweeps = Math.min(100_000, MAX_CELL_VISITS / (byOrigin.length * byDevelopment.length));
        for (int sweep = 0; sweep < sweeps; sweep++) {
            double[] origins = byOrigin.clone();
            double[] steps = byDevelopment.clone();
            triangle.totals().forEach(total -> share(total, amounts[total.origin()]));
            Arrays.setAll(byOrigin, i -> factor(byDevelopment, j -> amounts[i][j]));
            Arrays.setAll(byDevelopment, j -> factor(byOrigin, i -> amounts[i][j]));
            if (isSettled(origins, byOrigin) && (triangle.totals().isEmpty() || isSettled(steps, byDevelopment))) {
                return;
            }
        }
        throw new IllegalArgumentException(
                "the fit does not settle; check whether the values are cumulative or incremental, and look for a young origin with claims where all the older ones have none, or for large negative amounts");
    }

    private boolean isSettled(double[] before, double[] after) {
        // Sharing a total only approaches a factor of zero, so there a change is judged against the largest factor.
        double floor = triangle.totals().isEmpty()
                ? 0
                : Arrays.stream(before).map(Math::abs).max().orElseThrow();
        return IntStream.range(0, before.length)
                .allMatch(k -> Math.abs(after[k] - before[k]) <= 1e-13 * Math.max(Math.abs(before[k]), floor));
    }

    private void share(Triangle.Total total, double[] row) {
        double sum =
                Arrays.stream(byDevelopment, total.first(), total.last() + 1).sum();
        for (int j = total.first(); j <= total.last(); j++) {
            row[j] = sum == 0 ? 0 : total.amount() * byDevelopment[j] / sum;
        }
    }

    /** The factor that best fits one row or column, given the factors across it. */
    private double factor(double[] across, IntToDoubleFunction amount) {
        double total = 0;
        double exposure = 0;
        for (int k = 0; k < across.length; k++) {
            double known = amount.applyAsDouble(k);
            if (!Double.isNaN(known) && (across[k] != 0 || family == ClaimsFit.Family.POISSON)) {
                total += switch (family) {
                    case POISSON -> known;
                    case GAMMA -> known / across[k];
                    case LOGNORMAL -> StrictMath.log(known / across[k]);
                    case INVERSE_GAUSSIAN -> known / (across[k] * across[k]);
                };
                exposure += family.weight(across[k]);
            }
        }
        if (exposure == 0) {
            return 0;
        }
        return family == ClaimsFit.Family.LOGNORMAL ? StrictMath.exp(total / exposure) : total / exposure;
    }
}

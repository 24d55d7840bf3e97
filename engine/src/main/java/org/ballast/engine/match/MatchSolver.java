package org.ballast.engine.match;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.ballast.engine.match.flow.NetLiabilities;
import org.ballast.engine.match.outlook.Accumulations;

/** Finds the portfolios of one kind, under one set of moments. */
final class MatchSolver {
    private static final double OUTCOME_TOLERANCE = 1e-11;

    private final InstrumentSet instrumentSet;
    private final MatchKind kind;
    private final OutcomeSpace space;
    private final List<double[]> outcomes;
    /** With no short positions a duplicate can still help, since its equivalent combination may need one. */
    private final List<Integer> eligible;

    MatchSolver(InstrumentSet instrumentSet, MatchKind kind, Accumulations moments) {
        this.instrumentSet = instrumentSet;
        this.kind = kind;
        space = new OutcomeSpace(moments);
        outcomes = instrumentSet.flows.stream().map(space::outcome).toList();
        eligible = kind.isPositive() ? instrumentSet.all() : instrumentSet.independent();
    }

    double[] outcome(NetLiabilities liabilities) {
        return space.outcome(instrumentSet.pieces.amounts(liabilities.payments()));
    }

    double[] outcome(double[] units) {
        return OutcomeSpace.total(units, outcomes);
    }

    UltimateSurplus surplus(double[] units, double[] owed) {
        return OutcomeSpace.surplus(outcome(units), owed);
    }

    /** Names an instrument with flows of its own that the moments cannot tell from others: Wise (1984), 4.27. */
    Optional<String> ambiguity() {
        List<Integer> independent = instrumentSet.independent();
        List<String> names = independent.stream().map(instrumentSet.names::get).toList();
        return LinearDependence.among(independent.stream().map(outcomes::get).toList(), OUTCOME_TOLERANCE).stream()
                .findFirst()
                .map(found -> names.get(found.instrument()) + " always accumulates to the same as "
                        + found.describeCombination(names));
    }

    /** The units that give the least mean square surplus over an outcome that is owed. */
    double[] match(double[] owed) {
        int equations = kind.isUnbiased() ? 1 : 0;
        double[] units = solve(eligible, outcomes::get, owed, equations);
        if (!kind.isPositive() || instrumentSet.duplicates().isEmpty()) {
            return units;
        }
        // The cheapest portfolio has the flows only to eight digits, so its instruments are matched afresh.
        double[] cheapest = cheapestLike(units);
        return solve(eligible.stream().filter(i -> cheapest[i] > 0).toList(), outcomes::get, owed, equations);
    }

    /** The same flows, at the least price. */
    private double[] cheapestLike(double[] units) {
        double[] flows = OutcomeSpace.total(units, instrumentSet.flows);
        return solve(
                eligible,
                i -> joined(instrumentSet.flows.get(i), instrumentSet.prices[i]),
                joined(flows, 0),
                flows.length);
    }

    /** The portfolio of a given price whose surplus has the least variance. */
    double[] minimumVariance(double[] owed, double price) {
        return priced(i -> spread(outcomes.get(i)), spread(owed), price, 0);
    }

    /** The same, among those with a given mean surplus. */
    double[] minimumVariance(double[] owed, double price, double mean) {
        double[] target = owed.clone();
        target[0] += mean;
        return priced(outcomes::get, target, price, 1);
    }

    /** The most that 1 spent on any instrument is expected to accumulate to. */
    double bestGrowth() {
        return eligible.stream()
                .mapToDouble(i -> outcomes.get(i)[0] / instrumentSet.prices[i])
                .max()
                .orElseThrow();
    }

    private double[] priced(IntFunction<double[]> column, double[] target, double price, int equations) {
        // Prices are put in the money of the last date, to weigh as much as the other rows.
        double growth = bestGrowth();
        return solve(
                eligible,
                i -> joined(new double[] {growth * instrumentSet.prices[i]}, column.apply(i)),
                joined(new double[] {growth * price}, target),
                1 + equations);
    }

    private double[] solve(List<Integer> among, IntFunction<double[]> column, double[] target, int equations) {
        List<double[]> columns = among.stream().map(column::apply).toList();
        double[] x = kind.isPositive()
                ? LeastSquares.nonNegative(columns, target, equations)
                : LeastSquares.free(columns, target, equations);
        double[] units = new double[instrumentSet.size()];
        for (int i = 0; i < x.length; i++) {
            units[among.get(i)] = x[i];
        }
        return units;
    }

    private static double[] spread(double[] outcome) {
        return Arrays.copyOfRange(outcome, 1, outcome.length);
    }

    private static double[] joined(double[] head, double... tail) {
        return DoubleStream.concat(Arrays.stream(head), Arrays.stream(tail)).toArray();
    }
}

package org.ballast.engine.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ballast.engine.match.flow.Instrument;
import org.ballast.engine.match.outlook.Pieces;
import org.ballast.engine.numeric.VectorOps;

/** The available instruments, and which of them duplicate others. A portfolio is a number of units of each, in order. */
final class InstrumentSet {
    private static final double FLOW_TOLERANCE = 1e-7;
    private static final int MAX_WARNINGS = 5;

    final Pieces pieces;
    final List<Instrument> instruments;
    final List<String> names;
    final double[] prices;
    /** The rows of Wise's E, as amounts of each piece. */
    final List<double[]> flows;

    private final List<LinearDependence> duplicates;

    InstrumentSet(Pieces pieces, List<Instrument> instruments) {
        this.pieces = pieces;
        this.instruments = instruments;
        names = instruments.stream().map(Instrument::name).toList();
        prices = instruments.stream().mapToDouble(Instrument::price).toArray();
        flows = instruments.stream()
                .map(each -> pieces.amounts(each.payments()))
                .toList();
        duplicates = LinearDependence.among(flows, FLOW_TOLERANCE);
    }

    int size() {
        return prices.length;
    }

    double marketValue(double[] units) {
        return VectorOps.dot(units, prices);
    }

    /** An amount for each instrument, which is 0 if it is not named. */
    double[] byName(Map<String, Double> amounts) {
        return names.stream()
                .mapToDouble(name -> amounts.getOrDefault(name, 0.0))
                .toArray();
    }

    List<Integer> all() {
        return IntStream.range(0, size()).boxed().toList();
    }

    /** Those whose flows no earlier ones make up. */
    List<Integer> independent() {
        List<Integer> rest = new ArrayList<>(all());
        rest.removeAll(duplicates.stream().map(LinearDependence::instrument).toList());
        return rest;
    }

    List<String> duplicates() {
        return duplicates.stream().map(each -> names.get(each.instrument())).toList();
    }

    /** Which instruments duplicate others, and what a match of this kind does about it. */
    List<String> warnings(MatchKind kind) {
        List<String> warnings = new ArrayList<>();
        duplicates.stream()
                .limit(MAX_WARNINGS)
                .forEach(each -> warnings.add(
                        names.get(each.instrument()) + " duplicates other instruments: it pays the same as "
                                + each.describeCombination(names) + "."));
        if (!duplicates.isEmpty()) {
            warnings.add((duplicates.size() > MAX_WARNINGS
                            ? "In all, " + duplicates.size() + " instruments are duplicates; the result lists them. "
                            : "")
                    + "With duplicates, different holdings can give the same flows (Wise 4.25), so "
                    + (kind.isPositive() ? "the match is the cheapest of them." : "the match leaves duplicates out."));
        }
        return warnings;
    }
}

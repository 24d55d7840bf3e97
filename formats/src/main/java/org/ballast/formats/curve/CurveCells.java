package org.ballast.formats.curve;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ballast.engine.Words;
import org.ballast.engine.curve.CurveQuotes;
import org.ballast.engine.curve.YieldCurve;
import org.ballast.formats.Fault;
import org.ballast.formats.table.GridCell;

/** The terms and rates of one curve in a file. A refusal names the cell. */
final class CurveCells {
    /** A bare fraction above this is more likely a percentage, and a percentage is seldom below it at every term. */
    static final double LARGEST_BARE_RATE = 0.15;

    private static final Set<String> MISSING = Set.of("", ".", "-", "na", "n/a", "#n/a", "nd", "nan");

    /** The choices of the setting {@code gaps}. */
    enum Gaps {
        REFUSE,
        SKIP
    }

    /** With or without a rate. */
    final double lastTermListed;

    private final CurveTable table;
    private final NavigableMap<Double, GridCell> cells = new TreeMap<>();

    CurveCells(CurveTable table, ListedCurve curve, double lastTerm, Gaps gaps) {
        this.table = table;
        Map<Double, GridCell> seen = new HashMap<>();
        IntStream.range(0, curve.rates().size()).forEach(i -> {
            GridCell rate = curve.rates().get(i);
            GridCell spelt = table.axis.direction() == TermAxis.Direction.DOWN
                    ? curve.terms().get(i)
                    : new GridCell(curve.terms().get(0).row(), rate.column());
            double term = term(spelt);
            GridCell earlier = seen.putIfAbsent(term, spelt);
            if (earlier != null) {
                throw table.grid.fault(
                        spelt,
                        "the term " + Fault.quote(spelt.text()) + " repeats that of cell " + earlier.name()
                                + "; correct or remove one");
            }
            if (term >= table.publisher.shortestTerm() && term <= lastTerm) {
                if (term > YieldCurve.MAX_TERM) {
                    throw table.grid.fault(
                            spelt,
                            "the term is past the limit of " + YieldCurve.MAX_TERM + " years; set last_term,"
                                    + " or put 'months' in the terms' heading if they are months");
                }
                cells.put(term, rate);
            }
        });
        lastTermListed = cells.isEmpty() ? 0 : cells.lastKey();
        leaveOutGaps(gaps);
    }

    private double term(GridCell cell) {
        OptionalDouble term = TermSpelling.years(cell.text(), table.termHeading());
        return term.orElseThrow(() ->
                table.grid.fault(cell, Fault.quote(cell.text()) + " is not a term; write it as 10, 0.5, 6M or 10Y"));
    }

    private void leaveOutGaps(Gaps gaps) {
        NavigableMap<Double, GridCell> quoted = new TreeMap<>(cells);
        quoted.values().removeIf(cell -> MISSING.contains(cell.text().toLowerCase(Locale.ROOT)));
        if (quoted.isEmpty()) {
            throw table.grid.fault(0, "the curve has no rate at any term that is used; check the file and last_term");
        }
        // Publishers leave blank the terms beyond the shortest and the longest bond.
        Map<Double, GridCell> needed =
                table.publisher == Publisher.UNKNOWN ? cells : cells.subMap(quoted.firstKey(), quoted.lastKey());
        needed.forEach((term, cell) -> {
            if (gaps == Gaps.REFUSE && !quoted.containsKey(term)) {
                throw table.grid.fault(
                        cell,
                        "the curve has a gap at term " + Words.number(term)
                                + "; give the rate, or set gaps: skip to do without it");
            }
        });
        cells.keySet().retainAll(quoted.keySet());
    }

    /** Whether every rate says with its own sign that it is a percentage. */
    boolean hasPercentSigns() {
        return cells.values().stream().allMatch(cell -> cell.text().contains("%"));
    }

    /** Refuses units that the user did not state, if the numbers look like others. */
    void doubt(RateUnits assumed) {
        GridCell largest = null;
        for (GridCell cell : cells.values()) {
            if (!cell.text().contains("%")
                    && (largest == null || Math.abs(table.grid.number(cell)) > Math.abs(table.grid.number(largest)))) {
                largest = cell;
            }
        }
        if (largest != null
                && (Math.abs(table.grid.number(largest)) > LARGEST_BARE_RATE) == (assumed == RateUnits.FRACTION)) {
            throw table.grid.fault(
                    largest,
                    Fault.quote(largest.text())
                            + (assumed == RateUnits.FRACTION
                                    ? " looks like a percentage; set units: percent, or units: fraction if it is not"
                                    : " is the largest rate and looks like a fraction, though the file is laid out for"
                                            + " others; set units: fraction, or units: " + Words.key(assumed)));
        }
    }

    /** As fractions, by term in years. */
    NavigableMap<Double, Double> rates(RateUnits units) {
        NavigableMap<Double, Double> rates = new TreeMap<>();
        cells.forEach((term, cell) -> {
            // In decimal, so that 4.1 in percent is the same number as 4.1% and 0.041.
            double rate = BigDecimal.valueOf(table.grid.number(cell))
                    .divide(BigDecimal.valueOf(cell.text().contains("%") ? 1 : units.inOne))
                    .doubleValue();
            if (rate < CurveQuotes.LOWEST_RATE || rate > CurveQuotes.HIGHEST_RATE) {
                throw table.grid.fault(
                        cell,
                        Fault.quote(cell.text()) + " would be " + Words.percent(rate) + ", and a rate must be from "
                                + Words.percent(CurveQuotes.LOWEST_RATE) + " to "
                                + Words.percent(CurveQuotes.HIGHEST_RATE)
                                + "; correct it, or set units");
            }
            rates.put(term, rate);
        });
        return rates;
    }
}

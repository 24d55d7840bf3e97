package org.ballast.engine.liability.office;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.Reinvestment;
import org.ballast.engine.numeric.ColumnReader;
import org.ballast.engine.numeric.Polynomials;

/** An {@link OfficeYear} and the economy of that year, seen one scenario at a time. */
@SuppressWarnings("EnumOrdinal") // an array is read faster than a map, and this is the innermost step
final class SweptYear {
    /** A scenario's figures are seven of the office's, each asset's growth, each asset's yield, then the coefficients. */
    private static final int FIRST_GROWTH = 7;

    private final ColumnReader columns;
    private final int assets;
    /** Where the coefficients of each {@link ReservePart} start, and where the last end. */
    private final int[] starts = new int[ReservePart.values().length + 1];

    private double[] figures = new double[0];

    SweptYear(OfficeYear year, ScenarioBlock block, int t, Reinvestment reinvestment) {
        assets = block.assets();
        List<double[]> rows = new ArrayList<>(List.of(
                year.netCashFlow(),
                year.sumsAssured(),
                year.realistic(),
                year.realisticIncrease(),
                year.deflator(),
                block.prices(t),
                reinvestment.growth(block, t, new double[block.size()])));
        Collections.addAll(rows, block.growth(t));
        Collections.addAll(rows, block.yields(t));
        for (ReservePart part : ReservePart.values()) {
            starts[part.ordinal()] = rows.size();
            Collections.addAll(rows, year.coefficients(part));
        }
        starts[starts.length - 1] = rows.size();
        columns = new ColumnReader(rows);
    }

    void turnTo(int scenario) {
        figures = columns.of(scenario);
    }

    double netCashFlow() {
        return figures[0];
    }

    double sumsAssured() {
        return figures[1];
    }

    double realistic() {
        return figures[2];
    }

    double realisticIncrease() {
        return figures[3];
    }

    double deflator() {
        return figures[4];
    }

    double prices() {
        return figures[5];
    }

    /** The growth of dividends already paid. */
    double reinvestment() {
        return figures[6];
    }

    /** Every figure of the scenario, among them each asset's growth and yield. */
    double[] figures() {
        return figures;
    }

    int firstGrowth() {
        return FIRST_GROWTH;
    }

    int firstYield() {
        return FIRST_GROWTH + assets;
    }

    /** A floor under every mix's yield. */
    double leastYield() {
        double least = Double.POSITIVE_INFINITY;
        for (int a = 0; a < assets; a++) {
            least = Math.min(least, figures[firstYield() + a]);
        }
        return least;
    }

    /** How many coefficients a part of the reserve has. */
    int terms(ReservePart part) {
        return starts[part.ordinal() + 1] - starts[part.ordinal()];
    }

    double atCap(ReservePart part) {
        return figures[starts[part.ordinal()]];
    }

    /** A part of the reserve, at rates that are so far below their cap. */
    void reserve(double[] out, ReservePart part, double[] belowCap) {
        Polynomials.one(out, figures, starts[part.ordinal()], terms(part), belowCap);
    }
}

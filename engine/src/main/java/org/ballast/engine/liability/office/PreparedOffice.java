package org.ballast.engine.liability.office;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.PreparedLiabilities;
import org.ballast.engine.numeric.VectorOps;

/** Works out every {@link OfficeYear} of a block, after which a mix costs the same whatever the number of policies. */
final class PreparedOffice {
    private final LifeOffice office;
    private final ScenarioBlock block;
    private final OfficeYear[] years;
    /** For each tranche, prices when it was written. */
    private final double[][] sizes;

    PreparedOffice(LifeOffice office, ScenarioBlock block) {
        this.office = office;
        this.block = block;
        sizes = office.tranches.stream()
                .map(tranche -> block.prices(Math.min(tranche.start(), block.steps())))
                .toArray(double[][]::new);
        years = new OfficeYear[block.steps() + 1];
        RealisticReserve realistic = new RealisticReserve(office, block);
        for (int t = 0; t < years.length; t++) {
            years[t] = year(t, realistic);
        }
    }

    private OfficeYear year(int t, RealisticReserve realistic) {
        double[] due = fixed(t, true, book -> book.fixedDue);
        VectorOps.add(due, linked(t, true, book -> book.linkedDue), block.prices(t));
        double[] netCashFlow = fixed(t, false, book -> book.premiums);
        VectorOps.add(netCashFlow, -linked(t, false, book -> book.linkedExpenses), block.prices(t));
        VectorOps.add(netCashFlow, -1, due);

        double[] reserve = new double[block.size()];
        double[] meanTerm = new double[block.size()];
        realistic.value(t, reserve, meanTerm);
        double[] increase = new double[block.size()];
        VectorOps.combine(
                increase, 1, reserve, -1, t == 0 ? reserve : years[t - 1].rows()[OfficeYear.REALISTIC]);
        double[] deflator = new double[block.size()];
        VectorOps.reciprocal(deflator, block.prices(t), 0);

        double[] leastYields =
                Arrays.stream(block.yields(t)).mapToDouble(VectorOps::least).toArray();
        double lowestRate = office.settings.statutory().reliableYield() * VectorOps.least(leastYields);
        Map<ReservePart, double[][]> reserves = new EnumMap<>(ReservePart.class);
        for (ReservePart part : ReservePart.values()) {
            reserves.put(part, coefficients(t, part, lowestRate));
        }
        gatherConstants(reserves, due);
        double[] sumsAssured = fixed(t, true, book -> book.sumsAssured);
        double[] reinvestment = office.settings.dividends().reinvestment().growth(block, t, new double[block.size()]);
        return OfficeYear.of(
                t,
                List.of(netCashFlow, sumsAssured, reserve, increase, block.prices(t), deflator, reinvestment),
                reserves,
                meanTerm,
                leastYields);
    }

    private static void gatherConstants(Map<ReservePart, double[][]> reserves, double[] due) {
        double[][] level = requireNonNull(reserves.get(ReservePart.LEVEL_ANNUITIES));
        for (double[][] part : List.of(level, requireNonNull(reserves.get(ReservePart.INDEX_LINKED)))) {
            if (part.length > 0) {
                VectorOps.add(due, 1, part[0]);
                Arrays.fill(part[0], 0);
            }
        }
        double[][] rest = Arrays.copyOf(level, Math.max(level.length, 1));
        rest[0] = due;
        reserves.put(ReservePart.LEVEL_ANNUITIES, rest);
    }

    private double[][] coefficients(int t, ReservePart part, double lowestRate) {
        Map<CohortTotals, double[][]> curves = new HashMap<>();
        int count = 0;
        for (Tranche tranche : office.tranches) {
            count = Math.max(
                    count, curves.computeIfAbsent(tranche.book(), book -> office.curve(book, part, lowestRate)).length);
        }
        double[][] rows = new double[count][];
        Arrays.setAll(rows, power -> {
            Function<CohortTotals, double[]> column = book -> {
                double[][] curve = requireNonNull(curves.get(book));
                return power < curve.length ? curve[power] : new double[0];
            };
            if (part != ReservePart.INDEX_LINKED) {
                return fixed(t, true, column);
            }
            double[] row = new double[block.size()];
            VectorOps.affine(row, linked(t, true, column), block.prices(t), 0);
            return row;
        });
        return rows;
    }

    /** A column of fixed amounts, added over the tranches; a valuation leaves out those being written that day. */
    private double[] fixed(int t, boolean valuation, Function<CohortTotals, double[]> column) {
        double[] row = new double[block.size()];
        VectorOps.blend(row, amounts(t, valuation, column), sizes);
        return row;
    }

    /** The same for linked amounts, in today's money. */
    private double linked(int t, boolean valuation, Function<CohortTotals, double[]> column) {
        double total = 0;
        for (double amount : amounts(t, valuation, column)) {
            total += amount;
        }
        return total;
    }

    private double[] amounts(int t, boolean valuation, Function<CohortTotals, double[]> column) {
        double[] amounts = new double[sizes.length];
        for (int i = 0; i < amounts.length; i++) {
            Tranche tranche = office.tranches.get(i);
            amounts[i] = valuation && t < tranche.valuedFrom() ? 0 : tranche.at(column.apply(tranche.book()), t);
        }
        return amounts;
    }

    PreparedLiabilities liabilities() {
        List<double[][]> held = Arrays.stream(years).map(OfficeYear::rows).toList();
        PreparedLiabilities prepared = new PreparedLiabilities(
                held.stream().mapToInt(rows -> rows.length).sum(),
                held,
                (fund, rows, ledger) -> new OfficeProjection(office, years, fund, rows, ledger));
        // Winding up makes the payout jump, which a derivative would not see.
        return office.windsUp()
                ? prepared
                : prepared.withAdjoint((fund, margin, rows) -> new OfficeAdjoint(office, years, fund, margin, rows));
    }
}

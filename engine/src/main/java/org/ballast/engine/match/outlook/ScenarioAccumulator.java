package org.ballast.engine.match.outlook;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.ballast.engine.Figure;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.LiabilityModel;
import org.ballast.engine.liability.Projection;
import org.ballast.engine.match.flow.Payment;
import org.ballast.engine.match.outlook.Outlook.Reinvestment;
import org.ballast.engine.measure.MatchProducts;
import org.ballast.engine.numeric.Elementary;
import org.ballast.engine.numeric.VectorOps;

/**
 * Accumulates the pieces along each scenario. Scenarios are known at whole years, so for a date between two of them the
 * logarithm of each series is interpolated.
 */
record ScenarioAccumulator(Pieces pieces, Reinvestment reinvestment, int asset) implements LiabilityModel {
    /** The figures of a scenario are each piece's accumulation, ln Q by date from 0, and the mean force of interest. */
    static int figures(Pieces pieces) {
        return pieces.count() + pieces.dates() + 2;
    }

    @Override
    public Figure.Group basis(ScenarioBlock opening) {
        return Figure.Group.EMPTY;
    }

    @Override
    public Projection prepare(ScenarioBlock block) {
        return new MatchProducts.Source(block, this::figures);
    }

    private List<double[]> figures(ScenarioBlock block) {
        int last = pieces.dates();
        double[][] logPrices = onDates(year -> log(block.prices(year), 0));
        double[][] logGrowth = new double[last + 1][block.size()];
        double[] meanForce = new double[block.size()];
        if (reinvestment == Reinvestment.DEPOSIT) {
            double[][] fund = logFund(block);
            for (int date = 1; date <= last; date++) {
                VectorOps.combine(logGrowth[date], 1, fund[last], -1, fund[date]);
            }
            VectorOps.add(meanForce, 1 / pieces.timeline().time(last), fund[last]);
        } else {
            double[][] forces = onDates(year -> log(block.yields(year, asset), 1));
            for (int date = 1; date <= last; date++) {
                VectorOps.add(logGrowth[date], last - date, forces[date]);
                VectorOps.add(meanForce, 1.0 / last, forces[date]);
            }
        }

        List<double[]> figures = new ArrayList<>();
        for (int piece = 0; piece < pieces.count(); piece++) {
            figures.add(accumulated(pieces.payments(piece), logPrices, logGrowth));
        }
        figures.addAll(List.of(logPrices));
        figures.add(meanForce);
        return figures;
    }

    private static double[] accumulated(List<Payment> payments, double[][] logPrices, double[][] logGrowth) {
        int size = logPrices[0].length;
        double[] total = new double[size];
        double[] exponent = new double[size];
        double[] factor = new double[size];
        double[] scratch = new double[size];
        for (Payment payment : payments) {
            double share = payment.share();
            VectorOps.combine(exponent, 1 - share, logPrices[payment.linkedUntil()], share, logPrices[payment.date()]);
            VectorOps.add(exponent, 1, logGrowth[payment.date()]);
            Elementary.exp(factor, exponent, scratch);
            VectorOps.add(total, payment.amount(), factor);
        }
        return total;
    }

    /** The logarithm of what 1 in the asset has grown to, by date. */
    private double[][] logFund(ScenarioBlock block) {
        double[][] byYear = new double[pieces.dates() + 1][block.size()];
        for (int year = 1; year < byYear.length; year++) {
            VectorOps.combine(byYear[year], 1, byYear[year - 1], 1, log(block.growth(year, asset), 0));
        }
        return onDates(year -> byYear[year]);
    }

    private double[][] onDates(IntFunction<double[]> atYear) {
        double part = pieces.timeline().firstFlowAt();
        double[] before = atYear.apply(0);
        double[][] rows = new double[pieces.dates() + 1][before.length];
        rows[0] = before;
        for (int date = 1; date < rows.length; date++) {
            double[] after = atYear.apply(date);
            VectorOps.combine(rows[date], 1 - part, before, part, after);
            before = after;
        }
        return rows;
    }

    /** {@code ln(x + offset)}. */
    private static double[] log(double[] x, double offset) {
        double[] shifted = new double[x.length];
        double[] logs = new double[x.length];
        VectorOps.affine(shifted, 1, x, offset);
        Elementary.log(logs, shifted, new double[x.length]);
        return logs;
    }
}

package org.ballast.engine.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.ballast.engine.Quantity;
import org.ballast.engine.Words;
import org.ballast.engine.liability.Account;
import org.ballast.engine.liability.Ledger;
import org.ballast.engine.liability.Outcomes;
import org.ballast.engine.liability.Projection;
import org.ballast.engine.liability.Spreads;
import org.ballast.engine.numeric.Distribution;
import org.ballast.engine.numeric.Histogram;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;
import org.ballast.engine.strategy.Strategy;
import org.jspecify.annotations.Nullable;

/** How each of a strategy's accounts spreads across the scenarios in each year, and its payout at the end. */
public final class Cashflows implements Observer, Spreads {
    /** Percentiles of large samples are within 0.8% of themselves. */
    private static final int BITS = 7;

    /** One figure in one year, over the scenarios that have it. */
    public record Line(String figure, double year, double mean, Distribution distribution) {}

    private final Strategy strategy;
    /** The payouts, the accounts that {@link Account} names, and then the model's others. */
    private final List<String> figures = new ArrayList<>(List.of("nominal_payout", "real_payout"));

    private final Set<String> fine = new HashSet<>();
    private final int steps;
    private final int stepsPerYear;
    /** By figure and then by year, which is also the order of their keys. */
    private final @Nullable Cell[] cells;

    Cashflows(Strategy strategy, Scoring scoring) {
        this.strategy = strategy;
        Arrays.stream(Account.values()).map(Words::key).forEach(figures::add);
        scoring.tabulated().stream().map(Words::key).forEach(fine::add);
        scoring.accounts().forEach((account, isTabulated) -> {
            if (!figures.contains(account)) {
                figures.add(account);
            }
            if (isTabulated) {
                fine.add(account);
            }
        });
        steps = scoring.sampling().steps();
        stepsPerYear = scoring.sampling().stepsPerYear();
        cells = new Cell[figures.size() * (steps + 1)];
    }

    @Override
    public void observe(Projection projection, Workspace rows) {
        rows.reset();
        Ledger.Full ledger =
                (account, time, values) -> cell(key(account.key(), time)).add(values);
        Outcomes outcomes = projection.project(strategy, rows, ledger);
        double[] real = rows.row();
        VectorOps.divide(real, outcomes.payout(), projection.scenarios().prices(steps));
        cell(key("nominal_payout", steps)).add(outcomes.payout());
        cell(key("real_payout", steps)).add(real);
    }

    private int key(String figure, int time) {
        int place = figures.indexOf(figure);
        if (place < 0) {
            throw new IllegalArgumentException("the liabilities record " + figure + "; list it among their accounts");
        }
        return place * (steps + 1) + time;
    }

    private Cell cell(int key) {
        Cell cell = cells[key];
        if (cell == null) {
            cell = new Cell(fine.contains(figures.get(key / (steps + 1))) ? TailCriterion.BITS : BITS);
            cells[key] = cell;
        }
        return cell;
    }

    private int[] keysUsed() {
        return IntStream.range(0, cells.length)
                .filter(key -> cells[key] != null)
                .toArray();
    }

    @Override
    public void write(DoubleConsumer out) {
        int[] keys = keysUsed();
        out.accept(keys.length);
        for (int key : keys) {
            out.accept(key);
            out.accept(cell(key).sum);
            cell(key).histogram.write(out);
        }
    }

    @Override
    public void absorb(DoubleSupplier in) {
        for (int left = (int) in.getAsDouble(); left > 0; left--) {
            Cell cell = cell((int) in.getAsDouble());
            cell.sum += in.getAsDouble();
            cell.histogram.absorb(in);
        }
    }

    @Override
    public Distribution of(Account account, int time) {
        return of(account.quantity(), time);
    }

    @Override
    public double mean(Account account, int time) {
        return mean(account.quantity(), time);
    }

    @Override
    public Distribution of(Quantity account, int time) {
        return cell(key(account.key(), time)).histogram.distribution();
    }

    @Override
    public double mean(Quantity account, int time) {
        return cell(key(account.key(), time)).sum / (double) of(account, time).count();
    }

    public List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        for (int key : keysUsed()) {
            Cell cell = cell(key);
            Distribution distribution = cell.histogram.distribution();
            if (distribution.count() > 0) {
                lines.add(new Line(
                        figures.get(key / (steps + 1)),
                        (double) (key % (steps + 1)) / stepsPerYear,
                        cell.sum / distribution.count(),
                        distribution));
            }
        }
        return lines;
    }

    private static final class Cell {
        final Histogram histogram;
        double sum;

        Cell(int bits) {
            histogram = new Histogram(bits);
        }

        void add(double[] values) {
            sum += histogram.add(values);
        }
    }
}

package org.ballast.engine.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ballast.engine.Words;
import org.ballast.engine.liability.Account;
import org.ballast.engine.liability.Outcomes;
import org.ballast.engine.liability.Projection;
import org.ballast.engine.liability.Spreads;
import org.ballast.engine.numeric.Distribution;
import org.ballast.engine.numeric.Histogram;
import org.ballast.engine.numeric.Lanes;
import org.ballast.engine.numeric.Workspace;
import org.ballast.engine.strategy.Strategy;

/** How each of a strategy's accounts spreads across the scenarios in each year, and its payout at the end. */
public final class Cashflows implements Observer, Spreads {
    /** Percentiles of large samples are within 0.8% of themselves. */
    private static final int BITS = 7;

    private static final List<String> FIGURES = Stream.concat(
                    Stream.of("nominal_payout", "real_payout"),
                    Arrays.stream(Account.values()).map(Words::key))
            .toList();

    /** One figure in one year, over the scenarios that have it. */
    public record Line(String figure, double year, double mean, Distribution distribution) {}

    private final Strategy strategy;
    private final Set<String> fine;
    private final int steps;
    private final int stepsPerYear;
    private final Map<Account, Integer> firstKeys = new EnumMap<>(Account.class);
    /** Keyed so that they sort by figure and then by year. */
    private final Map<Integer, Cell> cells = new TreeMap<>();

    Cashflows(Strategy strategy, Scoring scoring) {
        this.strategy = strategy;
        fine = scoring.tabulated().stream().map(Words::key).collect(Collectors.toSet());
        steps = scoring.sampling().steps();
        stepsPerYear = scoring.sampling().stepsPerYear();
    }

    @Override
    public void observe(Projection projection, Workspace rows) {
        rows.reset();
        Outcomes outcomes = projection.project(
                strategy,
                rows,
                (account, time, values) -> cell(firstKeys.computeIfAbsent(account, first -> key(Words.key(first), 0))
                                + time)
                        .add(values));
        double[] real = rows.row();
        Lanes.divide(real, outcomes.payout(), projection.scenarios().prices(steps));
        cell(key("nominal_payout", steps)).add(outcomes.payout());
        cell(key("real_payout", steps)).add(real);
    }

    private int key(String figure, int time) {
        return FIGURES.indexOf(figure) * (steps + 1) + time;
    }

    private Cell cell(int key) {
        return cells.computeIfAbsent(
                key, unused -> new Cell(fine.contains(FIGURES.get(key / (steps + 1))) ? Tail.BITS : BITS));
    }

    @Override
    public void write(DoubleConsumer out) {
        out.accept(cells.size());
        cells.forEach((key, cell) -> {
            out.accept(key);
            out.accept(cell.sum);
            cell.histogram.write(out);
        });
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
        return cell(key(Words.key(account), time)).histogram.distribution();
    }

    @Override
    public double mean(Account account, int time) {
        return cell(key(Words.key(account), time)).sum
                / (double) of(account, time).count();
    }

    public List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        cells.forEach((key, cell) -> {
            Distribution distribution = cell.histogram.distribution();
            if (distribution.count() > 0) {
                lines.add(new Line(
                        FIGURES.get(key / (steps + 1)),
                        (double) (key % (steps + 1)) / stepsPerYear,
                        cell.sum / distribution.count(),
                        distribution));
            }
        });
        return lines;
    }

    private static final class Cell {
        final Histogram histogram;
        double sum;

        Cell(int bits) {
            histogram = new Histogram(bits);
        }

        void add(double[] values) {
            histogram.add(values);
            double total = 0;
            for (double value : values) {
                total += Double.isNaN(value) ? 0 : value;
            }
            sum += total;
        }
    }
}

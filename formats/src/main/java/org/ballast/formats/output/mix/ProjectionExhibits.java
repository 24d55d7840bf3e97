package org.ballast.formats.output.mix;

import static org.ballast.formats.output.exhibit.Exhibit.row;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.engine.Quantity;
import org.ballast.engine.measure.Cashflows;
import org.ballast.engine.numeric.Distribution;
import org.ballast.formats.output.exhibit.Cell;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Chart;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.output.exhibit.Picture;

/** How one optimum fares across the scenarios: its payout, and its accounts year by year. */
final class ProjectionExhibits {
    static final List<Integer> PERCENTILES = List.of(1, 5, 25, 50, 75, 95, 99);

    /** The account that is 1 from the first ruin on. */
    static final String RUINED = "ruined";

    private static final int BINS = 24;
    private static final int SLICES = 1000;

    private final ObjectiveResult objective;
    private final Map<String, List<Cashflows.Line>> byAccount = new HashMap<>();

    ProjectionExhibits(ObjectiveResult objective, List<Cashflows.Line> lines) {
        this.objective = objective;
        lines.forEach(line -> byAccount
                .computeIfAbsent(line.figure(), unused -> new ArrayList<>())
                .add(line));
    }

    private List<Cashflows.Line> years(String account) {
        return byAccount.getOrDefault(account, List.of());
    }

    private Distribution payout() {
        return years(objective.terms() + "_payout").get(0).distribution();
    }

    List<Cell> payoutRow() {
        // A percentile is known less well than the mean, so it gets no more digits.
        double error = objective.payout(objective.score()).mean().standardError();
        List<Cell> cells = new ArrayList<>(List.of(Cell.of(objective.terms())));
        PERCENTILES.forEach(level -> cells.add(CellFormats.money(payout().quantile(level / 100.0), 2 * error)));
        return row(objective.name(), cells);
    }

    List<Picture> pictures(SearchOutcome outcome) {
        return Stream.concat(
                        outcome.model().fans(outcome.result().accounts()).stream()
                                .map(fan -> fan(fan, outcome)),
                        Stream.of(ruinByYear(), distribution(outcome)))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Picture> distribution(SearchOutcome outcome) {
        Distribution payout = payout();
        double low = payout.quantile(0.01);
        double high = payout.quantile(0.99);
        if (!(high - low > 1e-9 * Math.abs(high))) {
            return Optional.empty();
        }
        double width = (high - low) / BINS;
        List<double[]> bars = IntStream.range(0, BINS)
                .mapToObj(bin -> new double[] {low + (bin + 0.5) * width, 0})
                .toList();
        // By quantiles, since counting the distribution's own narrow bins into these would leave a false ripple.
        for (int slice = 0; slice < SLICES; slice++) {
            double value = payout.quantile((slice + 0.5) / SLICES);
            if (value >= low && value <= high) {
                bars.get(Math.min((int) ((value - low) / width), BINS - 1))[1] += 1.0 / SLICES;
            }
        }
        return Optional.of(new Chart(
                "Distribution of the " + outcome.model().payoutName(),
                "The lowest and highest 1% of scenarios are off the scale.",
                Chart.Axis.money(
                        Phrases.capital(outcome.payout(objective.settings().terms()))),
                new Chart.Axis("Share of scenarios", Chart.Unit.PERCENT),
                List.of(new Chart.Series("Scenarios", Chart.Mark.BARS, bars))));
    }

    private Optional<Picture> ruinByYear() {
        List<Cashflows.Line> years = years(RUINED);
        return years.size() < 2 || years.get(years.size() - 1).mean() == 0
                ? Optional.empty()
                : Optional.of(new Chart(
                        "Ruin by year",
                        "The share of scenarios ruined at or before each date.",
                        Chart.Axis.YEARS_FROM_NOW,
                        Chart.Axis.RUIN,
                        List.of(means("Ruined by then", years))));
    }

    private Optional<Picture> fan(AccountFan fan, SearchOutcome outcome) {
        List<Cashflows.Line> all = years(fan.account());
        int shown = all.size() - (fan.showsLastYear() ? 0 : 1);
        if (shown < 2) {
            return Optional.empty();
        }
        List<Cashflows.Line> years = all.subList(0, shown);
        // An event that is certain throughout, or never happens, needs no picture.
        if (years.stream().allMatch(line -> line.mean() == 1) || years.stream().allMatch(line -> line.mean() == 0)) {
            return Optional.empty();
        }
        Quantity account = outcome.result().account(fan.account());
        Chart.Axis axis = Chart.Axis.of(account.label(), account.unit());
        if (account.unit() == Quantity.Unit.PROBABILITY) {
            return Optional.of(new Chart(
                    account.label(),
                    fan.note(),
                    Chart.Axis.YEARS_FROM_NOW,
                    axis,
                    List.of(means(account.label(), years))));
        }
        String name = "Median, with the middle 50% and 90% of scenarios";
        List<Chart.Series> series = new ArrayList<>(List.of(
                Chart.Series.of(name, Chart.Mark.BAND, years, Cashflows.Line::year, quantile(0.05), quantile(0.95)),
                Chart.Series.of(name, Chart.Mark.BAND, years, Cashflows.Line::year, quantile(0.25), quantile(0.75)),
                Chart.Series.of(name, Chart.Mark.LINE, years, Cashflows.Line::year, quantile(0.5))));
        fan.beside()
                .ifPresent(other ->
                        series.add(means(outcome.result().account(other).label(), years(other))));
        return Optional.of(new Chart(account.label(), fan.note(), Chart.Axis.YEARS_FROM_NOW, axis, series));
    }

    private static Chart.Series means(String name, List<Cashflows.Line> years) {
        return Chart.Series.of(name, Chart.Mark.LINE, years, Cashflows.Line::year, Cashflows.Line::mean);
    }

    private static ToDoubleFunction<Cashflows.Line> quantile(double level) {
        return line -> line.distribution().quantile(level);
    }
}

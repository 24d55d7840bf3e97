package org.ballast.formats.output.mix;

import static org.ballast.formats.output.exhibit.Exhibit.row;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    private static final int BINS = 24;
    private static final int SLICES = 1000;

    private final ObjectiveResult aim;
    private final Map<String, List<Cashflows.Line>> figures = new HashMap<>();

    ProjectionExhibits(ObjectiveResult aim, List<Cashflows.Line> lines) {
        this.aim = aim;
        lines.forEach(line -> figures.computeIfAbsent(line.figure(), unused -> new ArrayList<>())
                .add(line));
    }

    private List<Cashflows.Line> years(String figure) {
        return figures.getOrDefault(figure, List.of());
    }

    private Distribution payout() {
        return years(aim.terms() + "_payout").get(0).distribution();
    }

    List<Cell> payoutRow() {
        // A percentile is known less well than the mean, so it gets no more digits.
        double error = CellFormats.number(aim.optimum().path(aim.terms()), "mean_se");
        List<Cell> cells = new ArrayList<>(List.of(Cell.of(aim.terms())));
        PERCENTILES.forEach(level -> cells.add(CellFormats.amount(payout().quantile(level / 100.0), 2 * error)));
        return row(aim.name(), cells);
    }

    List<Picture> pictures(SearchOutcome outcome) {
        String survivors = outcome.liabilities().path("on_ruin").asText().equals("wind_up")
                ? " An office that has been wound up is left out."
                : "";

        boolean office = outcome.model().equals("life_office");
        return Stream.of(
                        distribution(),
                        ruinByYear(),
                        fan("assets", "Assets", survivors),
                        fan("liabilities", "Liabilities", ""),
                        fan("statutory", office ? "Statutory reserve" : "Reserve", survivors),
                        fan("realistic", "Realistic reserve", survivors),
                        fan(
                                "dividend",
                                "Dividend",
                                "A negative dividend is capital put in. The last year, which pays out all that is left, is not shown."),
                        fan(
                                "published_free_asset_ratio",
                                "Free asset ratio",
                                "Assets less the statutory reserve, over assets, after the dividend." + survivors))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Picture> distribution() {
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
                "Distribution of the payout",
                "The lowest and highest 1% of scenarios are off the scale.",
                Chart.Axis.money(Phrases.title(aim.terms()) + " payout"),
                new Chart.Axis("Share of scenarios", Chart.Unit.PERCENT),
                List.of(new Chart.Series("Scenarios", Chart.Mark.BARS, bars))));
    }

    private Optional<Picture> ruinByYear() {
        List<Cashflows.Line> years = years("ruined");
        return years.size() < 2 || years.get(years.size() - 1).mean() == 0
                ? Optional.empty()
                : Optional.of(new Chart(
                        "Ruin by year",
                        "The share of scenarios ruined at or before each date.",
                        Chart.Axis.YEARS_FROM_NOW,
                        Chart.Axis.RUIN,
                        List.of(means("Ruined by then", years))));
    }

    private Optional<Picture> fan(String figure, String title, String note) {
        List<Cashflows.Line> years = years(figure);
        if (figure.equals("dividend") && !years.isEmpty()) {
            years = years.subList(0, years.size() - 1);
        }
        if (years.size() < 2) {
            return Optional.empty();
        }
        List<Chart.Series> series = new ArrayList<>(List.of(
                quantiles(Chart.Mark.BAND, years, 0.05, 0.95),
                quantiles(Chart.Mark.BAND, years, 0.25, 0.75),
                quantiles(Chart.Mark.LINE, years, 0.5)));
        if (figure.equals("assets") && figures.containsKey("target_fund")) {
            series.add(means("Target fund", years("target_fund")));
        }
        Chart.Axis axis =
                figure.endsWith("ratio") ? new Chart.Axis(title, Chart.Unit.PERCENT) : Chart.Axis.money(title);
        return Optional.of(new Chart(title, note.strip(), Chart.Axis.YEARS_FROM_NOW, axis, series));
    }

    private static Chart.Series means(String name, List<Cashflows.Line> years) {
        return new Chart.Series(
                name,
                Chart.Mark.LINE,
                years.stream()
                        .map(line -> new double[] {line.year(), line.mean()})
                        .toList());
    }

    private static Chart.Series quantiles(Chart.Mark mark, List<Cashflows.Line> years, double... levels) {
        List<double[]> points = new ArrayList<>();
        for (Cashflows.Line line : years) {
            double[] point = new double[1 + levels.length];
            point[0] = line.year();
            for (int i = 0; i < levels.length; i++) {
                point[1 + i] = line.distribution().quantile(levels[i]);
            }
            points.add(point);
        }
        return new Chart.Series("Median, with the middle 50% and 90% of scenarios", mark, points);
    }
}

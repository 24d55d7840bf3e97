package org.ballast.formats.output;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ballast.engine.measure.Estimate;
import org.ballast.formats.output.SheetChart.Stroke;
import org.ballast.formats.output.exhibit.CategoryBars;
import org.ballast.formats.output.exhibit.Chart;
import org.ballast.formats.output.exhibit.MixBars;
import org.ballast.formats.output.exhibit.MixCloud;
import org.ballast.formats.output.exhibit.Money;
import org.ballast.formats.output.exhibit.Picture;
import org.ballast.formats.output.result.MixDocument;
import org.ballast.formats.output.result.PortfolioEntry;
import org.ballast.formats.output.result.ResultDocument;
import org.ballast.formats.output.result.ScoreEntry;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes the numbers behind the report's pictures on a sheet, one below another, and makes charts that read them. */
final class ChartData {

    private final ColumnWriter block;
    private final @Nullable ColumnWriter everyMix;
    private final ResultDocument result;
    private final Money money;

    /** The numbers on each axis of the current picture. */
    private final Map<Chart.Axis, DoubleSummaryStatistics> spans = new HashMap<>();

    /** The mixes can be many, so each of their figures is written once, for all the charts that show it. */
    private final Map<String, String> figureRanges = new HashMap<>();

    private final Map<String, double[]> figures = new HashMap<>();

    /** The second sheet is needed only for a {@link MixCloud}. */
    ChartData(Worksheet sheet, @Nullable Worksheet everyMix, ResultDocument result) {
        block = new ColumnWriter(sheet);
        this.everyMix = everyMix == null ? null : new ColumnWriter(everyMix);
        this.result = result;
        money = result.labels().money();
    }

    /** The caption tells apart pictures that have one title. */
    SheetChart add(Picture picture, String caption) {
        block.begin(caption);
        spans.clear();
        if (picture instanceof CategoryBars rows) {
            return categories(rows);
        }
        return picture instanceof Chart plain
                ? chart(plain)
                : picture instanceof MixBars bars ? bars(bars) : cloud((MixCloud) picture, (MixDocument) result);
    }

    private SheetChart chart(Chart chart) {
        List<Chart.Series> drawn =
                chart.series().stream().filter(each -> !each.points().isEmpty()).toList();
        List<String> names = drawn.stream().map(Chart.Series::name).distinct().toList();
        List<SheetChart.Series> series = new ArrayList<>();
        double[] lastXs = {};
        String xs = "";
        // Bars stand on categories, which every series must share.
        boolean columns = drawn.stream().anyMatch(each -> each.mark() == Chart.Mark.BARS)
                && drawn.stream().allMatch(each -> Arrays.equals(coordinate(each, 0), coordinate(drawn.get(0), 0)));
        for (Chart.Series each : drawn) {
            if (!Arrays.equals(coordinate(each, 0), lastXs)) {
                lastXs = coordinate(each, 0);
                xs = numbers(money.title(chart.x()), lastXs, chart.x());
            }
            String colour = Palette.STANDARD.series(names.indexOf(each.name()));
            Stroke stroke = switch (each.mark()) {
                case LINE, STEPS -> Stroke.LINE;
                case DOTS -> Stroke.DOTS;
                case BARS -> columns ? Stroke.BARS : Stroke.DOTS;
                case BAND -> Stroke.EDGE;
            };
            List<String> headings = each.mark() == Chart.Mark.BAND
                    ? List.of("Lower edge: " + each.name(), "Upper edge: " + each.name())
                    : List.of(each.name());
            for (int k = 0; k < headings.size(); k++) {
                String heading = headings.get(k);
                series.add(new SheetChart.Series(
                        heading, stroke, colour, xs, numbers(heading, coordinate(each, k + 1), chart.y())));
            }
        }
        return new SheetChart(
                chart.title(),
                columns ? SheetChart.Layout.COLUMNS : SheetChart.Layout.SCATTER,
                axis(chart.x(), columns),
                axis(chart.y(), false),
                series);
    }

    /** A step is two points: one at the old level, and one at the new. */
    private static double[] coordinate(Chart.Series series, int k) {
        List<double[]> points = series.points();
        return series.mark() == Chart.Mark.STEPS
                ? IntStream.range(0, 2 * points.size() - 1)
                        .mapToDouble(i -> points.get(k == 0 ? (i + 1) / 2 : i / 2)[k])
                        .toArray()
                : points.stream().mapToDouble(point -> point[k]).toArray();
    }

    private SheetChart bars(MixBars bars) {
        Chart.Axis weight = new Chart.Axis("Share of the fund", Chart.Unit.PERCENT);
        String labels = block.texts(
                bars.across(),
                bars.bars().stream()
                        .map(bar -> bar.label()
                                + bar.ruin()
                                        .map(ruin -> " (ruin " + ruin.text() + ")")
                                        .orElse(""))
                        .toList());
        List<SheetChart.Series> series = new ArrayList<>();
        for (int a = 0; a < bars.assets().size(); a++) {
            int asset = a;
            double[] weights = bars.bars().stream()
                    .mapToDouble(bar -> bar.weights().get(asset).value())
                    .toArray();
            String name = bars.assets().get(a);
            series.add(new SheetChart.Series(
                    name, Stroke.BARS, Palette.STANDARD.asset(a), labels, numbers(name, weights, weight)));
        }
        return new SheetChart(
                bars.title(),
                bars.upright() ? SheetChart.Layout.STACKED_COLUMNS : SheetChart.Layout.STACKED_ROWS,
                new SheetChart.Axis(bars.across(), "General"),
                new SheetChart.Axis(weight.label(), "0%"),
                series);
    }

    /** A spreadsheet cannot set stacks side by side, so each stack of each category has a row. */
    private SheetChart categories(CategoryBars bars) {
        List<String> stacks = bars.series().stream()
                .map(CategoryBars.Series::stack)
                .distinct()
                .toList();
        String labels = block.texts(
                "",
                bars.categories().stream()
                        .flatMap(category ->
                                stacks.stream().map(stack -> stacks.size() == 1 ? category : category + ", " + stack))
                        .toList());
        // A spreadsheet stacks negative values apart, so a waterfall's fall is drawn upwards from where it ends.
        double[] falls = new double[bars.categories().size()];
        boolean waterfall = bars.series().get(0).name().isEmpty();
        for (CategoryBars.Series each :
                bars.series().subList(1, waterfall ? bars.series().size() : 1)) {
            Arrays.setAll(falls, c -> each.values().get(c) < 0 ? each.values().get(c) : falls[c]);
        }
        List<SheetChart.Series> series = new ArrayList<>();
        for (CategoryBars.Series each : bars.series()) {
            boolean gap = each.name().isEmpty();
            double[] values = new double[falls.length * stacks.size()];
            Arrays.fill(values, Double.NaN);
            for (int c = 0; c < falls.length; c++) {
                double value = each.values().get(c);
                values[c * stacks.size() + stacks.indexOf(each.stack())] =
                        gap ? value + falls[c] : waterfall ? Math.abs(value) : value;
            }
            String name = gap ? "So far" : each.name();
            series.add(new SheetChart.Series(
                    name,
                    Stroke.BARS,
                    gap ? "EEF1F4" : Palette.STANDARD.series(series.size() - (waterfall ? 1 : 0)),
                    labels,
                    numbers(name, values, bars.x())));
        }
        return new SheetChart(
                bars.title(),
                SheetChart.Layout.STACKED_ROWS,
                new SheetChart.Axis("", "General"),
                axis(bars.x(), false),
                series);
    }

    private SheetChart cloud(MixCloud cloud, MixDocument search) {
        List<SheetChart.Series> series = new ArrayList<>();
        double[] risks = figure(search, cloud.risk());
        double[] rewards = figure(search, cloud.reward());
        series.add(new SheetChart.Series(
                "Mixes tried",
                Stroke.SMALL_DOTS,
                "AAB4BE",
                everyMix(cloud.risk(), risks, cloud.x()),
                everyMix(cloud.reward(), rewards, cloud.y())));
        List<Integer> efficient = cloud.risk().endsWith(".sd")
                ? search.efficient().getOrDefault(cloud.risk().replace(".sd", ""), List.of())
                : List.of();
        if (!efficient.isEmpty()) {
            series.add(points(
                    cloud,
                    "Efficient",
                    Stroke.DOTS,
                    Palette.STANDARD.series(0),
                    efficient.stream().mapToDouble(i -> risks[i]).toArray(),
                    efficient.stream().mapToDouble(i -> rewards[i]).toArray()));
        }
        List<SheetChart.Series> marked = new ArrayList<>();
        marked.add(points(
                cloud,
                "Optimum",
                Stroke.DIAMOND,
                Palette.STANDARD.series(1),
                new double[] {risks[cloud.optimum()]},
                new double[] {rewards[cloud.optimum()]}));
        search.held()
                .ifPresent(held -> marked.add(points(
                        cloud,
                        "Now held",
                        Stroke.DIAMOND,
                        Palette.STANDARD.series(2),
                        new double[] {held.figure(cloud.risk()).value()},
                        new double[] {held.figure(cloud.reward()).value()})));
        // LibreOffice draws the first series on top, and Excel the last.
        series.addAll(0, marked);
        series.addAll(marked);
        if (Double.isFinite(cloud.limit())) {
            DoubleSummaryStatistics range =
                    Arrays.stream(rewards).filter(Double::isFinite).summaryStatistics();
            series.add(points(
                    cloud,
                    "Limit",
                    Stroke.DASHED,
                    Palette.STANDARD.series(4),
                    new double[] {cloud.limit(), cloud.limit()},
                    new double[] {range.getMin(), range.getMax()}));
        }
        return new SheetChart(
                cloud.title(), SheetChart.Layout.SCATTER, axis(cloud.x(), false), axis(cloud.y(), false), series);
    }

    private String everyMix(String path, double[] values, Chart.Axis axis) {
        ColumnWriter mixes = requireNonNull(everyMix);
        if (figureRanges.isEmpty()) {
            mixes.begin("Their weights are in portfolios.csv.");
            mixes.numbers(
                    "portfolio",
                    IntStream.range(0, values.length).asDoubleStream().toArray(),
                    Chart.Unit.YEAR);
        }
        widen(axis, values);
        return figureRanges.computeIfAbsent(
                path,
                unused -> mixes.numbers(((MixDocument) result).figure(path).label(), values, axis.unit()));
    }

    /** One of the few figures that a cloud plots, for every portfolio. */
    private double[] figure(MixDocument search, String path) {
        return figures.computeIfAbsent(
                path,
                unused -> search.portfolios().stream()
                        .mapToDouble(each -> figure(each, path).value())
                        .toArray());
    }

    /** Looking a path up would be slow over thousands of portfolios. */
    private static Estimate figure(PortfolioEntry portfolio, String path) {
        ScoreEntry score = portfolio.score();
        return switch (path) {
            case "ruin" -> score.ruin();
            case "annualised_return" -> score.annualisedReturn();
            case "nominal.mean" -> score.nominal().mean();
            case "nominal.sd" -> score.nominal().sd();
            case "real.mean" -> score.real().mean();
            case "real.sd" -> score.real().sd();
            default -> portfolio.figure(path);
        };
    }

    private SheetChart.Series points(
            MixCloud cloud, String name, Stroke stroke, String colour, double[] xs, double[] ys) {
        return new SheetChart.Series(
                name,
                stroke,
                colour,
                numbers(name + ": " + cloud.x().label(), xs, cloud.x()),
                numbers(name + ": " + cloud.y().label(), ys, cloud.y()));
    }

    private String numbers(String heading, double[] values, Chart.Axis axis) {
        widen(axis, values);
        return block.numbers(heading, values, axis.unit());
    }

    private void widen(Chart.Axis axis, double[] values) {
        Arrays.stream(values)
                .filter(Double::isFinite)
                .forEach(spans.computeIfAbsent(axis, unused -> new DoubleSummaryStatistics()));
    }

    /** The spreadsheet chooses round ticks, which need decimals only over a short span. Categories are not round. */
    private SheetChart.Axis axis(Chart.Axis axis, boolean categories) {
        DoubleSummaryStatistics values = spans.getOrDefault(axis, new DoubleSummaryStatistics());
        double span = values.getMax() - values.getMin();
        return new SheetChart.Axis(
                money.title(axis),
                switch (axis.unit()) {
                    case PERCENT -> span >= 0.1 ? "0%" : "0.0#%";
                    case YEAR -> "General";
                    case AMOUNT -> span >= 50 ? "#,##0" : categories ? "0.0##" : "General";
                });
    }
}

package org.ballast.formats.output.mix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ballast.formats.output.exhibit.Chart;
import org.ballast.formats.output.json.RecordJson;
import org.ballast.formats.output.result.PortfolioEntry;

/** The mean-variance frontier, and the mixes projected, from what a {@code min_variance} search adds to a result. */
record FrontierChart(List<Point> frontier) {
    record Point(double returnSd, double expectedReturn) {}

    /** None for any other search. */
    static Optional<Chart> of(SearchOutcome outcome) {
        List<Point> frontier =
                RecordJson.read(outcome.result().search(), FrontierChart.class).frontier();
        if (frontier.isEmpty()) {
            return Optional.empty();
        }
        List<Chart.Series> series = new ArrayList<>();
        for (PortfolioEntry each : outcome.result().portfolios()) {
            series.add(
                    series(outcome.name(each), Chart.Mark.DOTS, List.of(RecordJson.read(each.label(), Point.class))));
        }
        series.add(series("frontier", Chart.Mark.LINE, frontier));
        return Optional.of(new Chart(
                "Mean-variance frontier",
                "For one " + outcome.settings().economy().step().orElse("step")
                        + "'s return, under the study's constraints.",
                new Chart.Axis("Standard deviation of the return", Chart.Unit.PERCENT),
                new Chart.Axis("Expected return", Chart.Unit.PERCENT),
                series));
    }

    private static Chart.Series series(String name, Chart.Mark mark, List<Point> points) {
        return Chart.Series.of(name, mark, points, Point::returnSd, Point::expectedReturn);
    }
}

package org.ballast.formats.output.exhibit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** Bars that lie in rows, one row for each category. */
public record CategoryBars(String title, String note, Chart.Axis x, List<String> categories, List<Series> series)
        implements Picture {
    /** A value for each category. Those that share a stack lie end to end, and one with no name is a gap. */
    public record Series(String name, String stack, List<Double> values) {}

    /** A step of a waterfall. A total starts from zero, and any other step from where the last ended. */
    public record Step(String label, double value, boolean isTotal) {}

    public static CategoryBars waterfall(String title, String note, Chart.Axis x, List<Step> steps) {
        List<Double> starts = new ArrayList<>();
        double reached = 0;
        for (Step step : steps) {
            starts.add(step.isTotal() ? 0 : reached);
            reached = step.value() + (step.isTotal() ? 0 : reached);
        }
        BiFunction<String, Predicate<Step>, Series> part = (name, which) -> new Series(
                name,
                "all",
                steps.stream()
                        .map(step -> which.test(step) ? step.value() : Double.NaN)
                        .toList());
        return new CategoryBars(
                title,
                note,
                x,
                steps.stream().map(Step::label).toList(),
                List.of(
                        new Series("", "all", starts),
                        part.apply("Total", Step::isTotal),
                        part.apply("Adds", step -> !step.isTotal() && step.value() >= 0),
                        part.apply("Takes away", step -> !step.isTotal() && step.value() < 0)));
    }
}

package org.ballast.formats.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.MultivariateSummaryStatistics;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.formats.output.exhibit.Exhibit;
import org.ballast.formats.output.exhibit.Phrases;

/** Means, standard deviations and correlations of scenarios, laid out as in Ong (1995), tables 3.8 to 3.11. */
public final class ScenarioStatistics {
    private final List<String> names;
    private final MultivariateSummaryStatistics firstYear;
    private final MultivariateSummaryStatistics nominal;
    private final MultivariateSummaryStatistics real;
    private final Sampling sampling;

    public ScenarioStatistics(List<String> assets, Sampling sampling) {
        this.sampling = sampling;
        names = Stream.concat(Stream.of("prices"), assets.stream()).toList();
        firstYear = new MultivariateSummaryStatistics(names.size(), true);
        nominal = new MultivariateSummaryStatistics(names.size(), true);
        real = new MultivariateSummaryStatistics(assets.size(), true);
    }

    public void add(ScenarioBlock block) {
        int firstYearEnd = Math.min(sampling.stepsPerYear(), sampling.steps());
        for (int s = 0; s < block.size(); s++) {
            firstYear.addValue(accumulations(block, s, firstYearEnd));
            double[] total = accumulations(block, s, sampling.steps());
            nominal.addValue(total);
            real.addValue(Arrays.stream(total)
                    .skip(1)
                    .map(amount -> amount / total[0])
                    .toArray());
        }
    }

    private static double[] accumulations(ScenarioBlock block, int scenario, int time) {
        double[] amounts = new double[1 + block.assets()];
        Arrays.fill(amounts, 1);
        amounts[0] = block.prices(time)[scenario];
        for (int t = 1; t <= time; t++) {
            for (int a = 0; a < block.assets(); a++) {
                amounts[1 + a] *= block.growth(t, a)[scenario];
            }
        }
        return amounts;
    }

    public List<Exhibit> exhibits() {
        double years = sampling.years();
        return List.of(
                exhibit("What 1 grows to in the first year", firstYear, Math.min(years, 1), names),
                exhibit("In " + Phrases.count(years, "year"), nominal, years, names),
                exhibit(
                        "In " + Phrases.count(years, "year") + ", in real terms",
                        real,
                        years,
                        names.subList(1, names.size())));
    }

    private static Exhibit exhibit(
            String title, MultivariateSummaryStatistics statistics, double span, List<String> columns) {
        double[] mean = statistics.getMean();
        double[] sd = statistics.getStandardDeviation();
        double[][] covariance = statistics.getCovariance().getData();
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("mean", "%.3f", columns.size(), i -> mean[i]));
        rows.add(row(
                "as a yearly rate", "%.1f%%", columns.size(), i -> 100 * (StrictMath.pow(mean[i], 1.0 / span) - 1)));
        rows.add(row("s.d.", "%.3f", columns.size(), i -> sd[i]));
        IntStream.range(0, columns.size())
                .forEach(j -> rows.add(row(
                        "correlation with " + columns.get(j),
                        "%.2f",
                        columns.size(),
                        i -> Math.min(sd[i] / mean[i], sd[j] / mean[j]) < 1e-6
                                ? Double.NaN
                                : covariance[i][j] / (sd[i] * sd[j]))));
        return Exhibit.ofText(
                title, "", Stream.concat(Stream.of(""), columns.stream()).toList(), rows);
    }

    private static List<String> row(String label, String format, int size, IntToDoubleFunction value) {
        return Stream.concat(
                        Stream.of(label),
                        IntStream.range(0, size)
                                .mapToDouble(value)
                                .mapToObj(x -> Double.isFinite(x) ? String.format(Locale.ROOT, format, x) : "n/a"))
                .toList();
    }
}

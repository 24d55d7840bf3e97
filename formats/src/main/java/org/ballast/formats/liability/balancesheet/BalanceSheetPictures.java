package org.ballast.formats.liability.balancesheet;

import static java.util.Objects.requireNonNull;
import static org.ballast.formats.liability.balancesheet.BalanceSheetExhibits.FIGURES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ballast.formats.output.exhibit.CategoryBars;
import org.ballast.formats.output.exhibit.CategoryBars.Step;
import org.ballast.formats.output.exhibit.Chart;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.output.exhibit.Picture;
import org.ballast.formats.output.mix.SearchOutcome;
import org.ballast.formats.output.result.PortfolioEntry;

/** The pictures of a balance sheet: its payments, how well a strategy matches them, and where the risk comes from. */
final class BalanceSheetPictures {
    /** The last year of each band of terms but the longest. */
    private static final int[] BANDS = {5, 10, 15, 20, 30, 40};

    private final SearchOutcome outcome;
    private final StatedBasis basis;

    BalanceSheetPictures(SearchOutcome outcome) {
        this.outcome = outcome;
        basis = StatedBasis.of(outcome);
    }

    List<Chart> ofLiabilities() {
        List<Double> payments = basis.expectedPayments();
        double largest = Collections.max(payments);
        int shown = IntStream.range(0, payments.size())
                        .filter(i -> Math.abs(payments.get(i)) >= largest / 500)
                        .max()
                        .orElseThrow()
                + 1;
        List<Chart> charts = new ArrayList<>();
        charts.add(new Chart(
                "Expected payments",
                "In the money of each year, with the increases that today's curves imply.",
                Chart.Axis.YEARS_FROM_NOW,
                Chart.Axis.money("Payment"),
                List.of(byYear("Expected payment", Chart.Mark.BARS, payments.subList(0, shown)))));
        basis.capital()
                .ifPresent(shocked -> charts.add(new Chart(
                        "Shocked yield curves",
                        "The capital for interest rates is the loss under the worse of the two.",
                        new Chart.Axis("Term in years", Chart.Unit.YEAR),
                        new Chart.Axis("Spot rate", Chart.Unit.PERCENT),
                        List.of(
                                byYear(
                                        "Rates up",
                                        Chart.Mark.LINE,
                                        shocked.spotUp().subList(0, shown)),
                                byYear(
                                        "Rates down",
                                        Chart.Mark.LINE,
                                        shocked.spotDown().subList(0, shown))))));
        return charts;
    }

    private static Chart.Series byYear(String name, Chart.Mark mark, List<Double> values) {
        return Chart.Series.of(
                name, mark, IntStream.range(0, values.size()).boxed().toList(), i -> i + 1, values::get);
    }

    List<Picture> of(PortfolioEntry optimum) {
        StatedStrategy.Swaps swaps = StatedStrategy.of(optimum).swaps();
        List<Picture> pictures = new ArrayList<>();
        // A scenario file does not say which assets are bonds.
        Set<String> figures = optimum.score().figures().keySet();
        if (figures.contains(FIGURES + "hedge_ratio.interest")) {
            pictures.add(sensitivities(
                    "interest rates",
                    "fall in yields",
                    basis.sensitivities().interest(),
                    swaps.interest(),
                    optimum,
                    StatedBasis.Bond::interest));
        }
        if (figures.contains(FIGURES + "hedge_ratio.inflation")) {
            pictures.add(sensitivities(
                    "inflation",
                    "rise in expected inflation",
                    basis.sensitivities().inflation(),
                    swaps.inflation(),
                    optimum,
                    StatedBasis.Bond::inflation));
        }
        pictures.add(valueAtRisk(optimum));
        if (basis.capital().isPresent()) {
            pictures.add(capital(optimum));
        }
        return pictures;
    }

    private Picture sensitivities(
            String risk,
            String change,
            List<Double> byYear,
            double hedge,
            PortfolioEntry optimum,
            ToDoubleFunction<StatedBasis.Bond> perUnit) {
        double[] liabilities = new double[BANDS.length + 1];
        double[] bonds = new double[BANDS.length + 1];
        IntStream.range(0, byYear.size()).forEach(i -> liabilities[band(i + 1)] += byYear.get(i));
        basis.sensitivities()
                .bonds()
                .forEach((name, bond) -> bonds[band(bond.term())] +=
                        basis.assets() * optimum.mix().getOrDefault(name, 0.0) * perUnit.applyAsDouble(bond));
        List<CategoryBars.Series> series = new ArrayList<>(
                List.of(series("Liabilities", "owed", liabilities, 1), series("Bonds", "held", bonds, 1)));
        if (hedge > 0) {
            series.add(series("Swaps", "held", liabilities, hedge));
        }
        List<String> bands = IntStream.rangeClosed(0, BANDS.length)
                .mapToObj(b -> (b == BANDS.length
                                ? "Over " + BANDS[b - 1]
                                : (b == 0 ? 1 : BANDS[b - 1] + 1) + " to " + BANDS[b])
                        + " years")
                .toList();
        return new CategoryBars(
                "Sensitivity to " + risk + ", by term",
                "What each side gains from a " + change + " of a basis point. Equal bars are a match.",
                Chart.Axis.money("Gain in value"),
                bands,
                series);
    }

    private static int band(int term) {
        return (int) Arrays.stream(BANDS).filter(last -> last < term).count();
    }

    private static CategoryBars.Series series(String name, String stack, double[] values, double share) {
        return new CategoryBars.Series(
                name,
                stack,
                Arrays.stream(values).mapToObj(value -> share * value).toList());
    }

    private Picture valueAtRisk(PortfolioEntry optimum) {
        String prefix = FIGURES + "value_at_risk_from.";
        List<Step> steps = new ArrayList<>();
        optimum.score().figures().forEach((path, value) -> {
            if (path.startsWith(prefix)) {
                String label = outcome.result().figure(path).label();
                steps.add(new Step(
                        Phrases.title(label.substring(label.indexOf(" from ") + " from ".length())),
                        value.value(),
                        false));
            }
        });
        close(steps, "Offsets", "Value at risk", figure(optimum, "value_at_risk"));
        return CategoryBars.waterfall(
                "Where the value at risk comes from",
                "Each risk is measured alone. The offsets are that they seldom strike together, and the year's contributions, less costs and the discount spread.",
                Chart.Axis.money("Fall in surplus"),
                steps);
    }

    private static Picture capital(PortfolioEntry optimum) {
        List<Step> steps = new ArrayList<>();
        for (String module : List.of("interest", "equity", "property", "spread", "longevity")) {
            steps.add(new Step(Phrases.title(module), figure(optimum, "capital." + module), false));
        }
        close(steps, "Diversification", "Capital required", figure(optimum, "capital.total"));
        return CategoryBars.waterfall(
                "Where the need for capital comes from",
                "Each shock is taken alone. They are not expected all at once, which is the diversification.",
                Chart.Axis.money("Capital"),
                steps);
    }

    private static void close(List<Step> steps, String rest, String label, double total) {
        steps.add(new Step(rest, total - steps.stream().mapToDouble(Step::value).sum(), false));
        steps.add(new Step(label, total, true));
    }

    private static double figure(PortfolioEntry portfolio, String key) {
        return requireNonNull(portfolio.score().figures().get(FIGURES + key)).value();
    }
}

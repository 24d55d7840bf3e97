package org.ballast.formats.output.match;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.ballast.engine.Words;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Chart;
import org.ballast.formats.output.exhibit.Exhibit;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.output.exhibit.Picture;
import org.ballast.formats.output.exhibit.Presentation;

/** The presentation of a match. */
public final class MatchPresentation implements Presentation {
    private static final int MOST_NAMED = 4;

    private final JsonNode basis;
    private final JsonNode match;
    private final MatchExhibits exhibits;

    public MatchPresentation(JsonNode result) {
        basis = result.path("basis");
        match = result.path("match");
        exhibits = new MatchExhibits(result);
    }

    @Override
    public String scope() {
        double scenarios = basis.path("scenarios").asDouble();
        return basis.path("dates").asInt() + "-year "
                + Phrases.spaced(match.path("kind").asText()) + " match from "
                + Phrases.count(match.path("holdings").size(), "instrument") + ", "
                + (scenarios == 0 ? "with exact moments" : "on " + Phrases.count(scenarios, "scenario"));
    }

    @Override
    public List<String> answer() {
        List<String> paragraphs = new ArrayList<>(List.of(portfolio()));
        if (match.path("prudent_value").isNumber()) {
            paragraphs.add("That values the liabilities at " + MatchExhibits.percent(match, "matching_rate")
                    + " a year. What is left after the last flow has a standard deviation of "
                    + exhibits.money(match, "sd") + ", discounted to today, so a fund of "
                    + exhibits.money(match, "prudent_value") + " would have a "
                    + Words.percent(match.path("probability_of_surplus").asDouble()) + " chance of meeting them.");
        }
        JsonNode held = match.path("held");
        if (held.isObject()) {
            paragraphs.add("The portfolio now held is worth " + exhibits.money(held, "market_value")
                    + ". Its chance of falling short is " + MatchExhibits.percent(held, "probability_of_deficiency")
                    + ", against " + MatchExhibits.percent(held.path("if_matched"), "probability_of_deficiency")
                    + " if the same money were matched.");
        }
        return paragraphs;
    }

    private String portfolio() {
        List<String> names = exhibits.largestFirst();
        if (names.isEmpty()) {
            return "No holding of these instruments comes closer to the liabilities than holding nothing.";
        }
        List<String> parts = new ArrayList<>(names.stream()
                .limit(MOST_NAMED)
                .map(name -> exhibits.value(name) + " in " + name)
                .toList());
        if (names.size() > MOST_NAMED) {
            parts.add(Phrases.count(names.size() - MOST_NAMED, "smaller holding"));
        }
        double error = CellFormats.number(match, "market_value_se");
        return "The portfolio that comes closest to meeting the liabilities costs "
                + exhibits.money(match, "market_value")
                + (error > 0 ? " (standard error " + CellFormats.amount(error, error) + ")" : "") + ". It has "
                + Phrases.list(parts)
                + ".";
    }

    @Override
    public List<Exhibit> summary() {
        return exhibits.summary();
    }

    @Override
    public List<Exhibit> detail() {
        return exhibits.detail();
    }

    @Override
    public List<Picture> pictures() {
        return match.path("efficient").size() > 1 ? List.of(flowsChart(), efficientChart()) : List.of(flowsChart());
    }

    private Chart flowsChart() {
        JsonNode years = match.path("flows");
        List<Chart.Series> series = new ArrayList<>();
        series.add(Chart.Series.of("Liabilities", Chart.Mark.LINE, years, "year", "liabilities"));
        series.add(Chart.Series.of("Match", Chart.Mark.BARS, years, "year", "assets"));
        if (match.has("held")) {
            series.add(Chart.Series.of("Now held", Chart.Mark.DOTS, years, "year", "held"));
        }
        return new Chart(
                "Asset and liability flows",
                MatchExhibits.FLOWS_NOTE,
                new Chart.Axis("Year", Chart.Unit.YEAR),
                Chart.Axis.money("Paid in the year"),
                series);
    }

    private Chart efficientChart() {
        List<Chart.Series> series = new ArrayList<>();
        match.path("efficient")
                .valueStream()
                .collect(Collectors.groupingBy(
                        each -> "Price " + CellFormats.amount(each, "price"), LinkedHashMap::new, Collectors.toList()))
                .forEach((name, points) -> {
                    series.add(surpluses(name, Chart.Mark.LINE, points));
                    series.add(surpluses(name, Chart.Mark.DOTS, points));
                });
        if (match.has("held")) {
            series.add(surpluses("Now held", Chart.Mark.DOTS, List.of(match.path("held"))));
        }
        return new Chart(
                "Efficient portfolios",
                "At each price, the least spread of the ultimate surplus for its mean.",
                Chart.Axis.money("Standard deviation of the ultimate surplus"),
                Chart.Axis.money("Mean ultimate surplus"),
                series);
    }

    private static Chart.Series surpluses(String name, Chart.Mark mark, List<JsonNode> portfolios) {
        return Chart.Series.of(name, mark, portfolios, "surplus_sd", "mean_surplus");
    }
}

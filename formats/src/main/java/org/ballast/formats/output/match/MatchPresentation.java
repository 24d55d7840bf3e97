package org.ballast.formats.output.match;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.ballast.engine.Words;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Chart;
import org.ballast.formats.output.exhibit.Exhibit;
import org.ballast.formats.output.exhibit.Money;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.output.exhibit.Picture;
import org.ballast.formats.output.exhibit.Presentation;
import org.ballast.formats.output.result.MatchDocument;

/** The presentation of a match. */
public final class MatchPresentation implements Presentation {
    private static final int MOST_NAMED = 4;

    private final MatchDocument.MatchBasis basis;
    private final MatchDocument.MatchEntry match;
    private final MatchExhibits exhibits;
    private final Money money;

    public MatchPresentation(MatchDocument result) {
        basis = result.matchBasis();
        match = result.match();
        exhibits = new MatchExhibits(result);
        money = result.labels().money();
    }

    @Override
    public String scope() {
        return lastYear() + "-year " + Phrases.spaced(match.kind()) + " match from "
                + Phrases.count(match.holdings().size(), "instrument") + ", "
                + (basis.scenarios() == 0
                        ? "with exact moments"
                        : "on " + Phrases.count((double) basis.scenarios(), "scenario"));
    }

    private int lastYear() {
        return (int) match.flows().get(match.flows().size() - 1).year();
    }

    @Override
    public List<String> answer() {
        List<String> paragraphs = new ArrayList<>(List.of(portfolio()));
        if (Double.isFinite(match.prudentValue().value())) {
            paragraphs.add("That values the liabilities at " + MatchExhibits.percent(match.matchingRate())
                    + " a year. What is left after the last flow has a standard deviation of "
                    + exhibits.words(match.sd()) + ", discounted to today, so a fund of "
                    + exhibits.words(match.prudentValue()) + " would have a "
                    + Words.percent(match.probabilityOfSurplus()) + " chance of meeting them.");
        }
        match.held()
                .ifPresent(held -> paragraphs.add("The portfolio now held is worth "
                        + exhibits.words(held.marketValue())
                        + ". Its chance of falling short is "
                        + MatchExhibits.percent(held.surplus().probabilityOfDeficiency())
                        + ", against " + MatchExhibits.percent(held.ifMatched().probabilityOfDeficiency())
                        + " if the same money were matched."));
        return paragraphs;
    }

    private String portfolio() {
        List<String> names = exhibits.largestFirst();
        if (names.isEmpty()) {
            return "No holding of these instruments comes closer to the liabilities than holding nothing.";
        }
        List<String> parts = new ArrayList<>(names.stream()
                .limit(MOST_NAMED)
                .map(name -> money.words(exhibits.marketValue(name)) + " in " + Phrases.spaced(name))
                .toList());
        if (names.size() > MOST_NAMED) {
            parts.add(Phrases.count(names.size() - MOST_NAMED, "smaller holding"));
        }
        double error = match.marketValue().standardError();
        return "The portfolio that comes closest to meeting the liabilities costs "
                + exhibits.words(match.marketValue())
                + (error > 0 ? " (standard error " + money.words(CellFormats.money(error, error)) + ")" : "")
                + ". It has "
                + Phrases.list(parts) + ".";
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
        return match.efficient().size() > 1 ? List.of(flowsChart(), efficientChart()) : List.of(flowsChart());
    }

    private Chart flowsChart() {
        List<Chart.Series> series = new ArrayList<>(List.of(
                flows("Liabilities", Chart.Mark.LINE, MatchDocument.FlowEntry::liabilities),
                flows("Match", Chart.Mark.BARS, MatchDocument.FlowEntry::assets)));
        if (match.held().isPresent()) {
            series.add(flows("Now held", Chart.Mark.DOTS, year -> year.held().orElseThrow()));
        }
        return new Chart(
                "Asset and liability flows",
                MatchExhibits.FLOWS_NOTE,
                new Chart.Axis("Year", Chart.Unit.YEAR),
                Chart.Axis.money(lastYear() == basis.dates() ? "Paid in the year" : "Paid in the step"),
                series);
    }

    private Chart.Series flows(String name, Chart.Mark mark, ToDoubleFunction<MatchDocument.FlowEntry> amount) {
        return Chart.Series.of(name, mark, match.flows(), MatchDocument.FlowEntry::year, amount);
    }

    private Chart efficientChart() {
        List<Chart.Series> series = new ArrayList<>();
        match.efficient().stream()
                .collect(Collectors.groupingBy(
                        each -> "Price " + money.words(CellFormats.money(each.price(), 0)),
                        LinkedHashMap::new,
                        Collectors.mapping(MatchDocument.EfficientEntry::surplus, Collectors.toList())))
                .forEach((name, points) -> {
                    series.add(surpluses(name, Chart.Mark.LINE, points));
                    series.add(surpluses(name, Chart.Mark.DOTS, points));
                });
        match.held().ifPresent(held -> series.add(surpluses("Now held", Chart.Mark.DOTS, List.of(held.surplus()))));
        return new Chart(
                "Efficient portfolios",
                "At each price, the least spread of the ultimate surplus for its mean.",
                Chart.Axis.money("Standard deviation of the ultimate surplus"),
                Chart.Axis.money("Mean ultimate surplus"),
                series);
    }

    private static Chart.Series surpluses(String name, Chart.Mark mark, List<MatchDocument.SurplusEntry> points) {
        return Chart.Series.of(name, mark, points, each -> each.surplusSd(), each -> each.meanSurplus());
    }
}

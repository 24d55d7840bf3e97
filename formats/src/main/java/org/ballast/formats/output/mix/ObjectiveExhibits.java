package org.ballast.formats.output.mix;

import static org.ballast.formats.output.exhibit.Exhibit.headings;
import static org.ballast.formats.output.exhibit.Exhibit.row;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.ballast.engine.Quantity;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.trust.Interval;
import org.ballast.formats.output.exhibit.Cell;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Exhibit;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.output.json.RecordJson;
import org.ballast.formats.output.result.OptimumEntry;
import org.ballast.formats.output.result.PortfolioEntry;

/** The tables of one objective. */
record ObjectiveExhibits(SearchOutcome outcome, ObjectiveResult objective) {

    Exhibit topTen() {
        List<List<Cell>> rows = new ArrayList<>();
        List<Map<String, Double>> peers = objective.optimum().indistinguishable().stream()
                .map(OptimumEntry.PeerEntry::mix)
                .toList();
        List<String> parameters = RuleParts.parameters(
                        objective.optimum().best().strategy())
                .keySet()
                .stream()
                .map(key -> Phrases.inSentence(RuleParts.label(key)))
                .toList();
        String measure = objective.wording().measure();
        String mean = "mean " + outcome.payout(objective.settings().terms());
        boolean hasOwnMeasure = !objective.aim().equals("ruin") && !measure.equals(mean);
        for (PortfolioEntry each : objective.optimum().topTen()) {
            List<Cell> cells = new ArrayList<>(row(
                    (rows.size() + 1) + (peers.contains(each.mix()) ? " *" : ""),
                    outcome.mixCells(each.mix(), objective.optimum().mixError()),
                    CellFormats.percent(each.score().ruin()),
                    CellFormats.money(objective.payout(each.score()).mean()),
                    CellFormats.money(objective.payout(each.score()).sd())));
            if (hasOwnMeasure) {
                cells.add(objective.cell(each.score().worth()));
            }
            if (!parameters.isEmpty()) {
                cells.add(Cell.of(RuleParts.parameters(each.strategy()).entrySet().stream()
                        .map(part ->
                                RuleParts.cell(part.getKey(), part.getValue()).text())
                        .collect(Collectors.joining(", "))));
            }
            rows.add(cells);
        }
        List<String> headings =
                new ArrayList<>(headings("rank", outcome.mixHeadings(), "ruin", mean, "its standard deviation"));
        if (hasOwnMeasure) {
            headings.add(measure);
        }
        String note = peers.isEmpty() ? "" : "* cannot be told from the best on these scenarios.";
        if (!parameters.isEmpty()) {
            headings.add("strategy");
            note += " The last column gives: " + String.join("; ", parameters) + ".";
        }
        return new Exhibit(
                (rows.size() == 10 ? "Top ten for " : "Ranking for ") + objective.quoted(),
                note.strip(),
                headings,
                rows);
    }

    /** Each weight that may be held and each parameter searched, with how sure it is. */
    Exhibit intervals() {
        OptimumEntry optimum = objective.optimum();
        List<List<Cell>> rows = new ArrayList<>();
        optimum.mixInterval().forEach((asset, interval) -> {
            if (interval.high() > 0) {
                rows.add(intervalRow(
                        Phrases.capital(outcome.labels().asset(asset)),
                        objective.mix().getOrDefault(asset, 0.0),
                        optimum.mixSe().getOrDefault(asset, 0.0),
                        interval,
                        Quantity.Unit.RATE));
            }
        });
        // A rule's own mixes are left to the result file, since there may be hundreds of weights.
        RuleParts.parameters(optimum.best().strategy()).forEach((key, value) -> {
            String pointer = "/" + key.replace('.', '/');
            double error = optimum.strategySe().at(pointer).asDouble();
            JsonNode ends = optimum.strategyInterval().at(pointer);
            if (error + ends.path("high").asDouble() - ends.path("low").asDouble() > 0) {
                rows.add(intervalRow(
                        RuleParts.label(key),
                        value,
                        error,
                        RecordJson.read(ends, Interval.class),
                        RuleParts.unit(key)));
            }
        });
        return new Exhibit(
                "How sure the advice is for " + objective.quoted(),
                "With 95% confidence, each weight of the mix that unlimited scenarios would give lies from the low to the high. An asset that is left out is at zero throughout."
                        + " Every other standard error here is for the mix as given, and does not allow for the error in its weights.",
                List.of("", "advised", "standard error", "low", "high"),
                rows);
    }

    private static List<Cell> intervalRow(
            String label, double value, double error, Interval interval, Quantity.Unit unit) {
        return row(
                label,
                DoubleStream.of(value, error, interval.low(), interval.high())
                        .mapToObj(each ->
                                CellFormats.of(new Estimate(each, unit == Quantity.Unit.RATE ? 0.001 : 0.1), unit))
                        .toList());
    }

    /** The mixes and parameters of a dynamic rule, as the search chose them. */
    Exhibit rule() {
        JsonNode strategy = objective.optimum().best().strategy();
        List<List<Cell>> rows = new ArrayList<>();
        RuleParts.mixes(strategy)
                .forEach((key, mix) ->
                        rows.add(row(RuleParts.label(key), Cell.of(String.join(", ", objective.holdings(mix))))));
        RuleParts.parameters(strategy)
                .forEach((key, value) -> rows.add(row(RuleParts.label(key), RuleParts.cell(key, value))));
        return new Exhibit("The strategy for " + objective.quoted(), "", List.of("part", "setting"), rows);
    }
}

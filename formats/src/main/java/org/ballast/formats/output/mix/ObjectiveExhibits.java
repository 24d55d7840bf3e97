package org.ballast.formats.output.mix;

import static org.ballast.formats.output.exhibit.Exhibit.headings;
import static org.ballast.formats.output.exhibit.Exhibit.row;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
record ObjectiveExhibits(ObjectiveResult objective) {

    Exhibit topTen() {
        List<List<Cell>> rows = new ArrayList<>();
        List<Map<String, Double>> peers = objective.optimum().indistinguishable().stream()
                .map(OptimumEntry.PeerEntry::mix)
                .toList();
        for (PortfolioEntry each : objective.optimum().topTen()) {
            rows.add(row(
                    (rows.size() + 1) + (peers.contains(each.mix()) ? " *" : ""),
                    objective.weights(each.mix()),
                    CellFormats.percent(each.score().ruin()),
                    CellFormats.amount(objective.payout(each.score()).mean()),
                    CellFormats.amount(objective.payout(each.score()).sd()),
                    objective.cell(each.score().worth())));
        }
        String measure = objective.settings().criterion().equals("ruin")
                ? "value"
                : objective.wording().measure();
        return new Exhibit(
                (rows.size() == 10 ? "Top ten for " : "Ranking for ") + objective.name(),
                peers.isEmpty() ? "" : "* cannot be told from the best on these scenarios.",
                headings("rank", List.copyOf(objective.mix().keySet()), "ruin", "mean", "s.d.", measure),
                rows);
    }

    /** Each weight that may be held and each parameter searched, with how sure it is. */
    Exhibit intervals() {
        OptimumEntry optimum = objective.optimum();
        List<List<Cell>> rows = new ArrayList<>();
        optimum.mixInterval().forEach((asset, interval) -> {
            if (interval.high() > 0) {
                rows.add(intervalRow(
                        asset,
                        objective.mix().getOrDefault(asset, 0.0),
                        optimum.mixSe().getOrDefault(asset, 0.0),
                        interval,
                        Quantity.Unit.RATE));
            }
        });
        addIntervals(rows, "", optimum.best().strategy(), optimum.strategySe(), optimum.strategyInterval());
        return new Exhibit(
                "How sure the mix is for " + objective.name(),
                "With 95% confidence, each weight of the mix that unlimited scenarios would give lies from the low to the high. An asset that is left out is at zero throughout."
                        + " Every other standard error here is for the mix as given, and does not allow for the error in its weights.",
                List.of("weight", "optimum", "s.e.", "low", "high"),
                rows);
    }

    /** A rule's own mixes are left to the result file, since there may be hundreds of weights. */
    private void addIntervals(
            List<List<Cell>> rows, String prefix, JsonNode values, JsonNode errors, JsonNode intervals) {
        values.forEachEntry((key, value) -> {
            if (value.isObject()
                    && !value.propertyStream()
                            .map(Map.Entry::getKey)
                            .toList()
                            .equals(List.copyOf(objective.mix().keySet()))) {
                addIntervals(rows, prefix + key + " ", value, errors.path(key), intervals.path(key));
            } else if (value.isNumber()
                    && errors.path(key).asDouble()
                                    + intervals.path(key).path("high").asDouble()
                                    - intervals.path(key).path("low").asDouble()
                            > 0) {
                rows.add(intervalRow(
                        (prefix + key).replace('_', ' '),
                        value.asDouble(),
                        errors.path(key).asDouble(),
                        RecordJson.read(intervals.path(key), Interval.class),
                        key.equals("halfway_term") ? Quantity.Unit.YEARS : Quantity.Unit.RATE));
            }
        });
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
        return Exhibit.of(
                "The rule for " + objective.name(),
                "",
                List.of("part", "setting"),
                objective.optimum().best().strategy().properties(),
                part -> row(Phrases.title(part.getKey()), setting(part.getKey(), part.getValue())));
    }

    private Cell setting(String key, JsonNode value) {
        if (value.isObject()) {
            Map<String, Double> mix = new LinkedHashMap<>();
            value.forEachEntry((asset, weight) -> mix.put(asset, weight.asDouble()));
            return Cell.of(String.join(", ", objective.holdings(mix)));
        }
        return key.equals("halfway_term")
                ? CellFormats.of(new Estimate(value.asDouble(), 0.1), Quantity.Unit.YEARS)
                : CellFormats.weight(value.asDouble(), 0);
    }
}

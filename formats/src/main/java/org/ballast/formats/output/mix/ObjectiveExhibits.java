package org.ballast.formats.output.mix;

import static org.ballast.formats.output.exhibit.Exhibit.headings;
import static org.ballast.formats.output.exhibit.Exhibit.row;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ballast.engine.Quantity;
import org.ballast.engine.measure.Estimate;
import org.ballast.formats.output.exhibit.Cell;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Exhibit;
import org.ballast.formats.output.exhibit.Phrases;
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

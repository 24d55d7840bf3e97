package org.ballast.formats.output.mix;

import static org.ballast.formats.output.exhibit.Exhibit.headings;
import static org.ballast.formats.output.exhibit.Exhibit.row;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ballast.formats.output.exhibit.Cell;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Chart;
import org.ballast.formats.output.exhibit.Exhibit;

/** Annualised return against ruin, for the study and each variation. */
record RiskRewardExhibits(SearchOutcome outcome) implements ModelExhibits {
    static final Chart.Axis RETURN = new Chart.Axis("Mean annualised return", Chart.Unit.PERCENT);

    @Override
    public List<Exhibit> summary() {
        List<List<Cell>> rows = new ArrayList<>();
        outcome.cases()
                .forEach((name, each) -> each.path("portfolios")
                        .valueStream()
                        .min(Comparator.<JsonNode>comparingDouble(
                                        mix -> mix.path("ruin").asDouble())
                                .thenComparingDouble(
                                        mix -> -mix.path("annualised_return").asDouble()))
                        .ifPresent(safest -> rows.add(row(
                                name,
                                outcome.weights(safest),
                                CellFormats.percent(safest, "ruin"),
                                CellFormats.percent(safest, "annualised_return")))));
        return List.of(new Exhibit(
                "Least risk",
                "Where mixes tie for the least ruin, this is the one with the highest return.",
                headings("assumptions", outcome.assets(), "ruin", "annualised return"),
                rows));
    }

    /** With no variations, this would repeat the objective's own picture. */
    @Override
    public List<Chart> charts() {
        List<Chart.Series> series = outcome.cases().entrySet().stream()
                .map(each -> Chart.Series.of(
                        each.getKey(),
                        Chart.Mark.DOTS,
                        each.getValue().path("portfolios"),
                        "ruin",
                        "annualised_return"))
                .toList();
        return series.size() == 1
                ? List.of()
                : List.of(new Chart(
                        "Return against ruin, under each assumption",
                        "Each dot is a mix. Those with no other above and to the left of them form the frontier.",
                        Chart.Axis.RUIN,
                        RETURN,
                        series));
    }
}

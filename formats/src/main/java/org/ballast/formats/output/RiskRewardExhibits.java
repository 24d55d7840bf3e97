package org.ballast.formats.output;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Annualised return against ruin, for the study and each variation. */
record RiskRewardExhibits(JsonNode result) implements ModelExhibits {
    @Override
    public List<Exhibit> summary() {
        List<List<String>> rows = new ArrayList<>();
        ModelExhibits.cases(result)
                .forEach((name, each) -> each.path("portfolios")
                        .valueStream()
                        .min(Comparator.<JsonNode>comparingDouble(
                                        mix -> mix.path("ruin").asDouble())
                                .thenComparingDouble(
                                        mix -> -mix.path("annualised_return").asDouble()))
                        .ifPresent(safest -> rows.add(List.of(
                                name,
                                Figures.mix(safest),
                                Figures.percent(safest, "ruin"),
                                Figures.percent(safest, "annualised_return")))));
        return List.of(new Exhibit("Least risk", "", List.of("assumptions", "mix", "ruin", "annualised return"), rows));
    }

    @Override
    public List<Chart> charts() {
        List<Chart.Series> series = ModelExhibits.cases(result).entrySet().stream()
                .map(each -> new Chart.Series(
                        each.getKey(),
                        Chart.Mark.DOTS,
                        ModelExhibits.points(
                                each.getValue().path("portfolios").valueStream(), "ruin", "annualised_return")))
                .toList();
        return List.of(new Chart(
                "Return against ruin",
                "Each dot is a mix. Those with no other above and to the left of them form the frontier.",
                new Chart.Axis("Probability of ruin", Chart.Unit.PERCENT),
                new Chart.Axis("Mean annualised return", Chart.Unit.PERCENT),
                series));
    }
}

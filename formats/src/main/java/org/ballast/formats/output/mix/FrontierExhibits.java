package org.ballast.formats.output.mix;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.ballast.formats.output.exhibit.Chart;

/** The mean-variance frontier, and the mixes projected. */
record FrontierExhibits(JsonNode result) implements ModelExhibits {
    @Override
    public List<Chart> charts() {
        List<Chart.Series> series = new ArrayList<>();
        result.path("portfolios")
                .forEach(each -> series.add(series(SearchOutcome.name(each), Chart.Mark.DOTS, List.of(each))));
        series.add(series("frontier", Chart.Mark.LINE, result.path("frontier")));
        return List.of(new Chart(
                "Mean-variance frontier",
                "For one " + result.at("/study/economy/step").asText("step")
                        + "'s return, under the study's constraints.",
                new Chart.Axis("Standard deviation of the return", Chart.Unit.PERCENT),
                new Chart.Axis("Expected return", Chart.Unit.PERCENT),
                series));
    }

    private static Chart.Series series(String name, Chart.Mark mark, Iterable<JsonNode> mixes) {
        return Chart.Series.of(name, mark, mixes, "return_sd", "expected_return");
    }
}

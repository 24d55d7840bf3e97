package org.ballast.formats.liability.wholelife;

import static org.ballast.formats.output.exhibit.Exhibit.headings;
import static org.ballast.formats.output.exhibit.Exhibit.row;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ballast.engine.Quantity;
import org.ballast.formats.output.exhibit.Cell;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Chart;
import org.ballast.formats.output.exhibit.Exhibit;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.output.mix.AccountFan;
import org.ballast.formats.output.mix.ModelExhibits;
import org.ballast.formats.output.mix.SearchOutcome;
import org.ballast.formats.output.result.PortfolioEntry;

/** Annualised return against ruin, for the study and each variation. Its components are read from the model's settings. */
record WholeLifeExhibits(int yearsBelowTarget) implements ModelExhibits {
    @Override
    public String payoutMeaning(String horizon) {
        return "the fund less its target after " + horizon + ". Ruin means " + Phrases.count(yearsBelowTarget, "year")
                + " in a row below the target";
    }

    @Override
    public boolean rewardsReturn() {
        return true;
    }

    @Override
    public List<AccountFan> fans(List<Quantity> accounts) {
        return List.of(new AccountFan("assets", "", true, Optional.of("target_fund")));
    }

    private static double ruin(PortfolioEntry portfolio) {
        return portfolio.score().ruin().value();
    }

    private static double reward(PortfolioEntry portfolio) {
        return portfolio.score().annualisedReturn().value();
    }

    @Override
    public List<Exhibit> summary(SearchOutcome outcome) {
        List<List<Cell>> rows = new ArrayList<>();
        for (SearchOutcome.Assumptions each : outcome.assumptions()) {
            each.portfolios().stream()
                    .min(Comparator.comparingDouble(WholeLifeExhibits::ruin).thenComparingDouble(mix -> -reward(mix)))
                    .ifPresent(safest -> rows.add(row(
                            Phrases.capital(each.name()),
                            outcome.mixCells(safest.mix(), 0),
                            CellFormats.percent(safest.score().ruin()),
                            CellFormats.percent(safest.score().annualisedReturn()))));
        }
        return List.of(new Exhibit(
                "Least risk",
                "Where mixes tie for the least ruin, this is the one with the highest return.",
                headings("assumptions", outcome.mixHeadings(), "ruin", "annualised return"),
                rows));
    }

    /** With no variations, this would repeat the objective's own picture. */
    @Override
    public List<Chart> charts(SearchOutcome outcome) {
        List<Chart.Series> series = outcome.assumptions().stream()
                .map(each -> Chart.Series.of(
                        each.name(),
                        Chart.Mark.DOTS,
                        each.portfolios(),
                        WholeLifeExhibits::ruin,
                        WholeLifeExhibits::reward))
                .toList();
        return series.size() == 1
                ? List.of()
                : List.of(new Chart(
                        "Return against ruin, under each assumption",
                        "Each dot is a mix. Those with no other above and to the left of them form the frontier.",
                        Chart.Axis.RUIN,
                        Chart.Axis.ANNUALISED_RETURN,
                        series));
    }
}

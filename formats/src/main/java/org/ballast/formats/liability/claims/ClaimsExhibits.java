package org.ballast.formats.liability.claims;

import static org.ballast.formats.output.exhibit.Exhibit.row;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ballast.engine.Quantity;
import org.ballast.engine.Words;
import org.ballast.formats.output.exhibit.Cell;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Chart;
import org.ballast.formats.output.exhibit.Exhibit;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.output.json.RecordJson;
import org.ballast.formats.output.mix.AccountFan;
import org.ballast.formats.output.mix.CriterionWording;
import org.ballast.formats.output.mix.ModelExhibits;
import org.ballast.formats.output.mix.SearchOutcome;
import org.ballast.formats.output.result.MixDocument;
import org.ballast.formats.output.result.PortfolioEntry;
import org.ballast.formats.output.result.ScoreEntry;
import org.ballast.formats.output.result.StudySettings;

/** Table 4.3 and the graphs of section 4.1 of Service and Sun (2004), for the study and each variation. */
public final class ClaimsExhibits implements ModelExhibits {
    private static final double USUAL_RUIN = 0.05;

    /** The model's tables for one portfolio. */
    private record Surplus(
            double medianSurplus,
            double meanSquareSurplus,
            double meanShortfall,
            double shortfallRisk,
            List<RuinPoint> ruinCurve) {}

    private record RuinPoint(double ruin, double initialAssets) {}

    /** The words for {@code required_capital}, which other models of a run-off share. */
    public static Optional<CriterionWording> requiredCapital(StudySettings.ObjectiveSettings objective) {
        return objective.criterion().equals("required_capital")
                ? Optional.of(CriterionWording.amount(
                        "least need of initial assets for a " + Words.percent(objective.ruin()) + " chance of ruin",
                        "required capital"))
                : Optional.empty();
    }

    @Override
    public Optional<CriterionWording> wording(StudySettings.ObjectiveSettings objective) {
        return requiredCapital(objective);
    }

    @Override
    public String payoutName() {
        return "ultimate surplus";
    }

    @Override
    public String payoutMeaning(String horizon) {
        return "what is left after the last claim. Ruin means that the assets do not meet the claims";
    }

    @Override
    public List<AccountFan> fans(List<Quantity> accounts) {
        return List.of(AccountFan.of("assets", ""));
    }

    @Override
    public List<Exhibit> summary(SearchOutcome outcome) {
        Map<Double, String> capital = capitalObjectives(outcome);
        List<List<Cell>> rows = new ArrayList<>();
        for (SearchOutcome.Assumptions each : outcome.assumptions()) {
            String prefix = outcome.result().sensitivities().isEmpty() ? "" : each.name() + ", ";
            each.tables()
                    .forEach(entry -> rows.add(
                            surplusRow(prefix + label(outcome, each, entry.portfolio()), entry, capital.values())));
        }
        List<String> headings = new ArrayList<>(List.of(
                "portfolio", "ruin", "mean", "median", "root mean square", "shortfall", "shortfall risk at 5%"));
        (capital.isEmpty() ? Set.of(USUAL_RUIN) : capital.keySet())
                .forEach(ruin -> headings.add("capital at " + Words.percent(ruin)));
        return List.of(new Exhibit(
                "Ultimate surplus",
                "The shortfall is the expected deficit, and the shortfall risk the mean less that of the worst 5%."
                        + " Capital is the initial assets for the chance of ruin in its heading.",
                headings,
                rows));
    }

    /** For each chance of ruin that an objective of required capital asks for, the first such objective's name. */
    private static Map<Double, String> capitalObjectives(SearchOutcome outcome) {
        Map<Double, String> names = new TreeMap<>();
        for (int o = 0; o < outcome.result().optima().size(); o++) {
            StudySettings.ObjectiveSettings objective =
                    outcome.settings().objectives().get(o);
            String name = outcome.result().optima().get(o).objective();
            // The tables of an early result have no objectives' values.
            if (requiredCapital(objective).isPresent()
                    && outcome.result().tables().stream()
                            .allMatch(entry ->
                                    entry.portfolio().score().objectives().containsKey(name))) {
                names.putIfAbsent(objective.ruin(), name);
            }
        }
        return names;
    }

    /** Capital is taken from the objectives where there are any, so that a mix has one figure for it. */
    private static List<Cell> surplusRow(
            String label, MixDocument.TablesEntry entry, Collection<String> capitalObjectives) {
        Surplus surplus = RecordJson.read(entry.tables(), Surplus.class);
        ScoreEntry score = entry.portfolio().score();
        double error = score.nominal().mean().standardError();
        List<Cell> cells = new ArrayList<>(row(
                Phrases.capital(label),
                CellFormats.percent(score.ruin()),
                CellFormats.money(score.nominal().mean()),
                CellFormats.money(surplus.medianSurplus(), error),
                CellFormats.money(Math.sqrt(surplus.meanSquareSurplus()), error),
                CellFormats.money(surplus.meanShortfall(), error / 3),
                CellFormats.money(surplus.shortfallRisk(), 3 * error)));
        capitalObjectives.forEach(name -> cells.add(
                CellFormats.money(Objects.requireNonNull(score.objectives().get(name)))));
        surplus.ruinCurve().stream()
                .filter(point -> capitalObjectives.isEmpty() && point.ruin() == USUAL_RUIN)
                .forEach(point -> cells.add(CellFormats.money(point.initialAssets(), point.initialAssets() / 500)));
        return cells;
    }

    @Override
    public List<Chart> charts(SearchOutcome outcome) {
        return outcome.assumptions().stream()
                .map(each -> new Chart(
                        "Ruin against initial assets"
                                + (outcome.result().sensitivities().isEmpty() ? "" : ": " + each.name()),
                        "The lower a mix's line, the less capital it needs.",
                        Chart.Axis.money("Initial assets"),
                        Chart.Axis.RUIN,
                        each.tables().stream()
                                .map(entry -> ruinCurve(label(outcome, each, entry.portfolio()), entry))
                                .toList()))
                .toList();
    }

    /** A mix's own name, or else those of the objectives that chose it. */
    private static String label(
            SearchOutcome outcome, SearchOutcome.Assumptions assumptions, PortfolioEntry portfolio) {
        String objectives = IntStream.range(0, assumptions.optima().size())
                .filter(o -> assumptions.optima().get(o).mix().equals(portfolio.mix()))
                .mapToObj(o -> outcome.labels()
                        .objective(outcome.result().optima().get(o).objective()))
                .collect(Collectors.joining(", "));
        return portfolio.name().isPresent() || objectives.isEmpty() ? outcome.name(portfolio) : objectives;
    }

    private static Chart.Series ruinCurve(String label, MixDocument.TablesEntry entry) {
        List<RuinPoint> points = RecordJson.read(entry.tables(), Surplus.class).ruinCurve().stream()
                .filter(point -> point.ruin() >= 0.005)
                .toList();
        return Chart.Series.of(label, Chart.Mark.LINE, points, RuinPoint::initialAssets, RuinPoint::ruin);
    }
}

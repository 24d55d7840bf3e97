package org.ballast.formats.output.mix;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.ballast.engine.Quantity;
import org.ballast.formats.output.exhibit.Cell;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Exhibit;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.output.result.LimitEntry;
import org.ballast.formats.output.result.PortfolioEntry;

/** The table that opens a report of a few objectives: each one's advice, in a column beside the mix now held. */
final class AdviceTable {
    /** More than this many objectives have a row each instead. */
    static final int MOST_OBJECTIVES = 3;

    /** More weights than this could push the outcome off the first page, so they follow it. */
    private static final int MOST_WEIGHTS_FIRST = 8;

    /** A portfolio, and the standard error that its weights' digits stop at. */
    private record Column(String heading, PortfolioEntry portfolio, double mixError) {}

    private final SearchOutcome outcome;
    private final List<ObjectiveResult> objectives;
    private final List<Column> columns = new ArrayList<>();

    /** Several objectives' limits would not fit in one column, and have a table of their own. */
    private final boolean showsAims;

    AdviceTable(SearchOutcome outcome) {
        this.outcome = outcome;
        objectives = outcome.objectives();
        showsAims = objectives.size() == 1;
        outcome.result().held().ifPresent(held -> columns.add(new Column("now held", held, 0)));
        objectives.forEach(each -> columns.add(new Column(
                showsAims
                        ? "advised"
                        : outcome.labels().objective(each.optimum().objective()),
                each.optimum().best(),
                each.optimum().mixError())));
    }

    Exhibit exhibit() {
        List<String> headings = new ArrayList<>(List.of(""));
        columns.forEach(column -> headings.add(column.heading()));
        if (showsAims) {
            headings.add("aim or limit");
        }
        List<List<Cell>> rows = new ArrayList<>();
        BiConsumer<String, List<List<Cell>>> group = (title, members) -> {
            if (!members.isEmpty()) {
                rows.add(Exhibit.subheading(title, headings.size()));
                rows.addAll(members);
            }
        };
        List<List<Cell>> weights = weights();
        boolean isLong = weights.size() > MOST_WEIGHTS_FIRST;
        group.accept("Outcome", isLong ? figures() : List.of());
        group.accept(outcome.isDynamic() ? "Mix in the first year" : "Mix", weights);
        group.accept("Strategy", parameters());
        group.accept("Outcome", isLong ? List.of() : figures());
        return new Exhibit("At a glance", outcome.model().caveat(outcome), headings, rows);
    }

    private List<Cell> row(String label, String path, Function<Column, Cell> cell) {
        List<Cell> cells = new ArrayList<>(columns.stream().map(cell).toList());
        if (showsAims) {
            cells.add(Cell.of(sought(path)));
        }
        return Exhibit.row(Phrases.capital(label), cells);
    }

    private List<List<Cell>> weights() {
        return objectives.get(0).mix().keySet().stream()
                .map(asset -> row(
                        outcome.labels().asset(asset),
                        "mix." + asset,
                        column -> CellFormats.weight(
                                column.portfolio().mix().getOrDefault(asset, 0.0), column.mixError())))
                .filter(cells -> cells.stream()
                        .skip(1)
                        .anyMatch(cell -> !cell.text().isEmpty() && !cell.text().equals("0%")))
                .toList();
    }

    private List<List<Cell>> parameters() {
        return RuleParts.parameters(objectives.get(0).optimum().best().strategy()).keySet().stream()
                .map(key -> row(
                        RuleParts.label(key),
                        "",
                        column -> Optional.ofNullable(
                                        RuleParts.parameters(column.portfolio().strategy())
                                                .get(key))
                                .map(value -> RuleParts.cell(key, value))
                                .orElse(Cell.of("none"))))
                .toList();
    }

    private List<List<Cell>> figures() {
        Set<String> paths = new LinkedHashSet<>();
        objectives.forEach(each -> paths.add(each.aim()));
        if (outcome.model().canBeRuined()) {
            paths.add("ruin");
        }
        objectives.forEach(each -> each.namedLimits().forEach(limit -> paths.add(limit.figure())));
        paths.addAll(outcome.model().headlines(outcome));
        objectives.forEach(each -> paths.add(each.terms() + ".mean"));
        return paths.stream()
                .filter(path -> !path.startsWith("mix."))
                .map(this::figure)
                .toList();
    }

    private List<Cell> figure(String path) {
        Quantity figure = objectives.stream()
                .filter(each -> each.aim().equals(path)
                        && path.matches("(?s)(objectives|certainty_equivalents)\\..*")
                        && each.settings().figure().isEmpty())
                .findFirst()
                .map(each -> new Quantity(
                        path,
                        each.wording().measure() + (showsAims ? "" : " for " + each.quoted()),
                        each.wording().unit()))
                .orElseGet(() -> outcome.figure(path));
        return row(
                figure.label(),
                path,
                column -> CellFormats.of(column.portfolio().figure(path), figure.unit()));
    }

    private String sought(String path) {
        ObjectiveResult objective = objectives.get(0);
        List<String> parts = new ArrayList<>();
        if (objective.aim().equals(path)) {
            parts.add(objective.wording().goal().startsWith("highest") ? "highest" : "lowest");
        }
        FigureExhibits figures = new FigureExhibits(outcome);
        for (LimitEntry limit : objective.assessment().limits()) {
            if (limit.figure().equals(path)) {
                parts.add(figures.bounds(limit)
                        + (!limit.kept() ? " (NOT MET)" : figures.heldBreaks(limit) ? " (broken now)" : ""));
            }
        }
        return String.join("; ", parts);
    }
}

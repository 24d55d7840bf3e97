package org.ballast.formats.output.mix;

import static org.ballast.formats.output.exhibit.Exhibit.headings;
import static org.ballast.formats.output.exhibit.Exhibit.row;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ballast.engine.Words;
import org.ballast.engine.measure.Estimate;
import org.ballast.formats.output.exhibit.Cell;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Exhibit;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.output.result.MixDocument;
import org.ballast.formats.output.result.OptimumEntry;
import org.ballast.formats.output.result.PortfolioEntry;
import org.ballast.formats.output.result.ScoreEntry;
import org.jspecify.annotations.Nullable;

/** The tables that explain a search as a whole. */
record MixExhibits(SearchOutcome outcome) {
    private static final int MOST_LISTED = 25;

    /** With few objectives, the {@link AdviceTable} stands in for the table of optima. */
    List<Exhibit> summary() {
        return hasFewObjectives()
                ? List.of(new AdviceTable(outcome).exhibit(), listedMixes(), sensitivities())
                : List.of(optima(), againstHeld(), listedMixes(), againstStatic(), sensitivities());
    }

    List<Exhibit> detail() {
        return hasFewObjectives()
                ? List.of(optima(), againstHeld(), againstStatic(), fresh(), dominance())
                : List.of(fresh(), dominance());
    }

    private boolean hasFewObjectives() {
        return outcome.objectives().size() <= AdviceTable.MOST_OBJECTIVES;
    }

    /** The heading of the objectives' own figures. */
    private String measure() {
        return sharesMeasure() ? outcome.objectives().get(0).wording().measure() : "own measure";
    }

    private boolean sharesMeasure() {
        return outcome.objectives().stream()
                        .map(each -> each.wording().measure())
                        .distinct()
                        .count()
                == 1;
    }

    /** Ends a note, where that heading does not say what the figures are. */
    private String measures() {
        return sharesMeasure()
                ? ""
                : " Each objective has its own measure: "
                        + outcome.objectives().stream()
                                .collect(Collectors.groupingBy(
                                        each -> each.wording().measure(),
                                        LinkedHashMap::new,
                                        Collectors.mapping(ObjectiveResult::quoted, Collectors.toList())))
                                .entrySet()
                                .stream()
                                .map(each -> each.getKey() + " for " + Phrases.list(each.getValue()))
                                .collect(Collectors.joining("; "))
                        + ".";
    }

    private List<Cell> mix(ObjectiveResult objective, Map<String, Double> mix) {
        return outcome.mixCells(mix, objective.optimum().mixError());
    }

    /** The ends of the 95% interval on fresh scenarios. */
    static List<Cell> ruinInterval(OptimumEntry.FreshEntry fresh) {
        List<Double> ends = fresh.ruinInterval();
        return ends.stream()
                .map(end -> CellFormats.percent(end, (ends.get(1) - ends.get(0)) / 4))
                .toList();
    }

    private static Cell ruin(ScoreEntry score) {
        return CellFormats.percent(score.ruin());
    }

    private List<List<Cell>> byObjective(Function<ObjectiveResult, Stream<List<Cell>>> rows) {
        return outcome.objectives().stream().flatMap(rows).toList();
    }

    private Exhibit optima() {
        return Exhibit.of(
                "Optimal mixes",
                (outcome.isDynamic() ? "Mixes are for the first year. " : "")
                        + "The weights' error is the largest standard error of any weight. The mean and standard deviation are the "
                        + outcome.model().payoutName() + "'s, nominal or real as the objective is." + measures(),
                headings(
                        "objective",
                        outcome.mixHeadings(),
                        "weights' error",
                        "ruin",
                        "mean",
                        "standard deviation",
                        measure()),
                outcome.objectives(),
                each -> {
                    double error = each.optimum().mixError();
                    return row(
                            each.name(),
                            mix(each, each.mix()),
                            CellFormats.percent(error, error < 0.0005 ? 0.01 : Math.max(error, 0.001)),
                            ruin(each.score()),
                            CellFormats.money(each.payout(each.score()).mean()),
                            CellFormats.money(each.payout(each.score()).sd()),
                            each.cell(each.score().worth()));
                });
    }

    private Exhibit againstHeld() {
        Optional<PortfolioEntry> held = outcome.result().held();
        return new Exhibit(
                "Against the mix now held",
                "The mix held is " + held.map(outcome::name).orElse("") + ". Both are run on the same scenarios."
                        + measures(),
                List.of("objective", "ruin if held", "ruin as advised", "gain in " + measure(), "standard error"),
                byObjective(each -> each.optimum().gainOverHeld().stream()
                        .map(gain -> row(
                                each.name(),
                                ruin(held.orElseThrow().score()),
                                ruin(each.score()),
                                each.cell(gain),
                                each.errorCell(gain)))));
    }

    private Exhibit listedMixes() {
        List<PortfolioEntry> portfolios = outcome.result().portfolios();
        List<List<Cell>> rows = new ArrayList<>();
        for (PortfolioEntry each :
                outcome.isListed() && portfolios.size() <= MOST_LISTED ? portfolios : List.<PortfolioEntry>of()) {
            ScoreEntry score = each.score();
            rows.add(row(
                    each.name().map(Phrases::capital).orElse(Integer.toString(rows.size())),
                    outcome.mixCells(each.mix(), 0),
                    ruin(score),
                    CellFormats.money(score.nominal().mean()),
                    CellFormats.money(score.nominal().sd()),
                    CellFormats.money(score.real().mean()),
                    CellFormats.money(score.real().sd())));
        }
        return new Exhibit(
                "Listed mixes",
                "The means and standard deviations are the " + outcome.model().payoutName() + "'s.",
                headings(
                        "portfolio",
                        outcome.mixHeadings(),
                        "ruin",
                        "nominal mean",
                        "standard deviation",
                        "real mean",
                        "standard deviation"),
                rows);
    }

    private Exhibit againstStatic() {
        String where = outcome.result().optima().get(0).fresh() != null
                ? "fresh scenarios"
                : "the search's scenarios, as there are no fresh ones";
        return new Exhibit(
                "Against the best fixed mix",
                "Figures are on " + where + ". The last year's mix is for a typical scenario." + measures(),
                headings("strategy", outcome.mixHeadings(), "ruin", measure(), "gain", "standard error"),
                byObjective(each -> each.optimum().dynamic().stream()
                        .filter(dynamic -> !dynamic.glidePath().isEmpty())
                        .flatMap(dynamic -> againstStatic(each, dynamic))));
    }

    private Stream<List<Cell>> againstStatic(ObjectiveResult objective, OptimumEntry.DynamicEntry dynamic) {
        PortfolioEntry fixed = dynamic.bestStatic().best();
        ScoreEntry dynamicScore = freshOr(objective.optimum().fresh(), objective.score());
        ScoreEntry fixedScore = freshOr(dynamic.bestStatic().fresh(), fixed.score());
        Map<String, Double> lastMix =
                dynamic.glidePath().get(dynamic.glidePath().size() - 1).mix();
        Cell none = Cell.BLANK;
        return Stream.of(
                row(
                        objective.name() + ", first year",
                        mix(objective, objective.mix()),
                        ruin(dynamicScore),
                        objective.cell(dynamicScore.worth()),
                        objective.cell(dynamic.gainOverStatic()),
                        objective.errorCell(dynamic.gainOverStatic())),
                row(objective.name() + ", last year", mix(objective, lastMix), none, none, none, none),
                row(
                        objective.name() + ", best fixed mix",
                        mix(objective, fixed.mix()),
                        ruin(fixedScore),
                        objective.cell(fixedScore.worth()),
                        none,
                        none));
    }

    private static ScoreEntry freshOr(OptimumEntry.@Nullable FreshEntry fresh, ScoreEntry searched) {
        return fresh == null ? searched : fresh.score();
    }

    private Exhibit sensitivities() {
        return new Exhibit(
                "Sensitivities",
                "Each row is the best mix under a variation, and the loss is what keeping the advised mix would cost then."
                        + " The robust mix has the least worst loss, which is the one shown; its other figures are on"
                        + " the study's own assumptions." + measures(),
                headings("variation", outcome.mixHeadings(), "ruin", measure(), "loss", "standard error"),
                outcome.result().robust().isEmpty() ? List.of() : byObjective(this::sensitivities));
    }

    private Stream<List<Cell>> sensitivities(ObjectiveResult objective) {
        List<List<Cell>> rows = new ArrayList<>();
        double widestError = 0;
        for (MixDocument.SensitivityEntry variation : outcome.result().sensitivities()) {
            MixDocument.EffectEntry effect = variation.optima().get(objective.index());
            widestError =
                    effect.loss().standardError() > widestError ? effect.loss().standardError() : widestError;
            rows.add(lossRow(
                    objective, variation.name(), effect.best(), effect.loss(), objective.errorCell(effect.loss())));
        }
        MixDocument.RobustEntry robust = outcome.result().robust().get(objective.index());
        rows.add(lossRow(
                objective, "robust mix", robust.best(), new Estimate(robust.worstLoss(), widestError), Cell.BLANK));
        return rows.stream();
    }

    private List<Cell> lossRow(
            ObjectiveResult objective, String label, PortfolioEntry best, Estimate loss, Cell error) {
        return row(
                Phrases.capital((outcome.objectives().size() > 1 ? objective.name() + ", " : "") + label),
                mix(objective, best.mix()),
                ruin(best.score()),
                objective.cell(best.score().worth()),
                objective.cell(loss),
                error);
    }

    private Exhibit fresh() {
        return new Exhibit(
                "On fresh scenarios",
                "A search favours mixes that were lucky on its own scenarios, so each optimum is run again on others."
                        + " The last two columns are a 95% interval for ruin." + measures(),
                List.of(
                        "objective",
                        measure() + " in the search",
                        "on fresh scenarios",
                        "ruin in the search",
                        "on fresh scenarios",
                        "from",
                        "to"),
                byObjective(each -> Stream.ofNullable(each.optimum().fresh())
                        .map(fresh -> row(
                                each.name(),
                                List.of(
                                        each.cell(each.score().worth()),
                                        each.cell(fresh.score().worth()),
                                        ruin(each.score()),
                                        ruin(fresh.score())),
                                ruinInterval(fresh).toArray(Cell[]::new)))));
    }

    private Exhibit dominance() {
        return Exhibit.of(
                "Stochastic dominance",
                "In the first degree, anyone who prefers more prefers the first optimum to the second. In the second"
                        + " degree, so does anyone who also dislikes risk.",
                List.of("optimum of", "dominates that of", "terms", "degree"),
                outcome.result().dominance(),
                each -> row(
                        Phrases.capital(outcome.labels().objective(each.better())),
                        Cell.of(Phrases.capital(outcome.labels().objective(each.worse()))),
                        Cell.of(Words.key(each.terms())),
                        CellFormats.count(each.degree())));
    }
}

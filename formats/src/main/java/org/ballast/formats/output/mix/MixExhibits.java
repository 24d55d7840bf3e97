package org.ballast.formats.output.mix;

import static org.ballast.formats.output.exhibit.Exhibit.headings;
import static org.ballast.formats.output.exhibit.Exhibit.row;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.formats.output.exhibit.Cell;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Exhibit;
import org.ballast.formats.output.exhibit.Phrases;

/** The tables that explain a search. */
record MixExhibits(SearchOutcome outcome) {
    private static final int MOST_LISTED = 25;

    List<Exhibit> summary() {
        return List.of(optima(), againstHeld(), listedMixes(), againstStatic(), sensitivities());
    }

    List<Exhibit> detail() {
        return List.of(fresh(), dominance());
    }

    /** The ends of the 95% interval on fresh scenarios. */
    static List<Cell> ruinInterval(JsonNode fresh) {
        double low = fresh.at("/ruin_interval/0").asDouble();
        double high = fresh.at("/ruin_interval/1").asDouble();
        return List.of(CellFormats.percent(low, (high - low) / 4), CellFormats.percent(high, (high - low) / 4));
    }

    private List<List<Cell>> byAim(Function<ObjectiveResult, Stream<List<Cell>>> rows) {
        return outcome.aims().stream().flatMap(rows).toList();
    }

    private Exhibit optima() {
        return new Exhibit(
                "Optimal mixes",
                (outcome.isDynamic() ? "Mixes are for the first year. " : "")
                        + "The s.e. is the largest standard error of a weight. The mean and standard deviation are the"
                        + " payout's, in each objective's terms. The value is the objective's own measure: for a"
                        + " utility, its certainty equivalent.",
                headings("objective", outcome.assets(), "s.e.", "ruin", "mean", "s.d.", "value"),
                byAim(aim -> Stream.of(row(
                        aim.name(),
                        outcome.weights(aim.optimum()),
                        CellFormats.percent(
                                aim.mixError(), aim.mixError() < 0.0005 ? 0.01 : Math.max(aim.mixError(), 0.001)),
                        CellFormats.percent(aim.optimum(), "ruin"),
                        CellFormats.amount(aim.optimum().path(aim.terms()), "mean"),
                        CellFormats.amount(aim.optimum().path(aim.terms()), "sd"),
                        aim.worth(aim.optimum())))));
    }

    private Exhibit againstHeld() {
        JsonNode held = outcome.result().path("held");
        return new Exhibit(
                "Against the mix now held",
                "The mix held is " + SearchOutcome.name(held) + ". The gain is in value, on the same scenarios.",
                List.of("objective", "ruin if held", "ruin at the optimum", "gain", "s.e."),
                byAim(aim -> !held.isObject()
                        ? Stream.empty()
                        : Stream.of(row(
                                aim.name(),
                                CellFormats.percent(held, "ruin"),
                                CellFormats.percent(aim.optimum(), "ruin"),
                                aim.figure(aim.optimum(), "gain_over_held"),
                                aim.error(aim.optimum(), "gain_over_held")))));
    }

    private Exhibit listedMixes() {
        JsonNode portfolios = outcome.result().path("portfolios");
        return new Exhibit(
                "Listed mixes",
                "",
                headings("portfolio", outcome.assets(), "ruin", "nominal mean", "s.d.", "real mean", "s.d."),
                IntStream.range(0, outcome.isListed() && portfolios.size() <= MOST_LISTED ? portfolios.size() : 0)
                        .mapToObj(i -> {
                            JsonNode each = portfolios.get(i);
                            return row(
                                    each.path("name").asText(Integer.toString(i)),
                                    outcome.weights(each),
                                    CellFormats.percent(each, "ruin"),
                                    CellFormats.amount(each.path("nominal"), "mean"),
                                    CellFormats.amount(each.path("nominal"), "sd"),
                                    CellFormats.amount(each.path("real"), "mean"),
                                    CellFormats.amount(each.path("real"), "sd"));
                        })
                        .toList());
    }

    private Exhibit againstStatic() {
        String where = outcome.result().at("/optima/0/fresh").isObject()
                ? "fresh scenarios"
                : "the search's scenarios, as there are no fresh ones";
        return new Exhibit(
                "Dynamic against static",
                "Figures are on " + where + ". The last year's mix is for a typical scenario.",
                headings("strategy", outcome.assets(), "ruin", "value", "gain", "s.e."),
                byAim(this::againstStatic));
    }

    private Stream<List<Cell>> againstStatic(ObjectiveResult aim) {
        JsonNode optimum = aim.optimum();
        JsonNode path = optimum.path("glide_path");
        JsonNode fixed = optimum.path("best_static");
        Cell none = Cell.BLANK;
        return path.isEmpty()
                ? Stream.empty()
                : Stream.of(
                        row(
                                aim.name() + ", first year",
                                outcome.weights(optimum),
                                CellFormats.percent(afresh(optimum), "ruin"),
                                aim.worth(afresh(optimum)),
                                aim.figure(optimum, "gain_over_static"),
                                aim.error(optimum, "gain_over_static")),
                        row(
                                aim.name() + ", last year",
                                outcome.weights(aim.alike(path.get(path.size() - 1))),
                                none,
                                none,
                                none,
                                none),
                        row(
                                aim.name() + ", best static",
                                outcome.weights(aim.alike(fixed)),
                                CellFormats.percent(afresh(fixed), "ruin"),
                                aim.worth(afresh(fixed)),
                                none,
                                none));
    }

    private static JsonNode afresh(JsonNode portfolio) {
        return portfolio.path("fresh").isObject() ? portfolio.path("fresh") : portfolio;
    }

    private Exhibit sensitivities() {
        return new Exhibit(
                "Sensitivities",
                "Each row is the best mix under a variation, and the loss is what keeping the base mix would cost then."
                        + " The robust mix has the least worst loss, which is the one shown; its ruin and value are on"
                        + " the base assumptions.",
                headings("variation", outcome.assets(), "ruin", "value", "loss", "s.e."),
                byAim(aim -> outcome.result().has("robust") ? sensitivities(aim) : Stream.empty()));
    }

    private Stream<List<Cell>> sensitivities(ObjectiveResult aim) {
        String prefix = outcome.aims().size() > 1 ? aim.name() + ", " : "";
        List<List<Cell>> rows = new ArrayList<>();
        double widestError = 0;
        for (JsonNode variation : outcome.result().path("sensitivities")) {
            JsonNode optimum = variation.path("optima").path(aim.place());
            widestError = Math.max(widestError, optimum.path("loss_se").asDouble());
            rows.add(row(
                    prefix + variation.path("name").asText(),
                    outcome.weights(aim.alike(optimum)),
                    CellFormats.percent(optimum, "ruin"),
                    aim.worth(optimum),
                    aim.figure(optimum, "loss"),
                    aim.error(optimum, "loss")));
        }
        JsonNode robust = outcome.result().path("robust").path(aim.place());
        rows.add(row(
                prefix + "robust mix",
                outcome.weights(aim.alike(robust)),
                CellFormats.percent(robust, "ruin"),
                aim.worth(robust),
                aim.figure(CellFormats.number(robust, "worst_loss"), widestError),
                Cell.BLANK));
        return rows.stream();
    }

    private Exhibit fresh() {
        return new Exhibit(
                "On fresh scenarios",
                "A search favours mixes that were lucky on its own scenarios, so each optimum is run again on others."
                        + " The last two columns are a 95% interval for ruin.",
                List.of(
                        "objective",
                        "value in the search",
                        "fresh value",
                        "ruin in the search",
                        "fresh ruin",
                        "from",
                        "to"),
                byAim(aim -> Stream.of(aim.optimum().path("fresh"))
                        .filter(JsonNode::isObject)
                        .map(fresh -> row(
                                aim.name(),
                                List.of(
                                        aim.worth(aim.optimum()),
                                        aim.worth(fresh),
                                        CellFormats.percent(aim.optimum(), "ruin"),
                                        CellFormats.percent(fresh, "ruin")),
                                ruinInterval(fresh).toArray(Cell[]::new)))));
    }

    private Exhibit dominance() {
        return new Exhibit(
                "Stochastic dominance",
                "In the first degree, anyone who prefers more prefers the first optimum to the second. In the second"
                        + " degree, so does anyone who also dislikes risk.",
                List.of("optimum of", "dominates that of", "terms", "degree"),
                outcome.result()
                        .path("dominance")
                        .valueStream()
                        .map(each -> row(
                                each.path("better").asText(),
                                Cell.of(each.path("worse").asText()),
                                Cell.of(each.path("terms").asText()),
                                CellFormats.count(each.path("degree").asInt())))
                        .toList());
    }

    Exhibit topTen(ObjectiveResult aim) {
        JsonNode top = aim.optimum().path("top_ten");
        Set<JsonNode> peers = aim.optimum()
                .path("indistinguishable")
                .valueStream()
                .map(peer -> peer.path("mix"))
                .collect(Collectors.toSet());
        return new Exhibit(
                (top.size() == 10 ? "Top ten for " : "Ranking for ") + aim.name(),
                peers.isEmpty() ? "" : "* cannot be told from the best on these scenarios.",
                headings(
                        "rank",
                        outcome.assets(),
                        "ruin",
                        "mean",
                        "s.d.",
                        aim.criterion().equals("ruin") ? "value" : aim.measure()),
                IntStream.range(0, top.size())
                        .mapToObj(i -> row(
                                (i + 1) + (peers.contains(top.get(i).path("mix")) ? " *" : ""),
                                outcome.weights(aim.alike(top.get(i))),
                                CellFormats.percent(top.get(i), "ruin"),
                                CellFormats.amount(top.get(i).path(aim.terms()), "mean"),
                                CellFormats.amount(top.get(i).path(aim.terms()), "sd"),
                                aim.worth(top.get(i))))
                        .toList());
    }

    /** The mixes and settings of a dynamic rule, as the search chose them. */
    Exhibit rule(ObjectiveResult aim) {
        return new Exhibit(
                "The rule for " + aim.name(),
                "",
                List.of("part", "setting"),
                aim.optimum().path("strategy").properties().stream()
                        .map(part -> row(Phrases.title(part.getKey()), setting(aim, part.getKey(), part.getValue())))
                        .toList());
    }

    private static Cell setting(ObjectiveResult aim, String key, JsonNode value) {
        if (value.isObject()) {
            return Cell.of(SearchOutcome.name(
                    aim.alike(JsonNodeFactory.instance.objectNode().set("mix", value))));
        }
        if (key.equals("halfway_term")) {
            Cell years = CellFormats.places(value.asDouble(), 1);
            return new Cell(years + " years", years.value(), years.format() + " \"years\"");
        }
        return CellFormats.weight(value.asDouble(), 0);
    }
}

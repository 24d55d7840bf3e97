package org.ballast.formats.output;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables that explain a result. */
final class MixExhibits {
    private final JsonNode result;
    private final List<JsonNode> optima;
    private final List<String> assets;

    MixExhibits(JsonNode result) {
        this.result = result;
        optima = Json.items(result.path("optima"));
        assets = Json.keys(result.at("/optima/0/mix"));
    }

    List<Exhibit> summary() {
        boolean listed = Set.of("list", "min_variance")
                        .contains(result.at("/study/search/method").asText())
                && result.path("portfolios").size() <= 25;
        return Stream.of(answer(), againstHeld(), listed ? listedMixes() : none(), againstStatic(), sensitivities())
                .filter(exhibit -> !exhibit.rows().isEmpty())
                .toList();
    }

    /** The rest, but for the top tens. */
    List<Exhibit> detail() {
        return Stream.of(fresh(), dominance())
                .filter(exhibit -> !exhibit.rows().isEmpty())
                .toList();
    }

    private static Exhibit none() {
        return new Exhibit("", "", List.of(), List.of());
    }

    private Exhibit answer() {
        List<List<String>> rows = new ArrayList<>();
        for (int o = 0; o < optima.size(); o++) {
            JsonNode optimum = optima.get(o);
            double error = optimum.path("mix_se")
                    .valueStream()
                    .mapToDouble(Json::number)
                    .max()
                    .orElse(0);
            rows.add(row(
                    optimum.path("objective").asText(),
                    weights(optimum),
                    Figures.weight(error, error),
                    Figures.percent(optimum, "ruin"),
                    Figures.amount(optimum.path(terms(o)), "mean"),
                    Figures.amount(optimum.path(terms(o)), "sd"),
                    worth(optimum)));
        }
        String first = optima.get(0).has("strategy") ? "Mixes are for the first year. " : "";
        return new Exhibit(
                "Optimal mixes",
                first
                        + "The s.e. is the largest standard error of a weight. Payouts are in each objective's terms; a utility's value is its certainty equivalent.",
                row("objective", assets, "s.e.", "ruin", "mean", "s.d.", "value"),
                rows);
    }

    private Exhibit againstHeld() {
        JsonNode held = result.path("held");
        return !held.isObject()
                ? none()
                : new Exhibit(
                        "Against the mix now held",
                        "The mix held is " + Figures.mix(held) + ". The gain is in value, on the same scenarios.",
                        List.of("objective", "ruin if held", "ruin at the optimum", "gain"),
                        optima.stream()
                                .map(optimum -> List.of(
                                        optimum.path("objective").asText(),
                                        Figures.percent(held, "ruin"),
                                        Figures.percent(optimum, "ruin"),
                                        withError(optimum, "gain_over_held")))
                                .toList());
    }

    private Exhibit listedMixes() {
        List<JsonNode> portfolios = Json.items(result.path("portfolios"));
        return new Exhibit(
                "Listed mixes",
                "",
                row("portfolio", assets, "ruin", "nominal mean", "s.d.", "real mean", "s.d."),
                IntStream.range(0, portfolios.size())
                        .mapToObj(i -> {
                            JsonNode each = portfolios.get(i);
                            return row(
                                    each.path("name").asText(Integer.toString(i)),
                                    weights(each),
                                    Figures.percent(each, "ruin"),
                                    Figures.amount(each.path("nominal"), "mean"),
                                    Figures.amount(each.path("nominal"), "sd"),
                                    Figures.amount(each.path("real"), "mean"),
                                    Figures.amount(each.path("real"), "sd"));
                        })
                        .toList());
    }

    private Exhibit againstStatic() {
        List<List<String>> rows = new ArrayList<>();
        for (JsonNode optimum : optima) {
            JsonNode path = optimum.path("glide_path");
            if (!path.isEmpty()) {
                String name = optimum.path("objective").asText();
                JsonNode fixed = optimum.path("best_static");
                JsonNode dynamic = afresh(optimum);
                rows.add(row(
                        name + ", first year",
                        weights(optimum),
                        Figures.percent(dynamic, "ruin"),
                        worth(dynamic),
                        withError(optimum, "gain_over_static")));
                rows.add(row(name + ", last year", weights(path.get(path.size() - 1)), "", "", ""));
                rows.add(row(
                        name + ", best static",
                        weights(fixed),
                        Figures.percent(afresh(fixed), "ruin"),
                        worth(afresh(fixed)),
                        ""));
            }
        }
        String where = optima.get(0).path("fresh").isObject()
                ? "fresh scenarios"
                : "the search's scenarios, as there are no fresh ones";
        return new Exhibit(
                "Dynamic against static",
                "Figures are on " + where + ". The last year's mix is for a typical scenario.",
                row("strategy", assets, "ruin", "value", "gain"),
                rows);
    }

    private Exhibit sensitivities() {
        List<List<String>> rows = new ArrayList<>();
        for (int o = 0; o < result.path("robust").size(); o++) {
            String name = optima.get(o).path("objective").asText() + ", ";
            for (JsonNode variation : result.path("sensitivities")) {
                JsonNode optimum = variation.path("optima").path(o);
                rows.add(row(
                        name + variation.path("name").asText(),
                        weights(optimum),
                        Figures.percent(optimum, "ruin"),
                        worth(optimum),
                        withError(optimum, "loss")));
            }
            JsonNode robust = result.path("robust").path(o);
            rows.add(row(
                    name + "robust mix",
                    weights(robust),
                    Figures.percent(robust, "ruin"),
                    worth(robust),
                    "worst "
                            + Figures.amount(
                                    Json.number(robust.path("worst_loss")),
                                    Math.abs(Json.number(robust.path("worst_loss"))) / 100)));
        }
        return new Exhibit(
                "Sensitivities",
                "The loss is what keeping the base mix costs under each variation. The robust mix has the least worst loss; its ruin and value are on the base assumptions.",
                row("variation", assets, "ruin", "value", "loss"),
                rows);
    }

    private Exhibit fresh() {
        return new Exhibit(
                "On fresh scenarios",
                "A search favours mixes that were lucky on its own scenarios, so each optimum is run again on others.",
                List.of(
                        "objective",
                        "value in the search",
                        "fresh value",
                        "ruin in the search",
                        "fresh ruin",
                        "95% interval"),
                optima.stream()
                        .filter(optimum -> optimum.path("fresh").isObject())
                        .map(optimum -> {
                            JsonNode fresh = optimum.path("fresh");
                            double error = (fresh.at("/ruin_interval/1").asDouble()
                                            - fresh.at("/ruin_interval/0").asDouble())
                                    / 4;
                            return List.of(
                                    optimum.path("objective").asText(),
                                    worth(optimum),
                                    worth(fresh),
                                    Figures.percent(optimum, "ruin"),
                                    Figures.percent(fresh, "ruin"),
                                    Figures.percent(fresh.at("/ruin_interval/0").asDouble(), error) + " to "
                                            + Figures.percent(
                                                    fresh.at("/ruin_interval/1").asDouble(), error));
                        })
                        .toList());
    }

    private Exhibit dominance() {
        return new Exhibit(
                "Stochastic dominance",
                "In the first degree, anyone who prefers more prefers the first optimum to the second. In the second degree, so does anyone who also dislikes risk.",
                List.of("optimum of", "dominates that of", "terms", "degree"),
                result.path("dominance")
                        .valueStream()
                        .map(each -> Stream.of("better", "worse", "terms", "degree")
                                .map(key -> each.path(key).asText())
                                .toList())
                        .toList());
    }

    List<Exhibit> topTens() {
        return IntStream.range(0, optima.size())
                .mapToObj(o -> {
                    List<JsonNode> top = Json.items(optima.get(o).path("top_ten"));
                    Set<JsonNode> peers = optima.get(o)
                            .path("indistinguishable")
                            .valueStream()
                            .map(peer -> peer.path("mix"))
                            .collect(Collectors.toSet());
                    return new Exhibit(
                            "Top ten for " + optima.get(o).path("objective").asText(),
                            peers.isEmpty() ? "" : "* cannot be told from the best on these scenarios.",
                            row("rank", assets, "ruin", "mean", "s.d.", "value"),
                            IntStream.range(0, top.size())
                                    .mapToObj(i -> row(
                                            (i + 1) + (peers.contains(top.get(i).path("mix")) ? " *" : ""),
                                            weights(top.get(i)),
                                            Figures.percent(top.get(i), "ruin"),
                                            Figures.amount(top.get(i).path(terms(o)), "mean"),
                                            Figures.amount(top.get(i).path(terms(o)), "sd"),
                                            worth(top.get(i))))
                                    .toList());
                })
                .toList();
    }

    private String terms(int objective) {
        return result.at("/study/objectives/" + objective + "/terms").asText("nominal");
    }

    private static JsonNode afresh(JsonNode portfolio) {
        return portfolio.path("fresh").isObject() ? portfolio.path("fresh") : portfolio;
    }

    private static String worth(JsonNode portfolio) {
        return Figures.amount(portfolio, portfolio.has("certainty_equivalent") ? "certainty_equivalent" : "value");
    }

    private static String withError(JsonNode holder, String key) {
        double error = Json.number(holder.path(key + "_se"));
        return Figures.amount(holder, key) + (error > 0 ? " (s.e. " + Figures.amount(error, error) + ")" : "");
    }

    private List<String> weights(JsonNode portfolio) {
        return assets.stream()
                .map(asset -> Figures.weight(
                        portfolio.path("mix").path(asset).asDouble(),
                        Json.number(portfolio.path("mix_se").path(asset))))
                .toList();
    }

    private static List<String> row(String first, List<String> middle, String... rest) {
        return Stream.of(List.of(first), middle, List.of(rest))
                .flatMap(List::stream)
                .toList();
    }
}

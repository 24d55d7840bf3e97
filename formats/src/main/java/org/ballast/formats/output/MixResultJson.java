package org.ballast.formats.output;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ballast.engine.Words;
import org.ballast.engine.measure.Score;
import org.ballast.engine.strategy.Strategy;
import org.ballast.engine.study.MixResult;
import org.ballast.engine.study.Optimum;
import org.ballast.engine.study.Sensitivity;
import org.ballast.engine.study.Tabulated;
import org.ballast.engine.work.Setup;
import org.jspecify.annotations.Nullable;

/** The part of {@code result.json} that a search for a mix fills. */
final class MixResultJson {

    private final MixResult result;
    private final PortfolioJson portfolios;
    private final Map<Strategy, Integer> places = new HashMap<>();

    MixResultJson(Setup setup, MixResult result) {
        this.result = result;
        portfolios = new PortfolioJson(setup.assets(), setup.objectives());
        for (int i = 0; i < result.portfolios().size(); i++) {
            places.putIfAbsent(result.portfolios().get(i).strategy(), i);
        }
    }

    void writeTo(ObjectNode json) {
        json.set("basis", Json.of(result.basis()));
        json.put("scenarios", result.scenarios()).put("evaluated", result.evaluated());

        json.set("optima", byObjective(this::optimum));
        result.held().ifPresent(held -> json.set("held", portfolios.full(held.portfolio())));
        json.setAll((ObjectNode) Json.of(result.search()));
        if (!result.tables().isEmpty()) {
            json.set("tables", tables(result.tables()));
        }
        json.set(
                "dominance",
                Json.array(
                        result.dominance(),
                        each -> Json.object()
                                .put("better", name(each.better()))
                                .put("worse", name(each.worse()))
                                .put("terms", Words.key(each.terms()))
                                .put("degree", each.degree())));
        if (!result.sensitivities().isEmpty()) {
            json.set("sensitivities", Json.array(result.sensitivities(), this::sensitivity));
            json.set("robust", byObjective(this::robust));
        }
        result.efficient()
                .forEach((name, efficient) ->
                        efficient.forEach(json.withObjectProperty("efficient").putArray(name)::add));
        json.put(
                "least_risk",
                requireNonNull(result.efficient().get("risk_reward")).get(0));
        ArrayNode shown = json.putArray("cashflows");
        result.showcase().strategies().forEach(strategy -> shown.add(places.get(strategy)));
        json.set("portfolios", Json.array(result.portfolios(), portfolios::full));
    }

    private String name(int objective) {
        return portfolios.objectives().get(objective).name();
    }

    private ArrayNode byObjective(IntFunction<ObjectNode> entry) {
        return Json.array(
                IntStream.range(0, result.optima().size()).boxed().toList(),
                o -> Json.object().put("objective", name(o)).setAll(entry.apply(o)));
    }

    private ObjectNode optimum(int o) {
        Optimum optimum = result.optima().get(o);
        Score score = optimum.portfolio().score();
        ObjectNode json = portfolios
                .judged(portfolios.full(optimum.portfolio()), o, score)
                .put("portfolio", places.get(optimum.portfolio().strategy()));
        json.set("mix_se", portfolios.byAsset(optimum.mixErrors()));
        json.put("mix_se_method", Words.key(optimum.errorMethod()));
        if (!Double.isNaN(score.verdict(o).effectiveSize())) {
            json.put("effective_sample_size", score.verdict(o).effectiveSize());
        }
        result.held()
                .ifPresent(held ->
                        PortfolioJson.put(json, "gain_over_held", held.gains().get(o)));
        json.set("fresh", fresh(o, optimum.fresh()));
        Optimum.Benchmark benchmark = optimum.benchmark();
        if (benchmark != null) {
            json.set(
                    "glide_path",
                    Json.array(
                            optimum.glidePath(),
                            step -> Json.object()
                                    .put("year", step.year())
                                    .put("mean_term", step.meanTerm())
                                    .set("mix", portfolios.byAsset(step.mix().weights()))));
            json.set(
                    "best_static",
                    portfolios.under(o, benchmark.portfolio()).set("fresh", fresh(o, benchmark.fresh())));
            PortfolioJson.put(json, "gain_over_static", benchmark.gain());
        }
        json.set(
                "convergence",
                Json.array(
                        optimum.convergence(),
                        advance -> portfolios.judged(
                                Json.object().put("round", advance.round()).put("evaluated", advance.evaluated()),
                                o,
                                advance.best())));
        json.set("top_ten", Json.array(optimum.topTen(), portfolio -> portfolios.under(o, portfolio)));
        return json.set("indistinguishable", Json.array(optimum.peers(), peer -> {
            ObjectNode entry = Json.object()
                    .put("portfolio", places.get(peer.portfolio().strategy()))
                    .set("mix", portfolios.byAsset(peer.portfolio().mix().weights()));
            return PortfolioJson.put(entry, "shortfall", peer.shortfall());
        }));
    }

    private JsonNode fresh(int o, Optimum.@Nullable Fresh fresh) {
        if (fresh == null) {
            return JsonNodeFactory.instance.nullNode();
        }
        ObjectNode json = portfolios.judged(
                portfolios.outcomes(Json.object().put("scenarios", fresh.score().scenarios()), fresh.score()),
                o,
                fresh.score());
        json.putArray("ruin_interval").add(fresh.ruin().low()).add(fresh.ruin().high());
        return json;
    }

    private JsonNode tables(List<Tabulated> tables) {
        return Json.array(
                tables, each -> portfolios.brief(each.portfolio()).setAll((ObjectNode) Json.of(each.tables())));
    }

    private JsonNode sensitivity(Sensitivity sensitivity) {
        ObjectNode json = Json.object().put("name", sensitivity.name()).set("optima", byObjective(o -> {
            Sensitivity.Effect effect = sensitivity.effects().get(o);
            return PortfolioJson.put(portfolios.under(o, effect.optimum()), "loss", effect.loss())
                    .set("base_mix", portfolios.under(o, effect.kept()));
        }));
        if (!sensitivity.tables().isEmpty()) {
            json.set("tables", tables(sensitivity.tables()));
        }
        return json.set("portfolios", Json.array(sensitivity.portfolios(), portfolios::brief));
    }

    private ObjectNode robust(int o) {
        Sensitivity.Robust robust = result.robust().get(o);
        ObjectNode json = portfolios
                .under(o, robust.portfolio())
                .put("keeps_limits", robust.keepsLimits())
                .put("worst_loss", robust.worstLoss())
                .put("base_mix_worst_loss", robust.optimumWorstLoss());
        ObjectNode losses = json.putObject("losses").put("base", robust.losses()[0]);
        for (int v = 0; v < result.sensitivities().size(); v++) {
            losses.put(result.sensitivities().get(v).name(), robust.losses()[v + 1]);
        }
        return json;
    }
}

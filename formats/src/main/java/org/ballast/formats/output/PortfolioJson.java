package org.ballast.formats.output;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.ballast.engine.Words;
import org.ballast.engine.liability.Terms;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.measure.Objective;
import org.ballast.engine.measure.Score;
import org.ballast.engine.measure.Verdict;
import org.ballast.engine.study.Portfolio;

/** The parts of {@code result.json} that describe one strategy. An estimate's standard error is under its key plus _se. */
record PortfolioJson(List<String> assets, List<Objective> objectives) {
    ObjectNode byAsset(double[] values) {
        ObjectNode json = Json.object();
        for (int a = 0; a < values.length; a++) {
            json.put(assets.get(a), values[a]);
        }
        return json;
    }

    static ObjectNode put(ObjectNode json, String key, Estimate estimate) {
        return json.put(key, estimate.value()).put(key + "_se", estimate.standardError());
    }

    /** A portfolio under every objective. */
    ObjectNode full(Portfolio portfolio) {
        Score score = portfolio.score();
        ObjectNode json = outcomes(holdings(portfolio), score);
        for (int o = 0; o < objectives.size(); o++) {
            String name = objectives.get(o).name();
            json.withObjectProperty("objectives")
                    .put(name, score.verdict(o).value().value());
            json.withObjectProperty("objectives_se")
                    .put(name, score.verdict(o).value().standardError());
            if (objectives.get(o).criterion().isUtility()) {
                json.withObjectProperty("certainty_equivalents")
                        .put(name, equivalent(score.verdict(o)).value());
                json.withObjectProperty("certainty_equivalents_se")
                        .put(name, equivalent(score.verdict(o)).standardError());
            }
            if (score.verdict(o).undefined() > 0) {
                json.withObjectProperty("scenarios_without_utility")
                        .put(name, score.verdict(o).undefined());
            }
        }
        return json;
    }

    /** A portfolio under none. */
    ObjectNode brief(Portfolio portfolio) {
        return outcomes(holdings(portfolio), portfolio.score());
    }

    /** A portfolio under one. */
    ObjectNode under(int objective, Portfolio portfolio) {
        return judged(outcomes(holdings(portfolio), portfolio.score()), objective, portfolio.score());
    }

    private ObjectNode holdings(Portfolio portfolio) {
        ObjectNode json = ((ObjectNode) Json.of(portfolio.label()))
                .set("mix", byAsset(portfolio.mix().weights()));
        return portfolio.rule().items().isEmpty() ? json : json.set("strategy", Json.of(portfolio.rule()));
    }

    ObjectNode outcomes(ObjectNode json, Score score) {
        put(json, "ruin", score.ruin());
        for (Terms terms : Terms.values()) {
            put(
                    put(
                            json.putObject(Words.key(terms)),
                            "mean",
                            score.payout(terms).mean()),
                    "sd",
                    score.payout(terms).sd());
        }
        return put(json, "annualised_return", score.annualisedReturn());
    }

    ObjectNode judged(ObjectNode json, int o, Score score) {
        Objective objective = objectives.get(o);
        Verdict verdict = score.verdict(o);
        put(json, "value", verdict.value());
        if (objective.criterion().isUtility()) {
            put(json, "certainty_equivalent", equivalent(verdict));
        }
        if (verdict.errorBound() > 0) {
            json.put("value_error_bound", verdict.errorBound());
        }
        for (int l = 0; l < objective.limits().size(); l++) {
            if (!objective.limits().get(l).name().equals(Objective.MAX_RUIN)) {
                put(
                        json,
                        "chance_below_target",
                        score.objectives().get(o).chances().get(l));
            }
        }
        return objective.limits().isEmpty()
                ? json
                : json.put("keeps_limits", score.standing(o).excess() == 0);
    }

    private static Estimate equivalent(Verdict verdict) {
        return verdict.undefined() > 0 ? Estimate.NONE : verdict.merit();
    }
}

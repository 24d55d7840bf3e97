package org.ballast.formats.output;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ballast.engine.Quantity;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.measure.Limit;
import org.ballast.engine.measure.Objective;
import org.ballast.engine.measure.Score;
import org.ballast.engine.measure.Verdict;
import org.ballast.engine.study.Optimum;
import org.ballast.engine.study.Portfolio;
import org.ballast.formats.output.json.RecordJson;
import org.ballast.formats.output.result.AssessmentEntry;
import org.ballast.formats.output.result.LimitEntry;
import org.ballast.formats.output.result.OptimumEntry;
import org.ballast.formats.output.result.PortfolioEntry;
import org.ballast.formats.output.result.ScoreEntry;
import org.jspecify.annotations.Nullable;

/** Makes the result's entries for one strategy, naming the assets and objectives that the engine only numbers. */
record PortfolioEntries(List<String> assets, List<Objective> objectives) {
    Map<String, Double> byAsset(double[] values) {
        return byAsset(Arrays.stream(values).boxed().toList());
    }

    <T> Map<String, T> byAsset(List<T> values) {
        Map<String, T> named = new LinkedHashMap<>();
        IntStream.range(0, values.size()).forEach(a -> named.put(assets.get(a), values.get(a)));
        return named;
    }

    /** With no objective's value. */
    PortfolioEntry brief(Portfolio portfolio) {
        return entry(portfolio, List.of(), Optional.empty());
    }

    /** With one objective's assessment. */
    PortfolioEntry under(int objective, Portfolio portfolio) {
        return entry(portfolio, List.of(), Optional.of(assessment(objective, portfolio.score())));
    }

    /** With every objective's value. */
    PortfolioEntry full(Portfolio portfolio, Optional<AssessmentEntry> assessment) {
        return entry(portfolio, objectives, assessment);
    }

    private PortfolioEntry entry(Portfolio portfolio, List<Objective> listed, Optional<AssessmentEntry> assessment) {
        return new PortfolioEntry(
                RecordJson.write(portfolio.label()),
                portfolio.mix().byAsset(assets),
                RecordJson.write(portfolio.rule()),
                score(portfolio.score(), listed, assessment));
    }

    OptimumEntry.@Nullable FreshEntry fresh(int objective, Optimum.@Nullable Fresh fresh) {
        return fresh == null
                ? null
                : new OptimumEntry.FreshEntry(
                        fresh.score().scenarios(),
                        score(fresh.score(), List.of(), Optional.of(assessment(objective, fresh.score()))),
                        List.of(fresh.ruin().low(), fresh.ruin().high()));
    }

    private static ScoreEntry score(Score score, List<Objective> listed, Optional<AssessmentEntry> assessment) {
        Map<String, Estimate> values = new LinkedHashMap<>();
        Map<String, Estimate> equivalents = new LinkedHashMap<>();
        Map<String, Long> withoutUtility = new LinkedHashMap<>();
        for (int o = 0; o < listed.size(); o++) {
            String name = listed.get(o).name();
            Verdict verdict = score.verdict(o);
            values.put(name, verdict.value());
            certaintyEquivalent(listed.get(o), verdict).ifPresent(equivalent -> equivalents.put(name, equivalent));
            if (verdict.undefined() > 0) {
                withoutUtility.put(name, verdict.undefined());
            }
        }
        return new ScoreEntry(
                score.ruin(),
                score.nominal(),
                score.real(),
                score.annualisedReturn(),
                score.figures(),
                values,
                equivalents,
                withoutUtility,
                assessment);
    }

    AssessmentEntry assessment(int index, Score score) {
        Objective objective = objectives.get(index);
        Verdict verdict = score.verdict(index);
        List<LimitEntry> limits = IntStream.range(0, objective.limits().size())
                .mapToObj(l -> limit(
                        objective.limits().get(l),
                        score.objectives().get(index).chances().get(l)))
                .toList();
        return new AssessmentEntry(
                verdict.value(),
                certaintyEquivalent(objective, verdict),
                Optional.of(verdict.errorBound()).filter(bound -> bound > 0),
                limits.stream()
                        .filter(limit -> limit.figure().equals(LimitEntry.CHANCE_BELOW_TARGET))
                        .map(LimitEntry::value)
                        .findFirst(),
                limits.isEmpty()
                        ? Optional.empty()
                        : Optional.of(score.standing(index).excess() == 0),
                limits);
    }

    private static LimitEntry limit(Limit limit, Estimate value) {
        return new LimitEntry(
                limited(limit).key(),
                Optional.of(limit.least()).filter(Double::isFinite),
                Optional.of(limit.most()).filter(Double::isFinite),
                value,
                limit.isKeptBy(value.value()));
    }

    /** A limit that names no figure and caps a probability is {@code max_ruin}, or else that of Telser's rule. */
    static Quantity limited(Limit limit) {
        if (limit.chance().figure().isPresent() || !limit.capsProbability()) {
            return limit.quantity();
        }
        return limit.name().equals(Objective.MAX_RUIN)
                ? Quantity.probability("ruin", "Ruin")
                : Quantity.probability(LimitEntry.CHANCE_BELOW_TARGET, "Chance of missing the target");
    }

    private static Optional<Estimate> certaintyEquivalent(Objective objective, Verdict verdict) {
        return objective.criterion().isUtility()
                ? Optional.of(verdict.undefined() > 0 ? Estimate.NONE : verdict.merit())
                : Optional.empty();
    }
}

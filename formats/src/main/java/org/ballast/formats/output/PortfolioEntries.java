package org.ballast.formats.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.measure.Limit;
import org.ballast.engine.measure.Objective;
import org.ballast.engine.measure.Score;
import org.ballast.engine.measure.Verdict;
import org.ballast.engine.study.Optimum;
import org.ballast.engine.study.Portfolio;
import org.ballast.formats.output.json.RecordJson;
import org.ballast.formats.output.result.AssessmentEntry;
import org.ballast.formats.output.result.OptimumEntry;
import org.ballast.formats.output.result.PortfolioEntry;
import org.ballast.formats.output.result.ScoreEntry;
import org.jspecify.annotations.Nullable;

/** Makes the result's entries for one strategy, naming the assets and objectives that the engine only numbers. */
record PortfolioEntries(List<String> assets, List<Objective> objectives) {
    Map<String, Double> byAsset(double[] values) {
        Map<String, Double> named = new LinkedHashMap<>();
        IntStream.range(0, values.length).forEach(a -> named.put(assets.get(a), values[a]));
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
                Map.of(),
                values,
                equivalents,
                withoutUtility,
                assessment);
    }

    AssessmentEntry assessment(int index, Score score) {
        Objective objective = objectives.get(index);
        Verdict verdict = score.verdict(index);
        List<Limit> limits = objective.limits();
        return new AssessmentEntry(
                verdict.value(),
                certaintyEquivalent(objective, verdict),
                Optional.of(verdict.errorBound()).filter(bound -> bound > 0),
                IntStream.range(0, limits.size())
                        .filter(l -> !limits.get(l).name().equals(Objective.MAX_RUIN))
                        .mapToObj(score.objectives().get(index).chances()::get)
                        .findFirst(),
                limits.isEmpty()
                        ? Optional.empty()
                        : Optional.of(score.standing(index).excess() == 0));
    }

    private static Optional<Estimate> certaintyEquivalent(Objective objective, Verdict verdict) {
        return objective.criterion().isUtility()
                ? Optional.of(verdict.undefined() > 0 ? Estimate.NONE : verdict.merit())
                : Optional.empty();
    }
}

package org.ballast.engine.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ballast.engine.Words;
import org.ballast.engine.search.Point;
import org.ballast.engine.search.Region;
import org.ballast.engine.search.Search;
import org.ballast.engine.search.Survey;
import org.ballast.engine.strategy.Strategy;
import org.ballast.engine.trust.Dominance;
import org.ballast.engine.trust.MixError;
import org.ballast.engine.trust.MixErrors;
import org.ballast.engine.work.Span;
import org.jspecify.annotations.Nullable;

/** Works out a {@link MixStudy}. */
final class MixSolver {
    private final MixStudy study;
    private final ProgressTracker tracker;
    private final Set<String> warnings = new LinkedHashSet<>();

    MixSolver(MixStudy study, ProgressTracker tracker) {
        this.study = study;
        this.tracker = tracker;
    }

    /** A finished search, with the sampling error of each optimum and, for a dynamic rule, the static search too. */
    private record Searched(
            SearchResults results,
            List<MixError> errors,
            @Nullable SearchResults benchmark,
            List<String> warnings) {
        double largestError() {
            return errors.stream().mapToDouble(MixError::largest).max().orElseThrow();
        }
    }

    MixResult run() {

        study.region()
                .rule()
                .signal()
                .filter(signal -> !study.setup().liabilities().signals().contains(signal))
                .ifPresent(
                        signal -> warnings.add(
                                "The rule steers by the " + Words.key(signal).replace('_', ' ')
                                        + ", which the liabilities do not list among their signals, so it may have had no effect. List it there, or use another rule."));
        Searched searched = searchToPrecision();
        warnings.addAll(searched.warnings());
        SearchResults results = searched.results();
        Survey survey = results.survey();

        tracker.begin("checking the optima", 0.5 * mainShare(), 3L * survey.objectives());
        List<Optimum> optima = new OptimumReview(study, results, searched.benchmark()).optima(searched.errors());
        Optional<Held> held = study.held().map(mix -> Held.of(mix, results));
        List<Dominance> dominance = Dominance.among(survey);
        SensitivityAnalysis sensitivities = new SensitivityAnalysis(study, results, tracker);
        warnings.addAll(OptimumWarnings.about(survey, optima, study.jackknife()));
        warnings.addAll(sensitivities.warnings());

        List<Point> points = results.points(study.search());
        Map<Point, Integer> places = new HashMap<>();
        IntStream.range(0, points.size()).forEach(i -> places.putIfAbsent(points.get(i), i));
        Map<String, List<Integer>> efficient = new LinkedHashMap<>();
        survey.efficient()
                .forEach((name, set) -> efficient.put(
                        name,
                        set.stream()
                                .map(point -> requireNonNull(places.get(point)))
                                .toList()));
        List<Strategy> shown = results.chosen(study.search()).stream()
                .map(survey.region()::strategy)
                .toList();
        long count = survey.scenarios().count();
        return new MixResult(
                results.basis(),
                study.search().figures(),
                count,
                survey.evaluated(),
                results.portfolios(study.search()),
                results.tables(study.search()),
                efficient,
                optima,
                held,
                dominance,
                sensitivities.effects(),
                sensitivities.robust(),
                List.copyOf(warnings),
                new Showcase(count, shown));
    }

    /** The study's own part of the work, as against its variations'. */
    private double mainShare() {
        return study.variations().isEmpty() ? 1 : 0.5 / study.variations().size();
    }

    private Searched searchToPrecision() {
        ScenarioPlan plan = study.scenarios();
        long count = plan.count();
        Searched searched = search(count);
        while (plan.precision().isPresent()
                && !(searched.largestError() <= plan.precision().getAsDouble())) {
            if (count == plan.maxCount()) {
                warnings.add("The precision of "
                        + Words.percent(plan.precision().getAsDouble()) + " was not reached: at the max_count of "
                        + Words.number((double) count) + " scenarios a weight still has a standard error of "
                        + OptimumWarnings.rounded(searched.largestError()) + ". Raise max_count.");
                break;
            }
            count = plan.next(count, Double.isNaN(searched.largestError()) ? 1 : searched.largestError());
            searched = search(count);
        }
        return searched;
    }

    private Searched search(long count) {
        Span scenarios = new Span(0, 0, count);
        Region region = study.region();
        double share = mainShare() * (study.scenarios().precision().isPresent() ? 0.3 : 0.75);
        List<String> notes = new ArrayList<>();
        SearchResults benchmark = null;
        List<Point> hints = List.of();
        if (region.rule().changesMix()) {
            benchmark = SearchResults.begin(study.setup(), region.staticMixes(), scenarios, tracker);
            notes.addAll(explore(
                    "searching static mixes", share / 4, study.search().amongStaticMixes(region), benchmark, hints));
            hints = benchmark.optima().stream().map(region::fromStatic).toList();
        }
        SearchResults results = SearchResults.begin(study.setup(), region, scenarios, tracker);
        tracker.watch(results);
        notes.addAll(explore("searching", share, study.search(), results, hints));
        tracker.begin(
                "measuring standard errors", share / 2, 30L * results.survey().objectives());
        return new Searched(
                results,
                MixErrors.of(results.survey(), study.search().isContinuous(), study.jackknife(), results::mix),
                benchmark,
                notes);
    }

    private List<String> explore(String stage, double share, Search search, SearchResults results, List<Point> hints) {
        Survey survey = results.survey();
        tracker.begin(stage, share, search.size(survey.region(), survey.objectives()));
        return search.explore(survey, survey.region(), hints);
    }
}

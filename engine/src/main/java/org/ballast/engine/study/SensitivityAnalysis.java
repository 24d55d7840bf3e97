package org.ballast.engine.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.search.AutoSearch;
import org.ballast.engine.search.Point;
import org.ballast.engine.search.RacingGrid;
import org.ballast.engine.search.Search;
import org.ballast.engine.search.Survey;
import org.ballast.engine.trust.MinimaxRegret;
import org.ballast.engine.trust.PairedDifference;
import org.ballast.engine.work.Span;

/** Searches each variation on the study's own random numbers, then for the mix that does least badly under any. */
final class SensitivityAnalysis {
    private final List<Sensitivity> effects = new ArrayList<>();
    private final List<Sensitivity.Robust> robust = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    SensitivityAnalysis(MixStudy study, SearchResults base, ProgressTracker tracker) {
        List<SearchResults> all = new ArrayList<>(List.of(base));
        int count = study.variations().size();
        for (int v = 0; v < count; v++) {
            MixStudy variation = study.variations().get(v);
            tracker.begin(
                    "searching under " + variation.name(),
                    0.5 / (count - v),
                    variation.search().size(variation.region(), base.survey().objectives()));
            // A variation that leaves the count alone follows the study, which may have raised it for precision.
            long scenarios = variation.scenarios().count() == study.scenarios().count()
                    ? base.survey().scenarios().count()
                    : variation.scenarios().count();
            all.add(SearchResults.begin(variation.setup(), variation.region(), new Span(v + 1, 0, scenarios), tracker));
            vary(variation, all.get(v + 1), base.optima());
        }
        if (count > 0) {
            tracker.begin(
                    "searching for the robust mix",
                    0.9,
                    200L * all.size() * base.survey().objectives());
            compromise(study, all);
        }
    }

    private void vary(MixStudy variation, SearchResults results, List<Point> kept) {
        Survey survey = results.survey();
        variation
                .search()
                .explore(survey, survey.region(), kept)
                .forEach(warning -> warnings.add("Under " + variation.name() + ": " + warning));
        boolean listed = !variation.search().isContinuous() && survey.evaluated() <= Sensitivity.MAX_LISTED;
        List<Estimate> losses = PairedDifference.behindOptimum(survey, kept);
        effects.add(new Sensitivity(
                variation.name(),
                IntStream.range(0, kept.size())
                        .mapToObj(o ->
                                new Sensitivity.Effect(results.best(o), results.portfolio(kept.get(o)), losses.get(o)))
                        .toList(),
                listed ? results.portfolios(variation.search()) : List.of(),
                results.tables(variation.search())));
        for (int o = 0; o < kept.size(); o++) {
            if (survey.score(kept.get(o)).standing(o).excess() > 0) {
                warnings.add("Under " + variation.name() + ", the optimum for "
                        + survey.setup().objectives().get(o).name() + " breaks its limit; its ruin probability is "
                        + OptimumWarnings.rounded(
                                survey.score(kept.get(o)).ruin().value()) + ".");
            }
        }
    }

    private void compromise(MixStudy study, List<SearchResults> all) {
        SearchResults base = all.get(0);
        MinimaxRegret regret =
                new MinimaxRegret(all.stream().map(SearchResults::survey).toList());
        Search search = study.search().isContinuous()
                        || study.search() instanceof RacingGrid
                        || !base.survey().isComplete()
                ? new AutoSearch()
                : study.search();
        search.explore(
                regret,
                study.region(),
                all.stream().flatMap(results -> results.optima().stream()).toList());
        for (int o = 0; o < regret.objectives(); o++) {
            Point best = regret.best(o);
            boolean keepsLimits = regret.standing(best, o).excess() == 0;
            robust.add(new Sensitivity.Robust(
                    base.portfolio(best),
                    regret.losses(best, o),
                    -regret.standing(base.survey().best(o), o).merit(),
                    keepsLimits));
            if (!keepsLimits) {
                warnings.add("No mix found keeps the limit of "
                        + study.setup().objectives().get(o).name()
                        + " under every variation. Its robust mix is the one that comes nearest.");
            }
        }
    }

    List<Sensitivity> effects() {
        return effects;
    }

    List<Sensitivity.Robust> robust() {
        return robust;
    }

    List<String> warnings() {
        return warnings;
    }
}

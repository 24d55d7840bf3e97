package org.ballast.engine.trust;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ballast.engine.measure.EvaluationRequest;
import org.ballast.engine.measure.InfluenceSums;
import org.ballast.engine.search.Point;
import org.ballast.engine.search.Survey;
import org.ballast.engine.strategy.Mix;

/** Finds the {@link MixError} of every optimum of a survey, in a few batches that all the objectives share. */
public final class MixErrors {
    /** The leave-one-out jackknife keeps a number for each scenario and each point of a stencil. */
    public static final int MAX_JACKKNIFE_SCENARIOS = 20_000;

    private MixErrors() {}

    /**
     * One for each objective.
     *
     * @param stationary whether the search closed in on its optima, so that a smooth one has no gradient on its face
     * @param mixAt the mix whose error is wanted, as a function of the point
     */
    public static List<MixError> of(Survey survey, boolean stationary, boolean jackknife, Function<Point, Mix> mixAt) {
        List<RivalComparison> comparisons = IntStream.range(0, survey.objectives())
                .mapToObj(o -> new RivalComparison(survey, o))
                .toList();
        for (boolean more = true; more; ) {
            more = answer(survey, comparisons);
        }
        List<SandwichEstimator> sandwiches = IntStream.range(0, survey.objectives())
                .filter(o -> stationary
                        && survey.isSmooth(o)
                        && survey.units() > 1
                        && survey.score(survey.best(o)).verdict(o).undefined() == 0)
                .mapToObj(o -> new SandwichEstimator(survey, o, jackknife))
                .toList();
        survey.probe(sandwiches.stream()
                .flatMap(sandwich -> sandwich.points().stream())
                .toList());
        answer(survey, sandwiches);

        List<MixError> errors = new ArrayList<>();
        for (RivalComparison comparison : comparisons) {
            Optional<double[]> smooth = sandwiches.stream()
                    .filter(sandwich -> sandwich.objective == comparison.objective)
                    .findFirst()
                    .flatMap(sandwich -> sandwich.standardErrors(mixAt));
            MixError.Method method = smooth.isEmpty()
                    ? MixError.Method.RESAMPLING
                    : jackknife ? MixError.Method.JACKKNIFE : MixError.Method.SANDWICH;
            errors.add(new MixError(
                    method, smooth.orElseGet(() -> comparison.resampledErrors(mixAt)), comparison.peers()));
        }
        return errors;
    }

    /** Gets each its next answers in one batch, and says whether any wanted some. */
    private static boolean answer(Survey survey, List<? extends InfluenceAnalysis> studies) {
        List<List<EvaluationRequest.InfluenceRequest>> wanted =
                studies.stream().map(InfluenceAnalysis::next).toList();
        List<InfluenceSums> answers =
                survey.ask(wanted.stream().flatMap(List::stream).toList());
        Iterator<InfluenceSums> next = answers.iterator();
        for (int i = 0; i < studies.size(); i++) {
            for (int left = wanted.get(i).size(); left > 0; left--) {
                studies.get(i).influences.add(next.next());
            }
        }
        return !answers.isEmpty();
    }
}

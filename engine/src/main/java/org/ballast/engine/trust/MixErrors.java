package org.ballast.engine.trust;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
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
     * @param stationary whether the search closed in on its optima, and did not pick among points fixed beforehand
     * @param mixAt the mix whose error is wanted, as a function of the point
     */
    public static List<MixError> of(Survey survey, boolean stationary, boolean jackknife, Function<Point, Mix> mixAt) {
        List<RivalComparison> comparisons = IntStream.range(0, survey.objectives())
                .mapToObj(o -> new RivalComparison(survey, o))
                .toList();
        for (boolean more = true; more; ) {
            more = answer(survey, comparisons);
        }

        List<Integer> local = IntStream.range(0, survey.objectives())
                .filter(o -> stationary
                        && survey.units() > 1
                        && !survey.setup().scoring().exact()
                        && !survey.region().inwardBasis(survey.best(o)).isEmpty()
                        && survey.score(survey.best(o)).verdict(o).undefined() == 0)
                .boxed()
                .toList();
        Map<Integer, LocalProblem> problems = local.isEmpty() ? Map.of() : localProblems(survey, local);

        List<Jackknife> jackknives = local.stream()
                .filter(o -> jackknife && survey.isSmooth(o))
                .map(o -> new Jackknife(survey, o))
                .toList();
        survey.probe(jackknives.stream().flatMap(each -> each.points().stream()).toList());
        answer(survey, jackknives);

        List<MixError> errors = new ArrayList<>();
        for (RivalComparison rivals : comparisons) {
            MixError error = error(rivals, Optional.ofNullable(problems.get(rivals.objective)), mixAt);
            errors.add(jackknives.stream()
                    .filter(each -> each.objective == rivals.objective)
                    .findFirst()
                    .flatMap(each -> each.standardErrors(mixAt))
                    .map(held -> withJackknife(error, held))
                    .orElse(error));
        }
        return errors;
    }

    private static Map<Integer, LocalProblem> localProblems(Survey survey, List<Integer> objectives) {
        Map<Integer, LocalProblem> problems = GradientFit.of(
                survey, objectives.stream().filter(survey.gradients()::exist).toList());
        List<DifferenceFit> fits = objectives.stream()
                .filter(o -> !problems.containsKey(o))
                .map(o -> new DifferenceFit(survey, o))
                .toList();
        survey.probe(fits.stream().flatMap(fit -> fit.points().stream()).toList());
        answer(survey, fits);
        fits.forEach(fit -> fit.problem().ifPresent(problem -> problems.put(fit.objective, problem)));
        return problems;
    }

    private static MixError error(RivalComparison rivals, Optional<LocalProblem> problem, Function<Point, Mix> mixAt) {
        Survey survey = rivals.survey;
        Point optimum = survey.best(rivals.objective);
        List<Point> solved = problem.map(LocalProblem::optima).orElse(List.of());
        // Where a figure moves in steps, chance peaks scatter the optimum further than its trend would.
        boolean byRivals = solved.isEmpty() || !survey.isContinuous(rivals.objective);
        List<Point> winners = byRivals ? rivals.resampledWinners() : List.of();
        boolean isLinear = survey.region().rule().signal().isEmpty();
        Function<Point, double[]> weights = point -> mixAt.apply(point).weights();
        Scatter mixes = new Scatter(
                weights.apply(optimum),
                solved.stream()
                        .map(isLinear ? weights : point -> linearised(optimum, point, mixAt))
                        .toList(),
                winners.stream().map(weights).toList());
        Function<Point, double[]> parameters = survey.region()::parameters;
        Scatter rule = new Scatter(
                parameters.apply(optimum),
                solved.stream().map(parameters).toList(),
                winners.stream().map(parameters).toList());
        return new MixError(
                solved.isEmpty() ? MixError.Method.RESAMPLING : MixError.Method.SANDWICH,
                mixes.standardErrors(),
                rivals.peers(),
                mixes.intervals(),
                rule.standardErrors(),
                rule.intervals());
    }

    /** A rule's parameters can move far together and leave its mix alone. The local problem knows that only to first order. */
    private static double[] linearised(Point optimum, Point other, Function<Point, Mix> mixAt) {
        double[] mix = mixAt.apply(optimum).weights();
        double[] change = InfluenceAnalysis.changeOfMix(optimum, other.plus(-1, optimum.coordinates()), 1e-3, mixAt);
        Arrays.setAll(mix, a -> Math.min(Math.max(mix[a] + change[a], 0), 1));
        return mix;
    }

    /** The jackknife says nothing of an asset at a bound, which keeps the error that it had. */
    private static MixError withJackknife(MixError error, double[] held) {
        double[] errors = new double[held.length];
        Arrays.setAll(errors, a -> held[a] > 1e-9 ? held[a] : error.standardErrors()[a]);
        return new MixError(
                MixError.Method.JACKKNIFE,
                errors,
                error.peers(),
                error.intervals(),
                error.ruleErrors(),
                error.ruleIntervals());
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

package org.ballast.engine.trust;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ballast.engine.search.Curvature;
import org.ballast.engine.search.Gradients;
import org.ballast.engine.search.LinearModel;
import org.ballast.engine.search.Point;
import org.ballast.engine.search.Region;
import org.ballast.engine.search.Survey;
import org.ballast.engine.strategy.StrategyParameters;

/** Finds the {@link LocalProblem} of each optimum from exact gradients, in three rounds that they all share. */
final class GradientFit {
    /** Curvature is noisier than a gradient, and so is taken over a wider band of scenarios. */
    private static final double WIDER = 2;

    private GradientFit() {}

    static Map<Integer, LocalProblem> of(Survey survey, List<Integer> objectives) {
        Gradients gradients = survey.gradients();
        Region region = survey.region();
        List<Gradients.Answer> plain = gradients.ask(
                objectives.stream().map(o -> gradients.plain(o, survey.best(o))).toList());
        List<Gradients.Answer> centres = gradients.ask(plain.stream()
                .map(each -> each.query()
                        .with(
                                each.bandwidths(WIDER, true),
                                groups(survey, each.query().point())))
                .toList());
        List<LocalProblem> rough = IntStream.range(0, plain.size())
                .mapToObj(i -> rough(region, plain.get(i).model().values(), centres.get(i)))
                .toList();
        List<List<Point>> stencils = rough.stream()
                .map(problem -> Curvature.stencil(region, problem.centre().point(), problem.movable()))
                .toList();
        Iterator<Gradients.Answer> answers = gradients
                .ask(IntStream.range(0, centres.size())
                        .boxed()
                        .flatMap(
                                i -> stencils.get(i).stream().map(centres.get(i).query()::at))
                        .toList())
                .iterator();
        Map<Integer, LocalProblem> problems = new HashMap<>();
        for (int i = 0; i < rough.size(); i++) {
            LocalProblem problem = rough.get(i);
            List<LinearModel> stepped = stencils.get(i).stream()
                    .map(point -> answers.next().model())
                    .toList();
            if (problem.centre().isFinite() && stepped.stream().allMatch(LinearModel::isFinite)) {
                problems.put(
                        objectives.get(i),
                        problem.with(Curvature.ofGradients(region, problem.centre(), problem.movable(), stepped)));
            }
        }
        return problems;
    }

    /** An answer holds two sums for each group and parameter, and is kept to about a hundred thousand. */
    private static int groups(Survey survey, Point point) {
        int affordable = 50_000 / StrategyParameters.count(survey.region().strategy(point));
        return (int) Math.min(survey.units(), Math.min(LocalProblem.GROUPS, Math.max(32, affordable)));
    }

    /** The problem among the coordinates that are off their bounds, or that a large sampling error would take off them. */
    private static LocalProblem rough(Region region, double[] values, Gradients.Answer answer) {
        Point optimum = answer.query().point();
        // So wide a band would bias a count, so the values are the true ones.
        LinearModel centre = new LinearModel(optimum, values, answer.model().gradients());
        int[] all = IntStream.range(0, centre.gradients()[0].length).toArray();
        LocalProblem whole = new LocalProblem(region, centre, answer.influences(), all, Curvature.guess(centre));
        if (!centre.isFinite()) {
            return whole;
        }
        double[] reach = new double[all.length];
        for (Point moved : whole.optima(32, 2)) {
            double[] move = moved.plus(-1, optimum.coordinates());
            Arrays.setAll(reach, i -> Math.max(reach[i], Math.abs(move[i])));
        }
        int[] movable = Arrays.stream(all)
                .filter(i -> reach[i] > 1e-9)
                .flatMap(i -> IntStream.of(i, region.pivot(optimum, i)))
                .sorted()
                .distinct()
                .toArray();
        // At a corner that nothing moves, one direction is still measured, so that the problem is not empty.
        int[] kept = movable.length > 0
                ? movable
                : IntStream.of(0, 1, region.pivot(optimum, 0))
                        .sorted()
                        .distinct()
                        .toArray();
        return new LocalProblem(region, centre, whole.influences(), kept, new double[0][]);
    }
}

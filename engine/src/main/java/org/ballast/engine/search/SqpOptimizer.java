package org.ballast.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ballast.engine.measure.Standing;
import org.ballast.engine.numeric.VectorOps;

/**
 * Follows exact gradients by sequential quadratic programming, within a trust region.
 *
 * <p>The curvature starts from differences of gradients and is kept up by damped BFGS (Powell 1978). A step that fails
 * still updates it, which is what carries the method along the kinks of a tail's mean. A criterion that moves in steps is
 * climbed as smoothed, and a limit on one is then met as it truly is.
 */
final class SqpOptimizer {
    /** In more directions than this, most weights end on a bound, and measuring all the curvature does not pay. */
    private static final int MOST_TO_DIFFERENCE = 40;

    /** The same for a climb with no limit and no smoothed count, which learns its curvature sooner as it goes. */
    private static final int MOST_WITHOUT_LIMITS = 8;

    private static final double FIRST_RADIUS = 0.3;

    /** It aims this far inside each limit, so that it ends on the side that keeps it. */
    private static final double INSIDE = 1e-7;

    /** Two climbs this close have found the same peak. */
    private static final double SAME_PEAK = 0.03;

    /** It stops when its last steps have together gained under this share of the merit's standard error. */
    private static final double NEGLIGIBLE = 1e-3;

    private final int objective;
    private final Survey survey;
    private final Gradients gradients;
    private final Region region;
    private final int[] all;

    /** The merit at each point that it has differentiated, free of binning. */
    private final Map<Point, Double> merits = new HashMap<>();

    private final List<Double> gains = new ArrayList<>();

    private final double[] penalties;
    private Gradients.Answer answer;
    private LinearModel centre;
    private double[] bandwidths;

    /** Whether the bandwidths have changed since the centre was differentiated. */
    private boolean isStale;

    private double[][] curvature = new double[0][];
    private boolean isScaled;
    private double radius = FIRST_RADIUS;
    private QuadraticModel.Step trial;

    private SqpOptimizer(Survey survey, Gradients gradients, Gradients.Answer start) {
        this.survey = survey;
        this.gradients = gradients;
        region = survey.region();
        all = IntStream.range(0, region.size()).toArray();
        objective = start.query().objective();
        answer = start;
        centre = start.model();
        bandwidths = start.bandwidths(1, false);
        penalties = new double[centre.overshoots().length];
        trial = new QuadraticModel.Step(centre.point(), penalties.clone(), true);
    }

    /** Climbs from scored points side by side, and says whether all came to an end. */
    static boolean climb(Survey survey, List<Gradients.Query> starts, List<SqpOptimizer> climbs) {
        Gradients gradients = survey.gradients();
        gradients.ask(starts).forEach(start -> climbs.add(new SqpOptimizer(survey, gradients, start)));
        exchange(gradients, climbs, SqpOptimizer::openingQueries, SqpOptimizer::open);
        List<SqpOptimizer> distinct = new ArrayList<>(climbs);
        List<SqpOptimizer> active = new ArrayList<>(climbs);
        for (int left = 100 + 10 * survey.region().dimension(); left > 0; left--) {
            for (SqpOptimizer climb : List.copyOf(active)) {
                if (distinct.stream().anyMatch(climb::follows)) {
                    distinct.remove(climb);
                    active.remove(climb);
                } else if (!climb.propose()) {
                    active.remove(climb);
                }
            }
            if (active.isEmpty()) {
                break;
            }
            survey.evaluate(active.stream().map(climb -> climb.trial.point()).toList());
            exchange(gradients, active, SqpOptimizer::trialQueries, SqpOptimizer::judge);
        }
        LocalOptimizer.run(
                survey,
                distinct.stream().flatMap(climb -> climb.finisher().stream()).toList(),
                LimitSearch.BATCHES);
        return active.isEmpty();
    }

    private static void exchange(
            Gradients gradients,
            List<SqpOptimizer> climbs,
            Function<SqpOptimizer, List<Gradients.Query>> ask,
            BiConsumer<SqpOptimizer, Iterator<Gradients.Answer>> tell) {
        Iterator<Gradients.Answer> answers = gradients
                .ask(climbs.stream().flatMap(climb -> ask.apply(climb).stream()).toList())
                .iterator();
        climbs.forEach(climb -> tell.accept(climb, answers));
    }

    private boolean follows(SqpOptimizer other) {
        return !other.equals(this)
                && other.objective == objective
                && other.centre.point().distance(centre.point()) < SAME_PEAK
                && !standing(centre.point()).beats(standing(other.centre.point()));
    }

    private Standing standing(Point point) {
        return survey.score(point).standing(objective);
    }

    private Gradients.Query query(Point point) {
        return new Gradients.Query(objective, point, point, bandwidths, 1);
    }

    private List<Point> stencil() {
        int most = penalties.length > 0 || gradients.isStepped(objective) ? MOST_TO_DIFFERENCE : MOST_WITHOUT_LIMITS;
        return region.dimension() > most ? List.of() : Curvature.stencil(region, centre.point(), all);
    }

    private List<Gradients.Query> openingQueries() {
        Point start = centre.point();
        Gradients.Query smoothed = new Gradients.Query(objective, start, start, answer.bandwidths(1, true), 1);
        List<Gradients.Query> queries = new ArrayList<>();
        if (gradients.hasThreshold(objective)) {
            queries.addAll(List.of(query(start), smoothed));
        }
        stencil().forEach(point -> queries.add(smoothed.at(point)));
        return queries;
    }

    private void open(Iterator<Gradients.Answer> answers) {
        LinearModel smoothed = centre;
        if (gradients.hasThreshold(objective)) {
            centre = answers.next().model();
            smoothed = answers.next().model();
        }
        merits.put(centre.point(), centre.values()[0]);
        List<LinearModel> stepped =
                stencil().stream().map(point -> answers.next().model()).toList();
        survey.countUnscored(stepped.size());
        isScaled = !stepped.isEmpty() && smoothed.isFinite() && stepped.stream().allMatch(LinearModel::isFinite);
        curvature = isScaled
                ? Curvature.ofGradients(region, smoothed, all, stepped).ofLagrangian(radius)
                : Curvature.guess(centre);
    }

    /** Chooses the next point to try, and says whether there is one worth trying. */
    private boolean propose() {
        if (!centre.isFinite() || hasStalled()) {
            return false;
        }
        QuadraticModel model = new QuadraticModel(region, centre, all, curvature, radius);
        double[] overshoots = centre.overshoots();
        VectorOps.add(overshoots, 1, model.across(INSIDE));
        Optional<QuadraticModel.Step> step = model.solve(centre.gradients()[0], overshoots);
        if (step.isEmpty()) {
            return false;
        }
        trial = step.get();
        boolean isStepped = gradients.isStepped(objective);
        boolean nearlyKept =
                !isStepped && trial.keepsLimits() && standing(centre.point()).excess() > 0;
        return isStale
                || trial.point().distance(centre.point())
                        > (isStepped ? 1e-3 : nearlyKept ? 1e-9 : gradients.hasThreshold(objective) ? 1e-6 : 1e-5);
    }

    private boolean hasStalled() {
        double error = survey.score(centre.point()).verdict(objective).merit().standardError();
        long window = 8 + held() / 2;
        return gains.size() >= window
                && standing(centre.point()).excess() == 0
                && gains.stream().skip(gains.size() - window).reduce(0.0, Double::sum) < NEGLIGIBLE * error;
    }

    /** The number of weights above zero. About so many kinks meet at an optimum, and each takes a step to find. */
    private long held() {
        return Arrays.stream(centre.point().coordinates())
                .filter(weight -> weight > 0)
                .count();
    }

    private List<Gradients.Query> trialQueries() {
        return isStale ? List.of(query(centre.point()), query(trial.point())) : List.of(query(trial.point()));
    }

    private void judge(Iterator<Gradients.Answer> answers) {
        centre = isStale ? answers.next().model() : centre;
        isStale = false;
        Gradients.Answer found = answers.next();
        LinearModel there = found.model();
        double length = there.point().distance(centre.point());
        if (!there.isFinite()
                || standing(there.point()).undefined()
                        > standing(centre.point()).undefined()) {
            radius = length / 2;
            return;
        }
        merits.put(there.point(), there.values()[0]);
        double gain = centre.excess() - there.excess();
        if (trial.keepsLimits()) {
            // Each penalty is above what its limit is worth at the margin, so that breaking it does not pay.
            Arrays.setAll(penalties, l -> trial.multipliers()[l] + Math.max(trial.multipliers()[l], penalties[l] / 2));
            gain = penalised(there) - penalised(centre);
            gains.add(Math.max(gain, 0));
            update(there);
        }
        if (gain > 0) {
            radius = Math.min(Math.max(radius, 2 * length), 1);
            answer = found;
            centre = there;
            retune();
        } else if (length > 0) {
            radius = trial.keepsLimits() && gradients.hasThreshold(objective)
                    ? (1 - 3.0 / (6 + held())) * Math.min(radius, 2 * length)
                    : length / 2;
        }
    }

    private double penalised(LinearModel model) {
        return model.values()[0]
                - VectorOps.dot(
                        penalties,
                        Arrays.stream(model.overshoots())
                                .map(VectorOps::positive)
                                .toArray());
    }

    private void update(LinearModel there) {
        double[] step = there.point().plus(-1, centre.point().coordinates());
        double[] fall = centre.lagrangian(trial.multipliers());
        VectorOps.add(fall, -1, there.lagrangian(trial.multipliers()));
        double found = VectorOps.dot(step, fall);
        if (!isScaled && found > 0) {
            curvature = Curvature.uniform(all.length, found / VectorOps.dot(step, step));
            isScaled = true;
        }
        double[] foreseen = Arrays.stream(curvature)
                .mapToDouble(row -> VectorOps.dot(row, step))
                .toArray();
        double expected = VectorOps.dot(step, foreseen);
        if (!(expected > 0)) {
            return;
        }
        if (found < 0.2 * expected) {
            double share = 0.8 * expected / (expected - found);
            VectorOps.combine(fall, share, fall, 1 - share, foreseen);
            found = 0.2 * expected;
        }
        for (int i : all) {
            VectorOps.combine(curvature[i], 1, curvature[i], fall[i] / found, fall, -foreseen[i] / expected, foreseen);
        }
    }

    /** A change of bandwidth changes what is being climbed, so it waits until one is far out. */
    private void retune() {
        double[] wanted = answer.bandwidths(1, false);
        isStale = IntStream.range(0, wanted.length)
                .anyMatch(i -> wanted[i] > 1.6 * bandwidths[i] || 1.6 * wanted[i] < bandwidths[i]);
        bandwidths = isStale ? wanted : bandwidths;
    }

    /** The survey ranks the mean of a tail as binned, so its best may be a step before this climb's last. */
    void settle() {
        Double leader = merits.get(survey.best(objective));
        if (leader != null
                && !gradients.isStepped(objective)
                && centre.values()[0] > leader
                && standing(centre.point()).excess() == 0) {
            survey.prefer(objective, centre.point());
        }
    }

    private Optional<LocalOptimizer> finisher() {
        return gradients.isStepped(objective) && penalties.length > 0 && centre.isFinite()
                ? Optional.of(new LimitSearch(
                        region,
                        objective,
                        centre,
                        standing(centre.point()),
                        new QuadraticModel(region, centre, all, curvature, 1),
                        answer.steppedLimits()))
                : Optional.empty();
    }
}

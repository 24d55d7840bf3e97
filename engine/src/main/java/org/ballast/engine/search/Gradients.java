package org.ballast.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ballast.engine.liability.Projection;
import org.ballast.engine.measure.CriterionGradient;
import org.ballast.engine.measure.EvaluationRequest;
import org.ballast.engine.measure.GradientSums;
import org.ballast.engine.measure.Score;
import org.ballast.engine.numeric.QuadraticProgram;
import org.ballast.engine.numeric.Workspace;
import org.ballast.engine.strategy.Strategy;
import org.ballast.engine.strategy.StrategyParameters;
import org.ballast.engine.work.Setup;

/** The exact gradients of a survey's objectives by its region's coordinates, where the model and the criteria have them. */
public final class Gradients {
    /** With fewer scenarios a smoothed count is too unlike the true one. */
    private static final int FEWEST_TO_SMOOTH = 500;

    /** A rule is differenced, which costs no projection and is exact where it is linear. */
    private static final double RULE_STEP = 1e-6;

    /**
     * A gradient that is wanted.
     *
     * @param scored the same point or one close by, which the survey has scored
     * @param bandwidths for the objective's criterion and then for each limit's
     */
    public record Query(int objective, Point point, Point scored, double[] bandwidths, int groups) {
        public Query with(double[] smoothing, int groupCount) {
            return new Query(objective, point, scored, smoothing, groupCount);
        }

        public Query at(Point other) {
            return new Query(objective, other, scored, bandwidths, 1);
        }
    }

    private final Survey survey;
    private final Region region;

    /** For each objective, an answer on two scenarios, which tells what can be differentiated. */
    private final List<List<CriterionGradient>> forms = new ArrayList<>();

    Gradients(Survey survey) {
        this.survey = survey;
        region = survey.region();
        Setup setup = survey.setup();
        int size = (int) Math.min(2, survey.scenarios().count());
        Projection projection = setup.prepare(setup.generate(survey.scenarios().first(), size));
        Strategy strategy = region.strategy(region.nearest(new double[region.size()]));
        for (int o = 0; o < survey.objectives(); o++) {
            int criteria = 1 + setup.objectives().get(o).limits().size();
            GradientSums trial = new EvaluationRequest.GradientRequest(
                            new EvaluationRequest.InfluenceRequest(strategy, o, 1, new double[2 * criteria]),
                            new double[criteria])
                    .open(setup.scoring());
            trial.observe(projection, new Workspace(size));
            forms.add(trial.gradients());
        }
    }

    public boolean exist(int objective) {
        return region.dimension() > 0
                && survey.setup().liabilities().isSmooth()
                && forms.get(objective).stream().allMatch(CriterionGradient::exists)
                && (!isStepped(objective) || survey.scenarios().count() >= FEWEST_TO_SMOOTH);
    }

    /** Whether its criterion or any limit's moves in steps. */
    boolean isStepped(int objective) {
        return forms.get(objective).stream().anyMatch(CriterionGradient::isStepped);
    }

    boolean hasThreshold(int objective) {
        return forms.get(objective).stream().anyMatch(CriterionGradient::hasThreshold);
    }

    /** The query at a scored point with nothing smoothed. */
    public Query plain(int objective, Point point) {
        return new Query(
                objective, point, point, new double[forms.get(objective).size()], 1);
    }

    /** Answers the queries in one round. */
    public List<Answer> ask(List<Query> queries) {
        List<EvaluationRequest.GradientRequest> requests = queries.stream()
                .map(query -> new EvaluationRequest.GradientRequest(
                        EvaluationRequest.InfluenceRequest.of(
                                region.strategy(query.point()),
                                survey.score(query.scored()),
                                survey.setup().objectives(),
                                query.objective(),
                                query.groups()),
                        query.bandwidths()))
                .toList();
        List<GradientSums> sums = queries.stream().allMatch(query -> query.groups() == 1)
                ? survey.askBriefly(requests)
                : survey.ask(requests);
        return IntStream.range(0, sums.size())
                .mapToObj(i -> new Answer(queries.get(i), sums.get(i).gradients()))
                .toList();
    }

    /** The sums that answer a query. */
    public final class Answer {
        private final Query query;
        private final List<CriterionGradient> criteria;
        private final List<LinearModel.Term> terms;

        /** For each coordinate, how the strategy's parameters move when it takes from the largest of its part. */
        private final QuadraticProgram.Row[] chain;

        private Answer(Query query, List<CriterionGradient> criteria) {
            this.query = query;
            this.criteria = criteria;
            terms = LinearModel.Term.of(survey.setup().objectives().get(query.objective()));
            double[] here = StrategyParameters.of(region.strategy(query.point()));
            chain = new QuadraticProgram.Row[region.size()];
            Arrays.setAll(chain, i -> {
                double[] there = StrategyParameters.of(region.strategy(region.inward(query.point(), i, RULE_STEP)));
                double[] slopes = new double[here.length];
                Arrays.setAll(slopes, p -> there.length == here.length ? (there[p] - here[p]) / RULE_STEP : Double.NaN);
                return QuadraticProgram.Row.of(slopes);
            });
        }

        public Query query() {
            return query;
        }

        /** For each overshoot in the model, whether it was smoothed. */
        List<Boolean> steppedLimits() {
            return terms.stream()
                    .skip(1)
                    .map(term -> criteria.get(term.criterion()).isStepped())
                    .toList();
        }

        /** Its values hold only where the point is the one scored. */
        public LinearModel model() {
            Score.Judged judged = survey.score(query.scored()).objectives().get(query.objective());
            double[] values = new double[terms.size()];
            double[][] gradients = new double[terms.size()][];
            for (int f = 0; f < values.length; f++) {
                LinearModel.Term term = terms.get(f);
                CriterionGradient criterion = criteria.get(term.criterion());
                values[f] = criterion.exists()
                        ? term.value().applyAsDouble(criterion.value(term.scored(judged)))
                        : Double.NaN;
                gradients[f] = byCoordinate(criterion.gradient(), term.factor());
            }
            return new LinearModel(query.point(), values, gradients);
        }

        private double[] byCoordinate(double[] byParameter, double factor) {
            return region.centred(Arrays.stream(chain)
                    .mapToDouble(row -> factor * row.dot(byParameter))
                    .toArray());
        }

        /** For each group of scenarios, what counting it once more would add to the model. */
        public List<LinearModel> influences() {
            double[][] values = new double[query.groups()][terms.size()];
            double[][][] gradients = new double[query.groups()][terms.size()][];
            for (int f = 0; f < terms.size(); f++) {
                LinearModel.Term term = terms.get(f);
                double[] onValue = criteria.get(term.criterion()).influence();
                double[][] onGradient = criteria.get(term.criterion()).gradientInfluence();
                for (int g = 0; g < onValue.length; g++) {
                    int group = g;
                    values[g][f] = term.factor() * onValue[g];
                    gradients[g][f] = byCoordinate(
                            Arrays.stream(onGradient)
                                    .mapToDouble(row -> row[group])
                                    .toArray(),
                            term.factor());
                }
            }
            return IntStream.range(0, values.length)
                    .mapToObj(g -> new LinearModel(query.point(), values[g], gradients[g]))
                    .toList();
        }

        /**
         * Bandwidths that suit this point. A kernel's bias and noise balance when its count grows as the power 4/5 of the
         * sample, and each direction to be measured needs some scenarios of its own.
         *
         * @param factor how many times that count to take in
         * @param kinks whether to smooth kinks as well as steps
         */
        public double[] bandwidths(double factor, boolean kinks) {
            double half = (double) survey.scenarios().count() / 2;
            return criteria.stream()
                    .mapToDouble(criterion -> {
                        double count = Math.max(
                                2 * StrictMath.pow(criterion.rarerCount(), 0.8), 30 + 5.0 * region.dimension());
                        return kinks || criterion.isStepped()
                                ? criterion.bandwidthFor(Math.min(factor * count, half))
                                : 0;
                    })
                    .toArray();
        }
    }
}

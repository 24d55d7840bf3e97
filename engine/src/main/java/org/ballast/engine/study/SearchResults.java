package org.ballast.engine.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.engine.Figure;
import org.ballast.engine.Quantity;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.Account;
import org.ballast.engine.liability.LiabilityModel;
import org.ballast.engine.measure.Cashflows;
import org.ballast.engine.measure.EvaluationRequest;
import org.ballast.engine.measure.Moments;
import org.ballast.engine.search.ListSearch;
import org.ballast.engine.search.Point;
import org.ballast.engine.search.Region;
import org.ballast.engine.search.Search;
import org.ballast.engine.search.Survey;
import org.ballast.engine.strategy.Dial;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.strategy.Shift;
import org.ballast.engine.strategy.Strategy;
import org.ballast.engine.work.Evaluator;
import org.ballast.engine.work.Setup;
import org.ballast.engine.work.Span;

/** Reads a survey's points as portfolios. */
final class SearchResults {
    private static final int SAMPLE = 512;

    private final Survey survey;
    private final ScenarioBlock typical;

    private SearchResults(Survey survey) {
        this.survey = survey;
        typical = typical(survey.setup()
                .generate(0, (int) Math.min(SAMPLE, survey.scenarios().count())));
    }

    /** The results of a search that has yet to run. */
    static SearchResults begin(Setup setup, Region region, Span scenarios, Evaluator evaluator) {
        return new SearchResults(new Survey(setup, region, scenarios, evaluator));
    }

    /** One scenario in which yields stay where they start, and every other series is at its mean. */
    private static ScenarioBlock typical(ScenarioBlock sample) {
        double[][][] values = new double[sample.steps() + 1][sample.values()[0].length][1];
        ScenarioBlock typical = new ScenarioBlock(0, values, sample.market());
        for (int t = 0; t <= sample.steps(); t++) {
            for (int series = 0; series < values[t].length; series++) {
                values[t][series][0] = mean(sample.values()[t][series]);
            }
            for (int a = 0; a < sample.assets(); a++) {
                typical.yields(t, a)[0] = sample.yields(0, a)[0];
            }
        }
        return typical;
    }

    private static double mean(double[] row) {
        Moments moments = new Moments(false);
        moments.add(row);
        return moments.mean().value();
    }

    Survey survey() {
        return survey;
    }

    Figure.Group basis() {
        return survey.setup().liabilities().basis(typical);
    }

    Mix mix(Point point) {
        Strategy strategy = survey.region().strategy(point);
        return strategy.shift() == null
                ? strategy.base(0)
                : strategy.mix(0, survey.setup().liabilities().opening(typical, strategy.base(0)));
    }

    Portfolio portfolio(Point point) {
        return portfolio(point, Figure.Group.EMPTY);
    }

    private Portfolio portfolio(Point point, Figure.Group label) {
        return new Portfolio(label, survey.region().strategy(point), mix(point), rule(point), survey.score(point));
    }

    /** The points to list: a list's own, in its order, or else all that were kept. */
    List<Point> points(Search search) {
        return search instanceof ListSearch list ? list.points() : survey.points();
    }

    List<Portfolio> portfolios(Search search) {
        List<Point> points = points(search);
        return IntStream.range(0, points.size())
                .mapToObj(i -> portfolio(
                        points.get(i),
                        search instanceof ListSearch list ? list.labels().get(i) : Figure.Group.EMPTY))
                .toList();
    }

    /** The points to report in detail: a short list's own, and the optima. */
    List<Point> chosen(Search search) {
        List<Point> listed = search instanceof ListSearch list ? list.points() : List.of();
        Stream<Point> all = listed.size() <= Showcase.MAX_STRATEGIES
                ? Stream.concat(listed.stream(), optima().stream())
                : Stream.concat(optima().stream(), listed.stream());
        return all.distinct().limit(Showcase.MAX_STRATEGIES).toList();
    }

    /** The liability model's own tables for each of those, if it has any. */
    List<Tabulated> tables(Search search) {
        LiabilityModel model = survey.setup().liabilities();
        List<Point> chosen = model.tabulatedAccounts().isEmpty() ? List.of() : chosen(search);
        List<Cashflows> spreads = survey.ask(chosen.stream()
                .map(point ->
                        new EvaluationRequest.CashflowRequest(survey.region().strategy(point)))
                .toList());
        List<Portfolio> portfolios = chosen.isEmpty() ? List.of() : portfolios(search);
        return IntStream.range(0, chosen.size())
                .mapToObj(i -> new Tabulated(
                        portfolios.get(points(search).indexOf(chosen.get(i))),
                        model.tables(spreads.get(i), typical.steps())))
                .toList();
    }

    Portfolio best(int objective) {
        return portfolio(survey.best(objective));
    }

    List<Point> optima() {
        return IntStream.range(0, survey.objectives()).mapToObj(survey::best).toList();
    }

    List<Progress.Leader> leaders() {
        return IntStream.range(0, survey.objectives())
                .mapToObj(o ->
                        new Progress.Leader(survey.setup().objectives().get(o).name(), byAsset(mix(survey.best(o)))))
                .toList();
    }

    private Map<String, Double> byAsset(Mix mix) {
        return mix.byAsset(survey.region().assets());
    }

    private Figure.Group rule(Point point) {
        double[] parameters = survey.region().parameters(point);
        return rule(i -> new Figure.Amount(parameters[i]));
    }

    /** A figure for each of the region's parameters, by name; nothing for a static mix. */
    Figure.Group rule(IntFunction<Figure> byParameter) {
        Region region = survey.region();
        Figure.Group figures = Figure.Group.EMPTY;
        List<String> mixes = region.rule().mixes();
        int assets = region.assets().size();
        for (int m = 0; m < mixes.size() && region.rule().changesMix(); m++) {
            Map<String, Figure> weights = new LinkedHashMap<>();
            for (int a = 0; a < assets; a++) {
                weights.put(region.assets().get(a), byParameter.apply(m * assets + a));
            }
            figures = figures.with(mixes.get(m), new Figure.Group(Collections.unmodifiableMap(weights)));
        }
        List<Dial> dials = region.rule().dials();
        for (int d = 0; d < dials.size(); d++) {
            figures = figures.withPath(dials.get(d).name(), byParameter.apply(mixes.size() * assets + d));
        }
        return figures;
    }

    /** The mix for each year of the typical scenario (Ong 1995, section 8.4.2); nothing for a static strategy. */
    List<Optimum.Step> glidePath(Strategy strategy) {
        if (strategy.isStatic()) {
            return List.of();
        }
        List<Map<Quantity, Double>> years = survey.setup().trace(typical, strategy);
        return IntStream.range(0, typical.steps())
                .mapToObj(t -> {
                    Shift shift = strategy.shift();
                    Mix mix = shift == null
                            ? strategy.base(t)
                            : strategy.base(t)
                                    .towards(
                                            shift.target(), years.get(t).getOrDefault(Account.SHIFTED.quantity(), 0.0));
                    return new Optimum.Step(
                            t, years.get(t).getOrDefault(Account.MEAN_TERM.quantity(), Double.NaN), mix);
                })
                .toList();
    }
}

package org.ballast.engine.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.ballast.engine.Figure;
import org.ballast.engine.Figure.Group;
import org.ballast.engine.Words;
import org.ballast.engine.study.Result;

/** Answers a study's questions about its match, under the names that the result gives them. */
final class MatchFigures {
    private static final double MAX_SD_SHARE_FOR_NORMAL = 0.2;

    private final Match match;
    private final InstrumentSet instrumentSet;
    private final Questions questions;
    /** The match with each group of scenarios left out in turn. */
    private final List<Match> jackknife;

    private final List<String> warnings;

    MatchFigures(Match match, List<Match> jackknife, Questions questions, List<String> warnings) {
        this.match = match;
        instrumentSet = match.instrumentSet;
        this.questions = questions;
        this.jackknife = jackknife;
        this.warnings = new ArrayList<>(warnings);
    }

    Result.Figures result(MatchKind kind, long scenarios) {
        double[] held = instrumentSet.byName(questions.held());
        OptionalDouble givenFund =
                questions.fund().isPresent() || questions.held().isEmpty()
                        ? questions.fund()
                        : OptionalDouble.of(instrumentSet.marketValue(held));
        double fund = givenFund.orElse(match.marketValue);

        Group figures = statistics(kind);
        if (!questions.held().isEmpty()) {
            figures = figures.with("held", held(held));
        }
        if (givenFund.isPresent()) {
            figures = figures.with("fund", fund).with("bonus_rate", bonusRate(fund));
        }
        figures = figures.with("flows", flows(held))
                .with("valuations", Valuations.of(match, fund, questions))
                .with("efficient", efficient(fund))
                .with(
                        "duplicates",
                        new Figure.Series(instrumentSet.duplicates().stream()
                                .map(Figure.Text::new)
                                .toList()));
        return new Result.Figures(
                Group.EMPTY.with("basis", basis(scenarios)).with("match", figures), List.copyOf(warnings));
    }

    private Group basis(long scenarios) {
        return Group.EMPTY
                .with("dates", match.basis.dates())
                .with("scenarios", (double) scenarios)
                .with("mean_interest", match.basis.interest())
                .with("mean_inflation", match.basis.inflation())
                .with("prices", named(instrumentSet.prices, price -> true));
    }

    private Group statistics(MatchKind kind) {
        double realRate = match.matchingRealRate();
        if (!(match.marketValue > 0)) {
            warnings.add("The match has no positive market value, since contributions or other income outweigh the"
                    + " benefits. Figures that invest a fund in its proportions do not exist.");
        }
        if (match.marketValue > 0 && match.sd() > MAX_SD_SHARE_FOR_NORMAL * match.marketValue) {
            warnings.add(
                    "The S.D. is over " + Words.percent(MAX_SD_SHARE_FOR_NORMAL)
                            + " of the market value. So loose a match"
                            + " may be ruled by extreme outcomes, and probabilities that take its surplus as normal are rough.");
        }
        if (Double.isNaN(match.matchingRate) || Double.isNaN(realRate)) {
            warnings.add("No rate " + RateSolver.RANGE + " values the liabilities at the match's market value, so the "
                    + (Double.isNaN(match.matchingRate)
                            ? "matching rate and the figures discounted at it do not exist."
                            : "matching real rate does not exist."));
        }
        Group figures = Group.EMPTY.with("kind", Words.key(kind)).with("holdings", named(match.units, units -> true));
        if (!jackknife.isEmpty()) {
            double[] errors = new double[instrumentSet.size()];
            Arrays.setAll(errors, i -> standardError(each -> each.units[i]));
            figures = figures.with("holdings_se", named(errors, error -> true));
        }
        Map<String, ToDoubleFunction<Match>> estimates = new LinkedHashMap<>();
        estimates.put("mean_surplus", each -> each.surplus.mean());
        estimates.put("mean_square_surplus", each -> each.surplus.meanSquare());
        estimates.put("market_value", each -> each.marketValue);
        estimates.put("matching_rate", each -> each.matchingRate);
        estimates.put("matching_real_rate", Match::matchingRealRate);
        estimates.put("sd", Match::sd);
        estimates.put("prudent_value", each -> each.valueFor(questions.probabilityOfSurplus()));
        for (Map.Entry<String, ToDoubleFunction<Match>> estimate : estimates.entrySet()) {
            figures = figures.with(estimate.getKey(), estimate.getValue().applyAsDouble(match));
            if (!jackknife.isEmpty()) {
                figures = figures.with(estimate.getKey() + "_se", standardError(estimate.getValue()));
            }
        }
        return figures.with("probability_of_surplus", questions.probabilityOfSurplus());
    }

    /** The jackknife's: the root of (g - 1) / g times the sum of squares of its g values about their mean. */
    private double standardError(ToDoubleFunction<Match> figure) {
        double[] values = jackknife.stream().mapToDouble(figure).toArray();
        return Math.sqrt((values.length - 1) * StatUtils.populationVariance(values));
    }

    /** The portfolio held, beside the same money in the match, its least risky use: Wise 6.47 to 6.49 and 6.56. */
    private Group held(double[] units) {
        double value = instrumentSet.marketValue(units);
        Group held = portfolio(units);
        double[] switched = match.scaledTo(value);
        boolean comparable = match.marketValue > 0;
        UltimateSurplus none = new UltimateSurplus(Double.NaN, Double.NaN);
        UltimateSurplus against = comparable ? match.solver.surplus(units, match.solver.outcome(switched)) : none;
        UltimateSurplus ifMatched = comparable ? match.solver.surplus(switched, match.owed) : none;
        return held.with("expected_gain", match.discounted(against.mean()))
                .with("risk", match.discounted(against.sd()))
                .with("if_matched", describe(ifMatched));
    }

    private Group portfolio(double[] units) {
        return describe(match.solver.surplus(units, match.owed))
                .with("market_value", instrumentSet.marketValue(units))
                .with("holdings", named(units, each -> each != 0));
    }

    private Group describe(UltimateSurplus surplus) {
        return Group.EMPTY
                .with("mean_surplus", surplus.mean())
                .with("surplus_sd", surplus.sd())
                .with("sd", match.discounted(surplus.sd()))
                .with("probability_of_deficiency", surplus.probabilityOfDeficiency());
    }

    private double bonusRate(double fund) {
        double rate = match.bonusRate(fund);
        if (Double.isNaN(rate)) {
            warnings.add("No bonus rate " + RateSolver.RANGE + " makes the match cost the same as the fund.");
        }
        return rate;
    }

    private Figure.Series flows(double[] held) {
        double[] matched = match.income(match.units);
        double[] actual = match.income(held);
        return new Figure.Series(IntStream.rangeClosed(1, match.basis.dates())
                .mapToObj(date -> {
                    Group year = Group.EMPTY
                            .with("year", match.basis.timeline().year(date))
                            .with("time", match.basis.timeline().time(date))
                            .with("liabilities", match.outgo[date])
                            .with("assets", matched[date]);
                    return questions.held().isEmpty() ? year : year.with("held", actual[date]);
                })
                .toList());
    }

    private Figure.Series efficient(double fund) {
        List<Double> prices = questions.efficientPrices().isEmpty() ? List.of(fund) : questions.efficientPrices();
        return new Figure.Series(prices.stream()
                .filter(price -> price > 0 && questions.efficientPoints() > 0)
                .flatMap(price -> EfficientPortfolios.at(price, questions.efficientPoints(), match).stream()
                        .map(units -> portfolio(units).with("price", price)))
                .toList());
    }

    private Group named(double[] values, DoublePredicate wanted) {
        Map<String, Double> amounts = new LinkedHashMap<>();
        IntStream.range(0, values.length)
                .filter(i -> wanted.test(values[i]))
                .forEach(i -> amounts.put(instrumentSet.names.get(i), values[i]));
        return Group.of(amounts);
    }
}

package org.ballast.engine.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ballast.engine.Figure;
import org.ballast.engine.match.flow.Instrument;

/** The five valuations of Wise (1984), 6.29. The second needs a market rate, and the fourth a model portfolio. */
final class Valuations {
    private Valuations() {}

    static Figure.Series of(Match match, double fund, Questions questions) {
        CentralBasis basis = match.basis;
        double rate = basis.interest();
        double atMeanRate = basis.presentValue(match.outgo, rate);
        List<Figure> rows = new ArrayList<>();
        rows.add(row(1, "matching_rate", match.matchingRate, match.marketValue, fund));
        questions.marketRate().stream()
                .boxed()
                .findFirst()
                .or(() -> longestYield(match))
                .ifPresent(market -> {
                    double[] outgo = basis.at(market).project(match.liabilities.payments());
                    rows.add(row(2, "market_rate", market, basis.presentValue(outgo, market), fund));
                });
        rows.add(row(3, "mean_rate", rate, atMeanRate, fund));
        if (!questions.modelPortfolio().isEmpty()) {
            double[] model = match.instrumentSet.byName(questions.modelPortfolio());
            Arrays.setAll(model, i -> fund * model[i] / match.instrumentSet.prices[i]);
            rows.add(row(4, "model_portfolio", rate, atMeanRate, basis.presentValue(match.income(model), rate)));
        }
        double matched = basis.presentValue(match.income(match.scaledTo(fund)), rate);
        rows.add(row(5, "matching_portfolio", rate, atMeanRate, matched));
        return new Figure.Series(rows);
    }

    private static Optional<Double> longestYield(Match match) {
        return match.instrumentSet.instruments.stream()
                .filter(Instrument::isFixed)
                .max(Comparator.comparingInt(each -> each.payments().size()))
                .map(bond -> match.basis.rateFor(match.basis.project(bond.payments()), bond.price()))
                .filter(Double::isFinite);
    }

    private static Figure row(int method, String name, double rate, double liabilities, double assets) {
        return Figure.Group.EMPTY
                .with("method", method)
                .with("name", name)
                .with("rate", rate)
                .with("liabilities", liabilities)
                .with("assets", assets)
                .with("deficit", liabilities - assets);
    }
}

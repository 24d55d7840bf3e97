package org.ballast.engine.liability.balancesheet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ballast.engine.curve.YieldCurve;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.economy.market.CapitalClass;
import org.ballast.engine.economy.market.CreditQuality;
import org.ballast.engine.economy.market.CreditSpread;
import org.ballast.engine.economy.market.InflationProcess;
import org.ballast.engine.economy.market.MarketAsset;
import org.ballast.engine.economy.market.MarketEconomy;
import org.ballast.engine.economy.market.MarketParameters;
import org.ballast.engine.economy.market.RateFactor;
import org.ballast.engine.liability.ModelFigure;
import org.ballast.engine.liability.Outcomes;
import org.ballast.engine.numeric.Workspace;
import org.ballast.engine.strategy.Hedge;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.strategy.Strategy;

/** Small balance sheets on flat curves of 4% and 1% real, with no premiums. */
final class Schemes {
    static final Increase CAPPED = new Increase(0, 0.03);
    static final Mix CASH = Mix.of(1, 0, 0, 0, 0);
    static final Mix GILTS = Mix.of(0, 1, 0, 0, 0);
    static final Mix LINKERS = Mix.of(0, 0, 1, 0, 0);
    static final Mix EQUITIES = Mix.of(0, 0, 0, 0, 1);
    static final MarketEconomy MARKET = market(YieldCurve.ofSpots(0.04));

    private Schemes() {}

    static MarketEconomy market(YieldCurve nominal) {
        return MarketEconomy.of(new MarketParameters(
                nominal,
                YieldCurve.ofSpots(0.01),
                List.of(new RateFactor("level", 0.05, 0.008)),
                new InflationProcess(0.15, 0.005, 0.01),
                0,
                List.of(
                        new MarketAsset.Cash("cash"),
                        MarketAsset.Bond.nominal("gilts", 10),
                        MarketAsset.Bond.indexLinked("linkers", 10),
                        new MarketAsset.Bond(
                                "credit",
                                8,
                                false,
                                Optional.of(
                                        new CreditSpread(0.01, 0.01, 0.3, 0.2, 0, Optional.of(CreditQuality.STEP_3)))),
                        new MarketAsset.Growth("equities", 0, 0.2, 0, Optional.of(CapitalClass.EQUITY_TYPE_1))),
                List.of()));
    }

    /** A payment of 100 in ten years. */
    static Benefits single(Increase increase) {
        double[] payments = new double[10];
        payments[9] = 100;
        return Benefits.of(Map.of(increase, payments));
    }

    static BalanceSheet fullyFunded(Benefits benefits, ValuationBasis basis) {
        return BalanceSheet.of(
                BalanceSheet.of(0, benefits, basis, MARKET).openingLiabilities(), benefits, basis, MARKET);
    }

    static ScenarioBlock scenarios(int years, int count) {
        return MARKET.generate(Sampling.of(years, 7), 0, count);
    }

    static Outcomes project(BalanceSheet model, Strategy strategy, ScenarioBlock block) {
        return model.prepare(block).project(strategy, new Workspace(block.size()), null);
    }

    static double exact(BalanceSheet model, String key, Strategy strategy) {
        return model.figures().stream()
                .filter(figure -> figure.quantity().key().equals("balance_sheet." + key))
                .mapToDouble(figure -> ((ModelFigure.Exact) figure).value().applyAsDouble(strategy))
                .findFirst()
                .orElseThrow();
    }

    static Strategy hedged(Mix mix, double interest, double inflation) {
        return Strategy.of(mix).hedged(new Hedge(interest, inflation, 0));
    }
}

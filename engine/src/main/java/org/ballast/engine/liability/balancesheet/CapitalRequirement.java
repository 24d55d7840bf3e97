package org.ballast.engine.liability.balancesheet;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ballast.engine.economy.market.CapitalClass;
import org.ballast.engine.economy.market.CreditQuality;
import org.ballast.engine.economy.market.CreditSpread;
import org.ballast.engine.economy.market.MarketAsset;
import org.ballast.engine.liability.ModelFigure;
import org.ballast.engine.liability.balancesheet.StandardFormula.Parameter;
import org.ballast.engine.strategy.Strategy;

/** The standard formula, applied to the opening balance sheet under any strategy. */
final class CapitalRequirement {
    final double[] spotUp;
    final double[] spotDown;
    private final StandardFormula formula;
    private final OpeningPosition opening;
    private final double liabilitiesUp;
    private final double liabilitiesDown;
    private final double longevity;

    private record Modules(
            double interest, double equity, double property, double spread, double market, double total) {}

    CapitalRequirement(StandardFormula formula, OpeningPosition opening) {
        this.formula = formula;
        this.opening = opening;
        spotUp = formula.interest().shocked(opening.curve, 1);
        spotDown = formula.interest().shocked(opening.curve, -1);
        liabilitiesUp = opening.liabilitiesOn(spotUp);
        liabilitiesDown = opening.liabilitiesOn(spotDown);
        longevity = Math.max(
                0, opening.liabilitiesIfMortalityFalls(formula.get(Parameter.LONGEVITY)) - opening.liabilities);
    }

    List<ModelFigure> figures() {
        return List.of(
                figure("interest", "Capital for interest rates", Modules::interest),
                figure("equity", "Capital for equities", Modules::equity),
                figure("property", "Capital for property", Modules::property),
                figure("spread", "Capital for credit spreads", Modules::spread),
                figure("market", "Capital for market risk", Modules::market),
                figure("longevity", "Capital for longevity", modules -> longevity),
                figure("total", "Capital required", Modules::total),
                new ModelFigure.Exact(BalanceSheet.rate("capital.solvency_ratio", "Solvency ratio"), strategy -> {
                    double total = of(strategy).total();
                    return total > 0 ? (opening.assets - opening.liabilities) / total : Double.NaN;
                }));
    }

    private ModelFigure figure(String key, String label, ToDoubleFunction<Modules> module) {
        return new ModelFigure.Exact(
                BalanceSheet.amount("capital." + key, label), strategy -> module.applyAsDouble(of(strategy)));
    }

    private Modules of(Strategy strategy) {
        double[] amounts = opening.amounts(strategy);
        double unhedged = 1 - strategy.hedge().interest();
        double up = unhedged * (liabilitiesUp - opening.liabilities) + bondLoss(amounts, spotUp);
        double down = unhedged * (liabilitiesDown - opening.liabilities) + bondLoss(amounts, spotDown);
        double interest = Math.max(Math.max(up, down), 0);
        double adjustment = formula.get(Parameter.SYMMETRIC_ADJUSTMENT);
        double equity = combined(
                (formula.get(Parameter.EQUITY_TYPE_1) + adjustment) * amountIn(amounts, CapitalClass.EQUITY_TYPE_1),
                (formula.get(Parameter.EQUITY_TYPE_2) + adjustment) * amountIn(amounts, CapitalClass.EQUITY_TYPE_2),
                Parameter.EQUITY_TYPES_CORRELATION);
        double property = formula.get(Parameter.PROPERTY) * amountIn(amounts, CapitalClass.PROPERTY);
        double spread = opening.total(amounts, this::spreadLoss);

        double withInterest = formula.get(Parameter.INTEREST_EQUITY_CORRELATION) * equity
                + formula.get(Parameter.INTEREST_PROPERTY_CORRELATION) * property
                + formula.get(Parameter.INTEREST_SPREAD_CORRELATION) * spread;
        double pairs = (up > down ? 0 : interest * withInterest)
                + formula.get(Parameter.EQUITY_PROPERTY_CORRELATION) * equity * property
                + formula.get(Parameter.EQUITY_SPREAD_CORRELATION) * equity * spread
                + formula.get(Parameter.PROPERTY_SPREAD_CORRELATION) * property * spread;
        double market =
                Math.sqrt(interest * interest + equity * equity + property * property + spread * spread + 2 * pairs);
        return new Modules(
                interest,
                equity,
                property,
                spread,
                market,
                combined(market, longevity, Parameter.MARKET_LONGEVITY_CORRELATION));
    }

    private double combined(double one, double other, Parameter correlation) {
        return Math.sqrt(one * one + 2 * formula.get(correlation) * one * other + other * other);
    }

    private double bondLoss(double[] amounts, double[] spots) {
        return opening.total(
                amounts,
                asset -> asset instanceof MarketAsset.Bond bond
                        ? 1 - opening.repriced(bond, spots[bond.term() - 1])
                        : 0);
    }

    /** The regulation puts what fits nowhere else among equities of type 2. */
    private double amountIn(double[] amounts, CapitalClass wanted) {
        return opening.total(
                amounts,
                asset -> asset instanceof MarketAsset.Growth growth
                                && growth.capitalClass().orElse(CapitalClass.EQUITY_TYPE_2) == wanted
                        ? 1
                        : 0);
    }

    private double spreadLoss(MarketAsset asset) {
        if (!(asset instanceof MarketAsset.Bond bond) || bond.spread().isEmpty()) {
            return 0;
        }
        CreditSpread spread = bond.spread().get();
        return formula.spreadLoss(
                spread.quality().orElse(CreditQuality.UNRATED),
                opening.modifiedDuration(bond.term()) / (1 + spread.opening()));
    }
}

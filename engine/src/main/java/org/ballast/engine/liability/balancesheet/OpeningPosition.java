package org.ballast.engine.liability.balancesheet;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.ballast.engine.Require;
import org.ballast.engine.curve.YieldCurve;
import org.ballast.engine.economy.CurveModel;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.economy.Market;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.economy.market.MarketAsset;
import org.ballast.engine.economy.market.MarketEconomy;
import org.ballast.engine.numeric.Elementary;
import org.ballast.engine.numeric.Operand;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.strategy.FundState;
import org.ballast.engine.strategy.Strategy;

/** The balance sheet today, and how it would change with the curves. Arrays by year run from year 1. */
final class OpeningPosition {
    static final double BASIS_POINT = 1e-4;

    /** No larger rise in yields is looked for. A fund with no swaps has this much headroom. */
    static final double MOST_HEADROOM = 0.2;

    final double assets;
    final double liabilities;

    /** What each asset is. Empty if the economy does not say, as a scenario file does not. */
    final List<MarketAsset> holdings;

    /** The nominal curve, to its longest term. */
    final YieldCurve curve;

    final double[] expectedPayments;

    /** By year, what the liabilities lose if the spot rate rises by a basis point, with breakevens as they are. */
    final double[] interestSensitivity;

    /** By year, what they gain if every breakeven does. */
    final double[] inflationSensitivity;

    private final Benefits benefits;
    private final ValuationBasis basis;
    private final ScenarioBlock today;
    private final double[] spots;

    OpeningPosition(double assets, Benefits benefits, ValuationBasis basis, Economy economy) {
        this.assets = assets;
        this.benefits = benefits;
        this.basis = basis;
        Sampling oneStep = new Sampling(1, economy.stepsPerYear(), 0, false);
        today = new ScenarioBlock(0, economy.generate(oneStep, 0, 1).values(), economy.market());
        if (economy instanceof MarketEconomy market) {
            holdings = market.parameters().assets();
            curve = market.parameters().nominalCurve();
        } else {
            holdings = List.of();
            double[] terms = IntStream.rangeClosed(1, YieldCurve.MAX_TERM)
                    .asDoubleStream()
                    .toArray();
            curve = YieldCurve.ofLogDiscounts(
                    terms, Arrays.stream(terms).map(this::logDiscount).toArray());
        }
        spots = curve.spots();
        expectedPayments = payments(benefits, today);
        double[] present = presentValues(expectedPayments, spots);
        liabilities = sum(present);
        Require.that(
                liabilities > 0, "the payments are worth nothing or less; give what is paid out as positive amounts");
        interestSensitivity = new double[present.length];
        Arrays.setAll(interestSensitivity, i -> present[i] * modifiedDuration(i + 1) * BASIS_POINT);
        double[] higher = presentValues(payments(benefits, withBreakevens(BASIS_POINT)), spots);
        double[] lower = presentValues(payments(benefits, withBreakevens(-BASIS_POINT)), spots);
        inflationSensitivity = new double[present.length];
        VectorOps.combine(inflationSensitivity, 0.5, higher, -0.5, lower);
    }

    private double logDiscount(double term) {
        double[] out = new double[1];
        today.logDiscount(out, CurveModel.NOMINAL, 0, (int) term);
        return out[0];
    }

    private ScenarioBlock withBreakevens(double rise) {
        Market market = today.market();
        Map<String, CurveModel> curves = new HashMap<>(market.curves());
        curves.put(CurveModel.REAL, (out, block, time, term) -> {
            today.logDiscount(out, CurveModel.REAL, time, term);
            out[0] += rise * term;
        });
        return new ScenarioBlock(
                0, today.values(), new Market(market.assets(), market.withoutYield(), market.otherSeries(), curves));
    }

    private double[] payments(Benefits promised, ScenarioBlock block) {
        Indexation indexation = new Indexation(promised, basis.inflationVolatility(), block);
        indexation.startAt(0);
        double[] payments = new double[promised.years()];
        double[] row = new double[1];
        for (int year = 1; year <= payments.length; year++) {
            indexation.nextYear();
            indexation.inMoney(row, (kind, due) -> Operand.of(promised.amounts[kind][due]), year);
            payments[year - 1] = row[0];
        }
        return payments;
    }

    private double[] presentValues(double[] payments, double[] spotRates) {
        return presentValues(payments, spotRates, basis.discountSpread());
    }

    private static double[] presentValues(double[] payments, double[] spotRates, double spread) {
        double[] present = new double[payments.length];
        Arrays.setAll(present, i -> (1 + spotRates[i]) * (1 + spread));
        double[] spare = new double[payments.length];
        Elementary.log(present, present, spare);
        Arrays.setAll(present, i -> -(i + 1) * present[i]);
        Elementary.exp(present, present, spare);
        VectorOps.multiply(present, present, payments);
        return present;
    }

    private static double sum(double[] values) {
        return Arrays.stream(values).sum();
    }

    /** On other spot rates, with the expected payments as they are. */
    double liabilitiesOn(double[] spotRates) {
        return sum(presentValues(expectedPayments, spotRates));
    }

    double liabilitiesIfMortalityFalls(double share) {
        return sum(presentValues(payments(benefits.ifMortalityFalls(share), today), spots));
    }

    /** The assets that would meet the target now. */
    double target() {
        return basis.target().fundingLevel()
                * sum(presentValues(expectedPayments, spots, basis.target().discountSpread()));
    }

    /** The mean term of the payments, weighted by their present values. */
    double duration() {
        double[] present = presentValues(expectedPayments, spots);
        return IntStream.range(0, present.length)
                        .mapToDouble(i -> (i + 1) * present[i])
                        .sum()
                / liabilities;
    }

    FundState state() {
        return new FundState(assets, liabilities, 0);
    }

    /** The amount in each asset in the first year. */
    double[] amounts(Strategy strategy) {
        double[] amounts = strategy.mix(0, state()).weights();
        VectorOps.affine(amounts, assets, amounts, 0);
        return amounts;
    }

    /** Of a single payment. */
    double modifiedDuration(int term) {
        return term / (1 + spots[term - 1]);
    }

    /** The share of its value that a bond keeps if the spot rate for its term changes to another. */
    double repriced(MarketAsset.Bond bond, double spot) {
        return StrictMath.pow((1 + spots[bond.term() - 1]) / (1 + spot), bond.term());
    }

    /** What 1 in an asset loses if spot rates rise by a basis point. */
    double interestSensitivity(MarketAsset asset) {
        return asset instanceof MarketAsset.Bond bond ? modifiedDuration(bond.term()) * BASIS_POINT : 0;
    }

    /** What it gains if breakevens do. */
    double inflationSensitivity(MarketAsset asset) {
        return asset instanceof MarketAsset.Bond bond && bond.indexLinked() ? bond.term() * BASIS_POINT : 0;
    }

    double interestHedgeRatio(Strategy strategy) {
        return strategy.hedge().interest()
                + total(amounts(strategy), this::interestSensitivity) / sum(interestSensitivity);
    }

    double inflationHedgeRatio(Strategy strategy) {
        return strategy.hedge().inflation()
                + total(amounts(strategy), this::inflationSensitivity) / sum(inflationSensitivity);
    }

    /** The sum over the assets of the amount held times something of each. */
    double total(double[] amounts, ToDoubleFunction<MarketAsset> perUnit) {
        double total = 0;
        for (int a = 0; a < holdings.size(); a++) {
            total += amounts[a] * perUnit.applyAsDouble(holdings.get(a));
        }
        return total;
    }

    /** The parallel rise in spot rates at which the swaps' loss equals what cash and riskless bonds are then worth. */
    double collateralHeadroom(Strategy strategy) {
        double[] amounts = amounts(strategy);
        UnivariateFunction left = rise -> {
            double[] risen = new double[spots.length];
            VectorOps.affine(risen, 1, spots, rise);
            return total(amounts, asset -> collateralValue(asset, risen))
                    - strategy.hedge().interest() * (liabilities - liabilitiesOn(risen));
        };
        if (left.value(MOST_HEADROOM) >= 0) {
            return MOST_HEADROOM;
        }
        return new BrentSolver(1e-13).solve(200, left, 0, MOST_HEADROOM);
    }

    private double collateralValue(MarketAsset asset, double[] spotRates) {
        if (asset instanceof MarketAsset.Bond bond) {
            return bond.spread().isEmpty() ? repriced(bond, spotRates[bond.term() - 1]) : 0;
        }
        return asset instanceof MarketAsset.Cash ? 1 : 0;
    }
}

package org.ballast.engine.liability.pension;

import java.util.Arrays;
import org.ballast.engine.economy.Market;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.numeric.Operand;
import org.ballast.engine.numeric.VectorOps;

/** What a scheme's projection needs of one block, by time and scenario. Amounts are in today's money. */
final class PreparedScheme {
    final ScenarioBlock block;

    /** Last year's prices over this year's. */
    final double[][] deflators;

    /** By time and asset: the value by discounted cash flow over the market value. */
    final double[][][] repricing;

    final Operand[] pensioners;

    /** The pensions of the year that starts at each time, if inflation is as the basis assumes. */
    final Operand[] pensions;

    /** What an amount that ignores prices is worth after each year, as a share of what the basis expected. */
    final Operand[] erosion;

    private final PensionScheme scheme;

    PreparedScheme(PensionScheme scheme, ScenarioBlock block) {
        this.scheme = scheme;
        this.block = block;
        int times = block.steps() + 1;
        deflators = new double[times][block.size()];
        repricing = new double[times][block.assets()][];
        pensioners = new Operand[times];
        pensions = new Operand[times];
        erosion = new Operand[times];
        for (int t = 0; t < times; t++) {
            Arrays.fill(repricing[t], block.prices(0));
            VectorOps.divide(deflators[t], block.prices(Math.max(t - 1, 0)), block.prices(t));
            if (t > 0 && scheme.policy.fixedIncreases()) {
                rollFixedPensions(t);
            } else {
                pensioners[t] = Operand.of(scheme.years.get(t).pensioners());
                pensions[t] = Operand.of(scheme.years.get(t).pensions());
                erosion[t] = Operand.of(1);
            }
        }
        scheme.policy.incomes().forEach((asset, income) -> {
            if (hasYield(block.market(), asset)) {
                repriceAtYields(asset, income);
            } else {
                repriceSteadyIncome(asset, income);
            }
        });
    }

    static boolean hasYield(Market market, int asset) {
        return !market.withoutYield().contains(market.assets().get(asset));
    }

    int rows() {
        return (1 + scheme.policy.incomes().size() + (scheme.policy.fixedIncreases() ? 3 : 0)) * deflators.length;
    }

    /** A pension follows prices until it starts, and from then on is the money that the basis says. */
    private void rollFixedPensions(int t) {
        SchemeYear.Pensions year = scheme.years.get(t).inPayment();
        double[] liability = new double[block.size()];
        double[] paid = new double[block.size()];
        double[] kept = new double[block.size()];
        for (int s = 0; s < kept.length; s++) {
            kept[s] = deflators[t][s] * (1 + scheme.basis.inflation());
            double continuing = kept[s]
                    * SchemeYear.roll(pensioners[t - 1].at(s), -pensions[t - 1].at(s), scheme.basis.realGrowth());
            liability[s] = continuing + year.bought();
            paid[s] = year.paid(continuing);
        }
        pensioners[t] = Operand.of(liability);
        pensions[t] = Operand.of(paid);
        erosion[t] = Operand.of(kept);
    }

    private void repriceAtYields(int asset, Income income) {
        double interest = scheme.basis.interestFor(income);
        for (int t = 0; t <= block.steps(); t++) {
            repricing[t][asset] = Arrays.stream(block.yields(t, asset))
                    .map(rate -> income.valueAtYield(rate, interest))
                    .toArray();
        }
    }

    /** With no yield to go by, the income is taken as steady, so that the returns move only the price. */
    private void repriceSteadyIncome(int asset, Income income) {
        double inflation = income.indexLinked() ? 0 : scheme.basis.inflation();
        double[] price = block.prices(0).clone();
        for (int t = 0; t <= block.steps(); t++) {
            double paid = income.paid(t);
            for (int s = 0; s < price.length && t > 0; s++) {
                double growth = block.growth(t, asset)[s] * deflators[t][s] * (1 + inflation);
                price[s] = Math.max(price[s] * growth - paid, price[s] * growth / 2 + 1e-12);
            }
            repricing[t][asset] = new double[price.length];
            VectorOps.reciprocal(repricing[t][asset], price, 0);
            VectorOps.affine(
                    repricing[t][asset], income.value(t, scheme.basis.interestFor(income)), repricing[t][asset], 0);
        }
    }
}

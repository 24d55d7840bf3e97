package org.ballast.engine.economy;

import static org.ballast.engine.economy.Wilkie.CASH;
import static org.ballast.engine.economy.Wilkie.CONSOLS;
import static org.ballast.engine.economy.Wilkie.EQUITIES;
import static org.ballast.engine.economy.Wilkie.INDEX_LINKED;
import static org.ballast.engine.economy.WilkieParameter.CA1;
import static org.ballast.engine.economy.WilkieParameter.CA2;
import static org.ballast.engine.economy.WilkieParameter.CA3;
import static org.ballast.engine.economy.WilkieParameter.CD;
import static org.ballast.engine.economy.WilkieParameter.CMIN;
import static org.ballast.engine.economy.WilkieParameter.CMU;
import static org.ballast.engine.economy.WilkieParameter.CSD;
import static org.ballast.engine.economy.WilkieParameter.CW;
import static org.ballast.engine.economy.WilkieParameter.CY;
import static org.ballast.engine.economy.WilkieParameter.DB;
import static org.ballast.engine.economy.WilkieParameter.DD;
import static org.ballast.engine.economy.WilkieParameter.DMU;
import static org.ballast.engine.economy.WilkieParameter.DSD;
import static org.ballast.engine.economy.WilkieParameter.DW;
import static org.ballast.engine.economy.WilkieParameter.DX;
import static org.ballast.engine.economy.WilkieParameter.DY;
import static org.ballast.engine.economy.WilkieParameter.ILCOUPON;
import static org.ballast.engine.economy.WilkieParameter.ILMU;
import static org.ballast.engine.economy.WilkieParameter.ILSD;
import static org.ballast.engine.economy.WilkieParameter.ILTERM;
import static org.ballast.engine.economy.WilkieParameter.KA;
import static org.ballast.engine.economy.WilkieParameter.KMU;
import static org.ballast.engine.economy.WilkieParameter.KSD;
import static org.ballast.engine.economy.WilkieParameter.QA;
import static org.ballast.engine.economy.WilkieParameter.QMU;
import static org.ballast.engine.economy.WilkieParameter.QSD;
import static org.ballast.engine.economy.WilkieParameter.YA;
import static org.ballast.engine.economy.WilkieParameter.YMU;
import static org.ballast.engine.economy.WilkieParameter.YSD;
import static org.ballast.engine.economy.WilkieParameter.YW;

import java.util.Arrays;
import org.ballast.engine.numeric.Elementary;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;

/** Fills a block a year at a time with the equations of Ong (1995), sections 3.3.1, 3.4.1 and 3.5.3. */
final class WilkieCascade {
    private final Wilkie model;
    private final ScenarioBlock block;
    private final Shocks shocks;
    private final Workspace rows;
    private final double[] scratch;
    /** The force of inflation. */
    private final double[] inflation;
    /** DM and CM. */
    private final double[] dividendInflation;

    private final double[] consolsInflation;
    /** What last year's shocks add to this year's dividend growth. */
    private final double[] dividendLag;
    /** ln(YN / YMU), and ln(K / C). */
    private final double[] equityGap;

    private final double[] cashGap;
    /** ln(CN / CMU) and ln(IL / ILMU) in the last three years, latest first. */
    private final double[][] consolsGaps;

    private final double[][] linkedGaps;

    WilkieCascade(Wilkie model, ScenarioBlock block, Shocks shocks) {
        this.model = model;
        this.block = block;
        this.shocks = shocks;
        rows = new Workspace(block.size());
        scratch = filled(0);
        double cash = model.get(WilkieStart.CASH_YIELD);
        double consols = model.get(WilkieStart.CONSOLS_YIELD);
        double linked = model.get(WilkieStart.INDEX_LINKED_YIELD);
        double equities = model.get(WilkieStart.EQUITIES_YIELD);
        Arrays.fill(block.yields(0, CASH), cash);
        Arrays.fill(block.yields(0, CONSOLS), consols);
        Arrays.fill(block.yields(0, INDEX_LINKED), linked);
        Arrays.fill(block.yields(0, EQUITIES), equities);
        inflation = filled(model.force(WilkieStart.INFLATION));
        dividendInflation = filled(model.force(WilkieStart.DIVIDEND_INFLATION));
        consolsInflation = filled(model.force(WilkieStart.CONSOLS_INFLATION));
        dividendLag = filled(0);
        equityGap = filled(StrictMath.log(equities / model.get(YMU)) - model.get(YW) * inflation[0]);
        cashGap = filled(StrictMath.log(cash / consols));
        consolsGaps = threeYearsOf(StrictMath.log((consols - model.get(CW) * consolsInflation[0]) / model.get(CMU)));
        linkedGaps = threeYearsOf(StrictMath.log(linked / model.get(ILMU)));
    }

    void step(int t) {
        rows.reset();
        double[] qz = rows.row();
        double[] yz = rows.row();
        double[] dz = rows.row();
        double[] cz = rows.row();
        double[] kz = rows.row();
        shocks.draw(qz, yz, dz, cz, kz);
        double[] priceGrowth = prices(t, qz);
        equities(t, yz, dz);
        consols(t, yz, cz);
        indexLinked(t, yz, cz, priceGrowth);
        cash(t, kz);
    }

    private double[] prices(int t, double[] qz) {
        VectorOps.affine(inflation, model.get(QA), inflation, (1 - model.get(QA)) * model.get(QMU));
        VectorOps.add(inflation, model.get(QSD), qz);
        double[] growth = exp(inflation);
        VectorOps.multiply(block.prices(t), block.prices(t - 1), growth);
        return growth;
    }

    private void equities(int t, double[] yz, double[] dz) {
        double[] force = rows.row();
        VectorOps.combine(equityGap, model.get(YA), equityGap, model.get(YSD), yz);
        VectorOps.combine(force, model.get(YW), inflation, 1, equityGap);
        VectorOps.affine(block.yields(t, EQUITIES), model.get(YMU), exp(force), 0);

        VectorOps.combine(dividendInflation, model.get(DD), inflation, 1 - model.get(DD), dividendInflation);
        VectorOps.blend(force, new double[] {model.get(DW), model.get(DX), model.get(DSD), 1}, new double[][] {
            dividendInflation, inflation, dz, dividendLag
        });
        VectorOps.affine(force, 1, force, model.get(DMU));
        VectorOps.combine(dividendLag, model.get(DY) * model.get(YSD), yz, model.get(DB) * model.get(DSD), dz);
        perpetuity(t, EQUITIES);
        VectorOps.multiply(block.growth(t, EQUITIES), block.growth(t, EQUITIES), exp(force));
    }

    private void consols(int t, double[] yz, double[] cz) {
        double[] yields = block.yields(t, CONSOLS);
        VectorOps.combine(consolsInflation, model.get(CD), inflation, 1 - model.get(CD), consolsInflation);
        VectorOps.combine(
                yields,
                model.get(CW),
                consolsInflation,
                model.get(CMU),
                realYield(consolsGaps, yz, model.get(CSD), cz));
        double floor = model.get(CMIN);
        for (int s = 0; s < yields.length; s++) {
            yields[s] = Math.max(yields[s], floor);
        }
        perpetuity(t, CONSOLS);
    }

    private void indexLinked(int t, double[] yz, double[] cz, double[] priceGrowth) {
        VectorOps.affine(
                block.yields(t, INDEX_LINKED), model.get(ILMU), realYield(linkedGaps, yz, model.get(ILSD), cz), 0);
        int term = (int) model.get(ILTERM);
        double[] growth = block.growth(t, INDEX_LINKED);
        VectorOps.affine(growth, 1, giltPrice(term - 1, block.yields(t, INDEX_LINKED)), model.get(ILCOUPON));
        VectorOps.divide(growth, growth, giltPrice(term, block.yields(t - 1, INDEX_LINKED)));
        VectorOps.multiply(growth, growth, priceGrowth);
    }

    /** Cash earns the yield at the year's end, which is what reproduces table 3.8. */
    private void cash(int t, double[] kz) {
        VectorOps.affine(cashGap, model.get(KA), cashGap, (model.get(KA) - 1) * model.get(KMU));
        VectorOps.add(cashGap, model.get(KSD), kz);
        VectorOps.multiply(block.yields(t, CASH), block.yields(t, CONSOLS), exp(cashGap));
        VectorOps.affine(block.growth(t, CASH), 1, block.yields(t, CASH), 1);
    }

    /** Steps the third-order process that both real yields follow, and gives the yield over its mean level. */
    private double[] realYield(double[][] gaps, double[] yz, double sd, double[] cz) {
        double[] next = rows.row();
        double[] weights = {model.get(CA1), model.get(CA2), model.get(CA3), model.get(CY) * model.get(YSD), sd};
        VectorOps.blend(next, weights, new double[][] {gaps[0], gaps[1], gaps[2], yz, cz});
        VectorOps.copy(gaps[2], gaps[1]);
        VectorOps.copy(gaps[1], gaps[0]);
        VectorOps.copy(gaps[0], next);
        return exp(next);
    }

    /** The growth of a level income bought at last year's yield and sold at this year's. */
    private void perpetuity(int t, int asset) {
        double[] before = block.yields(t - 1, asset);
        double[] after = block.yields(t, asset);
        double[] growth = block.growth(t, asset);
        for (int s = 0; s < growth.length; s++) {
            growth[s] = before[s] * (1 + 1 / after[s]);
        }
    }

    private double[] giltPrice(int term, double[] yields) {
        double coupon = model.get(ILCOUPON);
        double[] discount = rows.row();
        double[] price = rows.row(1);
        VectorOps.reciprocal(discount, yields, 1);
        for (int year = 0; year < term; year++) {
            for (int s = 0; s < price.length; s++) {
                price[s] = (price[s] + coupon) * discount[s];
            }
        }
        return price;
    }

    private double[] exp(double[] x) {
        double[] out = rows.row();
        Elementary.exp(out, x, scratch);
        return out;
    }

    private double[][] threeYearsOf(double value) {
        return new double[][] {filled(value), filled(value), filled(value)};
    }

    private double[] filled(double value) {
        double[] row = new double[block.size()];
        Arrays.fill(row, value);
        return row;
    }
}

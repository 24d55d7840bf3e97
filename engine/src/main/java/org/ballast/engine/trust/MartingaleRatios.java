package org.ballast.engine.trust;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.engine.economy.CurveModel;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.measure.Moments;
import org.ballast.engine.numeric.Elementary;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.work.Span;

/**
 * The martingale test of an economy with curves. Each ratio is the mean of a holding's value at a date, discounted by
 * the one-year rates along its path, over the holding's price today. It is 1 if the scenarios are market-consistent.
 */
public final class MartingaleRatios {
    /** The years that the zero-coupon bonds of the test have left at each date. */
    public static final List<Integer> TERMS = List.of(0, 10, 30);

    private static final List<Integer> USUAL_YEARS = List.of(1, 5, 10, 20, 30, 50, 100);
    private static final List<String> CURVES = List.of(CurveModel.NOMINAL, CurveModel.REAL);

    private final List<Integer> years;
    /** By holding and year: the assets, then each curve's bonds. */
    private final Moments[][] ratios;

    private final int assets;

    private MartingaleRatios(int assets, Sampling sampling) {
        this.assets = assets;
        years = Stream.concat(USUAL_YEARS.stream().filter(year -> year < sampling.steps()), Stream.of(sampling.steps()))
                .toList();
        ratios = new Moments[assets + CURVES.size() * TERMS.size()][years.size()];
        for (Moments[] holding : ratios) {
            Arrays.setAll(holding, year -> new Moments(sampling.antithetic()));
        }
    }

    /** On the first so many scenarios, in steps of a year. */
    public static MartingaleRatios of(Economy economy, Sampling sampling, int count) {
        MartingaleRatios test = new MartingaleRatios(economy.market().assets().size(), sampling);
        for (Span block : new Span(0, 0, count).blocks()) {
            test.add(economy.generate(sampling, block.first(), (int) block.count()));
        }
        return test;
    }

    private void add(ScenarioBlock block) {
        double[] row = new double[block.size()];
        double[] scratch = new double[block.size()];
        double[] logDeflator = new double[block.size()];
        double[][] discounted = new double[assets][block.size()];
        Arrays.stream(discounted).forEach(asset -> Arrays.fill(asset, 1));
        for (int t = 1; t <= block.steps(); t++) {
            block.logDiscount(row, CurveModel.NOMINAL, t - 1, 1);
            VectorOps.add(logDeflator, 1, row);
            Elementary.exp(row, row, scratch);
            for (int a = 0; a < assets; a++) {
                VectorOps.multiply(discounted[a], discounted[a], block.growth(t, a));
                VectorOps.multiply(discounted[a], discounted[a], row);
            }
            int date = years.indexOf(t);
            if (date >= 0) {
                IntStream.range(0, assets).forEach(a -> ratios[a][date].add(discounted[a]));
                addBonds(block, date, logDeflator);
            }
        }
    }

    private void addBonds(ScenarioBlock block, int date, double[] logDeflator) {
        int t = years.get(date);
        double[] ratio = new double[block.size()];
        double[] today = new double[block.size()];
        for (String curve : CURVES) {
            for (int term : TERMS) {
                block.logDiscount(ratio, curve, t, term);
                block.logDiscount(today, curve, 0, t + term);
                VectorOps.combine(ratio, 1, ratio, 1, logDeflator, -1, today);
                Elementary.exp(ratio, ratio, today);
                if (curve.equals(CurveModel.REAL)) {
                    VectorOps.multiply(ratio, ratio, block.prices(t));
                }
                ratios[placeOf(curve, term)][date].add(ratio);
            }
        }
    }

    private int placeOf(String curve, int term) {
        return assets + CURVES.indexOf(curve) * TERMS.size() + TERMS.indexOf(term);
    }

    /** The dates tested, which end at the horizon. */
    public List<Integer> years() {
        return years;
    }

    /** At each of the {@link #years}, with its income reinvested. */
    public List<Estimate> ofAsset(int asset) {
        return Arrays.stream(ratios[asset]).map(Moments::mean).toList();
    }

    /** At each of the {@link #years}, of the zero-coupon bond that then has one of the {@link #TERMS} left. */
    public List<Estimate> ofBond(String curve, int term) {
        return Arrays.stream(ratios[placeOf(curve, term)]).map(Moments::mean).toList();
    }
}

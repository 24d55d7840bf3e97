package org.ballast.formats.output;

import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ballast.engine.economy.CurveModel;
import org.ballast.engine.economy.KeyRateCurve;
import org.ballast.engine.economy.Market;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;

/** Writes scenarios in the layout that {@code model: file} reads. Quarters are headed so, or they would read back as years. */
public final class ScenarioCsv {
    private static final int[] TERMS = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 20, 25, 30, 40, 50, 60, 80, 100};

    /** A column of spot rates. */
    private record Spot(String curve, int term) {
        /** By time and scenario. */
        double[][] logDiscounts(ScenarioBlock block) {
            double[][] rows = new double[block.steps() + 1][block.size()];
            for (int t = 0; t < rows.length; t++) {
                block.logDiscount(rows[t], curve, t, term);
            }
            return rows;
        }
    }

    private final Csv csv;
    private final int[] withYield;
    private final List<Spot> spots = new ArrayList<>();

    public ScenarioCsv(Writer out, Market market, Sampling sampling) {
        csv = new Csv(out);
        List<String> assets = market.assets();
        withYield = IntStream.range(0, assets.size())
                .filter(a -> !market.withoutYield().contains(assets.get(a)))
                .toArray();
        market.curves().forEach((name, curve) -> terms(curve).forEach(term -> spots.add(new Spot(name, term))));
        csv.texts(List.of("scenario", sampling.stepsPerYear() == 1 ? "year" : "quarter", "price_index"))
                .texts(assets.stream().map(asset -> asset + "_return").toList())
                .texts(Arrays.stream(withYield)
                        .mapToObj(a -> assets.get(a) + "_yield")
                        .toList())
                .texts(spots.stream()
                        .map(spot -> spot.curve() + "_" + spot.term())
                        .toList())
                .endRow();
    }

    /** A curve that came from a file keeps its own terms too, so that nothing is lost. */
    private static IntStream terms(CurveModel curve) {
        IntStream own = curve instanceof KeyRateCurve keyRates ? keyRates.wholeTerms() : IntStream.empty();
        return IntStream.concat(Arrays.stream(TERMS), own).sorted().distinct();
    }

    public void write(ScenarioBlock block) {
        double[][][] logDiscounts =
                spots.stream().map(spot -> spot.logDiscounts(block)).toArray(double[][][]::new);
        for (int s = 0; s < block.size(); s++) {
            for (int t = 0; t <= block.steps(); t++) {
                csv.number((double) (block.first() + s + 1)).number(t).number(block.prices(t)[s]);
                for (int a = 0; a < block.assets(); a++) {
                    csv.number(t == 0 ? Double.NaN : block.growth(t, a)[s] - 1);
                }
                for (int a : withYield) {
                    csv.number(block.yields(t, a)[s]);
                }
                for (int c = 0; c < spots.size(); c++) {
                    csv.number(StrictMath.expm1(
                            -logDiscounts[c][t][s] / spots.get(c).term()));
                }
                csv.endRow();
            }
        }
    }
}

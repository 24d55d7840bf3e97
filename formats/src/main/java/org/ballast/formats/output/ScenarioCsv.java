package org.ballast.formats.output;

import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ballast.engine.economy.Market;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;

/** Writes scenarios in the layout that {@code model: file} reads. Quarters are headed so, or they would read back as years. */
public final class ScenarioCsv {
    private final Csv csv;
    private final int[] withYield;

    public ScenarioCsv(Writer out, Market market, Sampling sampling) {
        csv = new Csv(out);
        List<String> assets = market.assets();
        withYield = IntStream.range(0, assets.size())
                .filter(a -> !market.withoutYield().contains(assets.get(a)))
                .toArray();
        csv.texts(List.of("scenario", sampling.stepsPerYear() == 1 ? "year" : "quarter", "price_index"))
                .texts(assets.stream().map(asset -> asset + "_return").toList())
                .texts(Arrays.stream(withYield)
                        .mapToObj(a -> assets.get(a) + "_yield")
                        .toList())
                .endRow();
    }

    public void write(ScenarioBlock block) {
        for (int s = 0; s < block.size(); s++) {
            for (int t = 0; t <= block.steps(); t++) {
                csv.number((double) (block.first() + s + 1)).number(t).number(block.prices(t)[s]);
                for (int a = 0; a < block.assets(); a++) {
                    csv.number(t == 0 ? Double.NaN : block.growth(t, a)[s] - 1);
                }
                for (int a : withYield) {
                    csv.number(block.yields(t, a)[s]);
                }
                csv.endRow();
            }
        }
    }
}

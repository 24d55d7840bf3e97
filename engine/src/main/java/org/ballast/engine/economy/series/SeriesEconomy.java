package org.ballast.engine.economy.series;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ballast.engine.Require;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.economy.Market;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.numeric.VectorOps;

/** Assets built from the series of a process. Prices are constant unless one of the series is inflation. */
public final class SeriesEconomy implements Economy {
    private final SeriesProcess process;
    private final int stepsPerYear;
    private final List<String> names;
    private final Market market;
    private final List<Asset> assets;
    private final double yieldFloor;

    private SeriesEconomy(SeriesProcess process, int stepsPerYear, Map<String, Asset> assets, double yieldFloor) {
        this.process = process;
        this.stepsPerYear = stepsPerYear;
        this.yieldFloor = yieldFloor;
        this.assets = List.copyOf(assets.values());
        names = Variable.names(process.variables());
        market = new Market(List.copyOf(assets.keySet()), Set.of());
        assets.forEach((name, asset) -> asset.needs().forEach(need -> Variable.indexOf(names, need, name)));
    }

    /**
     * Refuses an asset whose series the process lacks.
     *
     * @param yieldFloor the least that the assets see of {@link Variable#YIELDS}; the process itself goes on beneath it
     */
    public static SeriesEconomy of(
            SeriesProcess process, int stepsPerYear, Map<String, Asset> assets, double yieldFloor) {
        return new SeriesEconomy(process, stepsPerYear, assets, yieldFloor);
    }

    @Override
    public Market market() {
        return market;
    }

    @Override
    public int stepsPerYear() {
        return stepsPerYear;
    }

    @Override
    public ScenarioBlock generate(Sampling sampling, long first, int size) {
        Require.that(sampling.stepsPerYear() == stepsPerYear, "an economy must be sampled at its own step");
        SeriesRows series = new SeriesRows(names, process.simulate(sampling, first, size), 1.0 / stepsPerYear);
        ScenarioBlock block = ScenarioBlock.blank(market, sampling.steps(), first, size);
        for (int t = 0; t <= sampling.steps(); t++) {
            applyFloor(series, t);
            for (int a = 0; a < assets.size(); a++) {
                VectorOps.copy(block.yields(t, a), assets.get(a).yields(series, t));
            }
        }
        for (int t = 1; t <= sampling.steps(); t++) {
            double[] inflation =
                    names.contains(Variable.INFLATION) ? series.get(Variable.INFLATION, t) : series.constant(0);
            VectorOps.multiply(block.prices(t), block.prices(t - 1), SeriesRows.exp(inflation));
            for (int a = 0; a < assets.size(); a++) {
                VectorOps.copy(block.growth(t, a), assets.get(a).growth(series, t));
            }
        }
        return block;
    }

    private void applyFloor(SeriesRows series, int t) {
        for (String name : Variable.YIELDS) {
            if (names.contains(name)) {
                double[] yields = series.get(name, t);
                Arrays.setAll(yields, s -> Math.max(yields[s], yieldFloor));
            }
        }
    }
}

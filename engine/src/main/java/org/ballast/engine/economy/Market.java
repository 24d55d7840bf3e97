package org.ballast.engine.economy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.ballast.engine.Require;

/**
 * The series that an economy supplies, in the order of a block's rows: the price index, each asset's growth, each
 * asset's yield, and then any others.
 *
 * @param assets the names of the assets
 * @param withoutYield the assets whose yield is not known; their yield series holds zeros
 * @param otherSeries the names of further rows, such as a curve's factors. Each is a level at its date, not a return
 * @param curves by name
 */
public record Market(
        List<String> assets, Set<String> withoutYield, List<String> otherSeries, Map<String, CurveModel> curves) {
    public static final int MAX_ASSETS = 200;

    public Market {
        Require.between("the number of assets", assets.size(), 1, MAX_ASSETS);
        assets = List.copyOf(assets);
        withoutYield = Set.copyOf(withoutYield);
        otherSeries = List.copyOf(otherSeries);
        curves = Collections.unmodifiableMap(new TreeMap<>(curves));
    }

    /** With no curves and no other series. */
    public Market(List<String> assets, Set<String> withoutYield) {
        this(assets, withoutYield, List.of(), Map.of());
    }

    public static Market of(String... assets) {
        return new Market(List.of(assets), Set.of());
    }

    public int series() {
        return 1 + 2 * assets.size() + otherSeries.size();
    }

    /** The name of each row of a block, in order. */
    public List<String> seriesNames() {
        List<String> names = new ArrayList<>(List.of("price_index"));
        assets.forEach(asset -> names.add(asset + "_growth"));
        assets.forEach(asset -> names.add(asset + "_yield"));
        names.addAll(otherSeries);
        return names;
    }

    /** Whether it has a series or a curve of this name. */
    public boolean supplies(String name) {
        return curves.containsKey(name)
                || (seriesNames().contains(name)
                        && withoutYield.stream().noneMatch(asset -> name.equals(asset + "_yield")));
    }

    /** The place of an asset, or an error that says what wanted it. */
    public int indexOf(String asset, String wantedBy) {
        Require.that(
                assets.contains(asset),
                wantedBy + " names " + asset + ", which the economy lacks; set it to one of "
                        + String.join(", ", assets));
        return assets.indexOf(asset);
    }
}

package org.ballast.engine.economy;

import java.util.List;
import java.util.Set;
import org.ballast.engine.Require;

/**
 * The series that an economy supplies, and where each lies in a block: the price index, each asset's growth, then each
 * asset's yield.
 *
 * @param assets the names of the assets
 * @param withoutYield the assets whose yield is not known; their yield series holds zeros
 */
public record Market(List<String> assets, Set<String> withoutYield) {
    public static final int MAX_ASSETS = 50;

    public Market {
        Require.between("the number of assets", assets.size(), 1, MAX_ASSETS);
        assets = List.copyOf(assets);
        withoutYield = Set.copyOf(withoutYield);
    }

    public static Market of(String... assets) {
        return new Market(List.of(assets), Set.of());
    }

    public int series() {
        return 1 + 2 * assets.size();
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

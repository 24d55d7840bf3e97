package org.ballast.engine.search;

import java.util.List;
import java.util.Set;
import org.ballast.engine.Require;
import org.ballast.engine.Words;
import org.ballast.engine.strategy.Mix;

/** Bounds on the total weight of some assets. */
public record Constraint(List<String> assets, double min, double max) {
    public Constraint {
        assets = List.copyOf(assets);
        Require.that(
                !assets.isEmpty() && Set.copyOf(assets).size() == assets.size(),
                "assets must name one or more assets, each once");
        Require.between("min", min, 0, 1);
        Require.between("max", max, 0, 1);
    }

    /** The weight that a mix of the named assets has in these. */
    public double total(Mix mix, List<String> names) {
        return assets.stream()
                .mapToDouble(asset -> mix.weight(names.indexOf(asset)))
                .sum();
    }

    @Override
    public String toString() {
        String bounds = min > 0 && max < 1
                ? "from " + Words.percent(min) + " to " + Words.percent(max)
                : min > 0 ? "at least " + Words.percent(min) : "at most " + Words.percent(max);
        return String.join(" + ", assets) + " " + bounds;
    }
}

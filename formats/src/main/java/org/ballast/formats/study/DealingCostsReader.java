package org.ballast.formats.study;

import java.util.List;
import org.ballast.engine.Words;
import org.ballast.engine.asset.DealingCosts;
import org.ballast.engine.work.Setup;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;

/** Reads {@code liabilities.dealing_costs}, which every model takes. */
final class DealingCostsReader {
    static final String KEY = "dealing_costs";
    /** Even property, with its taxes, costs less than this. */
    private static final double IMPLAUSIBLE_RATE = 0.1;

    private DealingCostsReader() {}

    /** In the order of the assets. One that is left out costs nothing. */
    static double[] read(Setting setting, List<String> assets) {
        Section section = setting.sharedAs(KEY).dependent().section().allow(assets);
        return assets.stream()
                .mapToDouble(asset -> section.get(asset).or(0).rate(0, DealingCosts.MAX_RATE))
                .toArray();
    }

    static void warn(Setup setup, StudyFiles files) {
        DealingCosts costs = setup.dealingCosts();
        for (int a = 0; a < costs.rates().size(); a++) {
            if (costs.rates().get(a) >= IMPLAUSIBLE_RATE) {
                files.warn(
                        "The dealing cost of " + setup.assets().get(a) + " takes "
                                + Words.percent(costs.rates().get(a))
                                + " of each trade, which is far more than is usual. Write half of one percent as 0.5% or 0.005.");
            }
        }
        boolean rebalances =
                setup.liabilities().rebalances() && setup.sampling().steps() > 1;
        if (!costs.areZero()
                && (setup.assets().size() == 1 || (!rebalances && costs.held().isEmpty()))) {
            files.warn("The fund never trades, so dealing_costs change nothing. Remove them"
                    + (setup.assets().size() == 1 ? "." : ", or give the mix now held to charge for moving from it."));
        }
    }
}

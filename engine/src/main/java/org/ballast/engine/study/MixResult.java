package org.ballast.engine.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ballast.engine.Figure;
import org.ballast.engine.trust.Dominance;

/**
 * The answer to a {@link MixStudy}.
 *
 * @param search what the search worked out beforehand, such as a frontier
 * @param scenarios how many the search used in the end
 * @param evaluated how many distinct strategies it projected
 * @param portfolios those of them that keep the constraints, in the order of the search
 * @param efficient for each efficient set, the places in that list of its portfolios
 * @param robust one for each objective, if the study has variations
 */
public record MixResult(
        Figure.Group basis,
        Figure.Group search,
        long scenarios,
        long evaluated,
        List<Portfolio> portfolios,
        List<Tabulated> tables,
        Map<String, List<Integer>> efficient,
        List<Optimum> optima,
        Optional<Held> held,
        List<Dominance> dominance,
        List<Sensitivity> sensitivities,
        List<Sensitivity.Robust> robust,
        @Override List<String> warnings,
        @Override Showcase showcase)
        implements Result {}

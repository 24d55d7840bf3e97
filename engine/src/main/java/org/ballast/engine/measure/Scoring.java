package org.ballast.engine.measure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ballast.engine.Quantity;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.liability.Account;
import org.ballast.engine.liability.LiabilityModel;

/**
 * What every summary of a study is taken against.
 *
 * @param exact whether the scenarios are every outcome there is, so that nothing has a sampling error
 * @param tabulated the accounts whose percentiles go into the result, and so are binned finely
 * @param accounts all that the model records, with whether each is tabulated
 * @param figures the model's own
 */
public record Scoring(
        List<Objective> objectives,
        Sampling sampling,
        boolean exact,
        Set<Account> tabulated,
        Map<String, Boolean> accounts,
        List<PortfolioFigure> figures) {
    /** For a model that declares no accounts or figures. */
    public Scoring(List<Objective> objectives, Sampling sampling, boolean exact, Set<Account> tabulated) {
        this(objectives, sampling, exact, tabulated, Map.of(), List.of());
    }

    public static Scoring of(List<Objective> objectives, Sampling sampling, boolean exact, LiabilityModel model) {
        Set<Quantity> tabulated = model.tabulatedAccounts();
        Map<String, Boolean> accounts = new LinkedHashMap<>();
        model.accounts().forEach(account -> accounts.put(account.key(), tabulated.contains(account)));
        return new Scoring(objectives, sampling, exact, model.tabulated(), accounts, PortfolioFigure.declaredBy(model));
    }

    /** Whether scenarios come in antithetic pairs. */
    boolean paired() {
        return sampling.antithetic();
    }

    boolean needsDividends() {
        return objectives.stream()
                .anyMatch(objective -> objective.discountFactor().isPresent());
    }

    /** Whether a score's tally holds a histogram, and so is thousands of numbers long and not dozens. */
    public boolean isBulky() {
        return Stream.concat(
                        objectives.stream().flatMap(Objective::criteria),
                        figures.stream().map(figure -> figure.estimator))
                .anyMatch(criterion -> criterion.shape == Criterion.Shape.DISTRIBUTION);
    }
}

package org.ballast.engine.liability;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ballast.engine.Quantity;
import org.ballast.engine.asset.DealingCosts;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.numeric.Workspace;
import org.ballast.engine.strategy.Strategy;

/** The accounts of one scenario, for each time from 0. */
public final class Trace {
    private Trace() {}

    /** Every account of a block's first scenario, from the model's plain version if it has one. */
    public static List<Map<Quantity, Double>> of(
            LiabilityModel model, DealingCosts costs, ScenarioBlock block, Strategy strategy) {
        if (model instanceof FundModel fund) {
            return of(new FundProjection(fund, fund.plainLiabilities(block), block, costs), strategy);
        }
        return model.trace(block, strategy).stream()
                .map(year -> year.entrySet().stream()
                        .collect(Collectors.toMap(entry -> entry.getKey().quantity(), Map.Entry::getValue)))
                .toList();
    }

    static List<Map<Quantity, Double>> of(Projection projection, Strategy strategy) {
        ScenarioBlock block = projection.scenarios();
        List<Map<Quantity, Double>> years = Stream.<Map<Quantity, Double>>generate(LinkedHashMap::new)
                .limit(block.steps() + 1L)
                .toList();
        Ledger.Full ledger = (account, time, values) -> years.get(time).put(account, values[0]);
        projection.project(strategy, new Workspace(block.size()), ledger);
        return years;
    }

    /** Those that {@link Account} names. */
    static List<Map<Account, Double>> known(List<Map<Quantity, Double>> years) {
        List<Map<Account, Double>> known = new ArrayList<>();
        for (Map<Quantity, Double> year : years) {
            Map<Account, Double> accounts = new EnumMap<>(Account.class);
            year.forEach((account, value) -> Account.of(account).ifPresent(name -> accounts.put(name, value)));
            known.add(accounts);
        }
        return known;
    }
}

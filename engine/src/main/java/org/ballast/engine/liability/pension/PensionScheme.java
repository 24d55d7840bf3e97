package org.ballast.engine.liability.pension;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.engine.Figure;
import org.ballast.engine.Quantity;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.Account;
import org.ballast.engine.liability.FundModel;
import org.ballast.engine.liability.ModelFigure;
import org.ballast.engine.liability.PreparedLiabilities;
import org.ballast.engine.liability.Spreads;
import org.ballast.engine.numeric.Distribution;
import org.ballast.engine.numeric.VectorOps;

/** The scheme as a liability model. The payout is the surplus at market value at the horizon. */
public final class PensionScheme implements FundModel {
    private static final int[] PERCENTILES = {1, 5, 10, 25, 75, 90, 95, 99};

    /** The three ways to value the assets. */
    public enum Valuation {
        MARKET,
        DCF,
        SMOOTHED;

        SchemeAccounts.Valued accounts() {
            return switch (this) {
                case MARKET -> SchemeAccounts.MARKET;
                case DCF -> SchemeAccounts.DCF;
                case SMOOTHED -> SchemeAccounts.SMOOTHED;
            };
        }
    }

    /**
     * How the scheme is run.
     *
     * @param contributionRate what is paid, as a share of pay, until the first review
     * @param reviewEvery the years between reviews, at which it is set to the rate required; 0 for none
     * @param valuation the one that reviews, ruin and the cost go by
     * @param minFunding the funding level below which the scheme counts as ruined
     * @param incomes by an asset's place in the market; one that has none is always at market value
     */
    public record Policy(
            double assets,
            double contributionRate,
            int reviewEvery,
            Valuation valuation,
            double minFunding,
            Map<Integer, Income> incomes) {}

    final Policy policy;
    final FundingBasis basis;
    final double futureServiceRate;
    final List<SchemeYear> years;

    public PensionScheme(Membership members, FundingBasis basis, Policy policy, int years) {
        this.policy = policy;
        this.basis = basis;
        this.years = SchemeYear.project(members, basis, years);
        futureServiceRate = members.actives().futureServiceRate();
    }

    @Override
    public Figure.Group basis(ScenarioBlock opening) {
        SchemeYear now = years.get(0);
        return Figure.Group.EMPTY
                .with("opening_assets", policy.assets())
                .with("liabilities", now.liabilities())
                .with("funding_level", policy.assets() / now.liabilities())
                .with("valuation_rate", basis.interest())
                .with("future_service_rate", futureServiceRate)
                .with(
                        "required_contribution_rate",
                        futureServiceRate
                                + (now.liabilities() - policy.assets()) / basis.amortisationFactor() / now.payroll());
    }

    @Override
    public double openingAssets() {
        return policy.assets();
    }

    @Override
    public List<Quantity> liabilityAccounts() {
        return Stream.concat(SchemeAccounts.TABULATED.stream(), Stream.of(Account.RUINED.quantity()))
                .toList();
    }

    /** All are at the horizon, by the valuation that the scheme is run on. */
    @Override
    public List<ModelFigure> figures() {
        return List.of(
                new ModelFigure.Mean(
                        Quantity.rate("pension_scheme.funding_level", "Mean funding level at the horizon"), 0),
                new ModelFigure.Mean(
                        Quantity.rate("pension_scheme.contribution_rate.mean", "Mean contribution rate at the horizon"),
                        1),
                new ModelFigure.StandardDeviation(
                        Quantity.rate(
                                "pension_scheme.contribution_rate.sd", "S.d. of the contribution rate at the horizon"),
                        1));
    }

    @Override
    public PreparedLiabilities prepareLiabilities(ScenarioBlock block) {
        double[][][] repricing = new double[block.steps() + 1][block.assets()][];
        double[][] deflators = new double[block.steps() + 1][block.size()];
        for (int t = 0; t <= block.steps(); t++) {
            Arrays.fill(repricing[t], block.prices(0));
            VectorOps.divide(deflators[t], block.prices(Math.max(t - 1, 0)), block.prices(t));
        }
        policy.incomes().forEach((asset, income) -> reprice(block, deflators, asset, income, repricing));
        return PreparedLiabilities.of(
                (1 + policy.incomes().size()) * deflators.length,
                (fund, rows, ledger) -> new SchemeProjection(this, block, deflators, repricing, fund, rows, ledger));
    }

    /** An asset's value by discounted cash flow over its market price. Its income is steady, so its returns move its price. */
    private void reprice(ScenarioBlock block, double[][] deflators, int asset, Income income, double[][][] repricing) {
        double[] price = block.prices(0).clone();
        for (int t = 0; t <= block.steps(); t++) {
            double paid = income.paid(t);
            for (int s = 0; s < price.length && t > 0; s++) {
                double growth = block.growth(t, asset)[s] * deflators[t][s] * (1 + basis.inflation());
                price[s] = Math.max(price[s] * growth - paid, price[s] * growth / 2 + 1e-12);
            }
            repricing[t][asset] = new double[price.length];
            VectorOps.reciprocal(repricing[t][asset], price, 0);
            VectorOps.affine(repricing[t][asset], income.value(t, basis.interest()), repricing[t][asset], 0);
        }
    }

    @Override
    public Optional<Cost> cost() {
        return Optional.of(Cost.CONTRIBUTION_RATE);
    }

    @Override
    public Set<Account> tabulated() {
        return SchemeAccounts.TABULATED.stream()
                .flatMap(account -> Account.of(account).stream())
                .collect(Collectors.toUnmodifiableSet());
    }

    /** For each figure and year, its expected value and percentiles. */
    @Override
    public Figure.Group tables(Spreads spreads, int steps) {
        Figure.Group tables = Figure.Group.EMPTY;
        for (Quantity account : SchemeAccounts.TABULATED) {
            tables = tables.with(
                    account.key(),
                    new Figure.Series(IntStream.rangeClosed(0, steps)
                            .mapToObj(t -> {
                                Distribution distribution = spreads.of(account, t);
                                Figure.Group year =
                                        Figure.Group.EMPTY.with("year", t).with("expected", spreads.mean(account, t));
                                for (int level : PERCENTILES) {
                                    year = year.with("p" + level, distribution.quantile(level / 100.0));
                                }
                                return year;
                            })
                            .toList()));
        }
        return tables;
    }
}

package org.ballast.engine.liability.pension;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.engine.Figure;
import org.ballast.engine.Quantity;
import org.ballast.engine.Words;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.Account;
import org.ballast.engine.liability.FundModel;
import org.ballast.engine.liability.ModelFigure;
import org.ballast.engine.liability.PreparedLiabilities;
import org.ballast.engine.liability.Spreads;
import org.ballast.engine.numeric.Distribution;

/** The scheme as a liability model. The payout is the surplus at market value at the horizon. */
public final class PensionScheme implements FundModel {
    private static final int[] PERCENTILES = {1, 5, 10, 25, 75, 90, 95, 99};
    private static final double YIELD_TOLERANCE = 0.0025;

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
     * @param contributionRate what is paid until the first review: a share of pay, or with no payroll an amount in today's money
     * @param reviewEvery the years between reviews, at which it is set to the rate required; 0 for none
     * @param valuation the one that reviews, ruin and the cost go by
     * @param minFunding the funding level below which the scheme counts as ruined
     * @param incomes by an asset's place in the market; one that has none is always at market value
     * @param fixedIncreases whether pensions in payment ignore prices, and are the money that the basis says
     */
    public record Policy(
            double assets,
            double contributionRate,
            int reviewEvery,
            Valuation valuation,
            double minFunding,
            Map<Integer, Income> incomes,
            boolean fixedIncreases) {
        /** With pensions that follow prices. */
        public Policy(
                double assets,
                double contributionRate,
                int reviewEvery,
                Valuation valuation,
                double minFunding,
                Map<Integer, Income> incomes) {
            this(assets, contributionRate, reviewEvery, valuation, minFunding, incomes, false);
        }
    }

    final Policy policy;
    final FundingBasis basis;
    final double futureServiceRate;
    final List<SchemeYear> years;
    final List<Quantity> tabulated;
    final boolean hasPayroll;

    public PensionScheme(Membership members, FundingBasis basis, Policy policy, int years) {
        this.policy = policy;
        this.basis = basis;
        this.years = SchemeYear.project(members, basis, years);
        hasPayroll = members.actives().payroll() > 0;
        futureServiceRate = hasPayroll ? members.actives().futureServiceRate() : 0;
        tabulated = SchemeAccounts.of(members.actives());
    }

    @Override
    public Figure.Group basis(ScenarioBlock opening) {
        SchemeYear now = years.get(0);
        Figure.Group figures = Figure.Group.EMPTY
                .with("opening_assets", policy.assets())
                .with("liabilities", now.liabilities())
                .with("funding_level", policy.assets() / now.liabilities())
                .with("valuation_rate", basis.interest());
        double amortisation = (now.liabilities() - policy.assets()) / basis.amortisationFactor();
        return hasPayroll
                ? figures.with("future_service_rate", futureServiceRate)
                        .with("required_contribution_rate", futureServiceRate + amortisation / now.payroll())
                : figures.with("required_contributions", amortisation);
    }

    @Override
    public List<String> warnings(ScenarioBlock sample) {
        List<String> warnings = new ArrayList<>();
        double funding = policy.assets() / years.get(0).liabilities();
        if (funding < policy.minFunding() && policy.valuation() != Valuation.DCF) {
            warnings.add(
                    "The scheme opens " + Words.percent(funding, 3) + " funded, below its min_funding of "
                            + Words.percent(policy.minFunding())
                            + ", so it counts as ruined unless it recovers in one year. Lower min_funding, or check the assets.");
        }
        if (policy.valuation() == Valuation.DCF && policy.incomes().isEmpty()) {
            warnings.add(
                    "The valuation is dcf, but no asset has an income, so it is the market value. List the assets under income.");
        }
        if (policy.reviewEvery() >= sample.steps()) {
            warnings.add(
                    "No review falls before the horizon, so review_every changes nothing. Lower it, or project more years.");
        }
        policy.incomes().forEach((asset, income) -> {
            if (PreparedScheme.hasYield(sample.market(), asset)
                    && Math.abs(sample.yields(0, asset)[0] - income.statedYield()) > YIELD_TOLERANCE) {
                warnings.add("The income of " + sample.market().assets().get(asset) + " states a yield of "
                        + Words.percent(income.statedYield())
                        + ", but the discounted-cash-flow value takes the economy's, which starts at "
                        + Words.percent(sample.yields(0, asset)[0], 3)
                        + ". Leave the yield out, or start the economy from it"
                        + (income instanceof Income.Bond && !income.indexLinked()
                                ? "; if the economy's is a real yield, add index_linked: true."
                                : "."));
            }
        });
        return warnings;
    }

    @Override
    public double openingAssets() {
        return policy.assets();
    }

    @Override
    public List<Quantity> liabilityAccounts() {
        return Stream.concat(tabulated.stream(), Stream.of(Account.RUINED.quantity()))
                .toList();
    }

    /** All are at the horizon, by the valuation that the scheme is run on. */
    @Override
    public List<ModelFigure> figures() {
        List<ModelFigure> figures = List.of(
                new ModelFigure.Mean(
                        Quantity.rate("pension_scheme.funding_level", "Mean funding level at the horizon"), 0),
                new ModelFigure.Mean(
                        Quantity.rate("pension_scheme.contribution_rate.mean", "Mean contribution rate at the horizon"),
                        1),
                new ModelFigure.StandardDeviation(
                        Quantity.rate(
                                "pension_scheme.contribution_rate.sd", "S.d. of the contribution rate at the horizon"),
                        1));
        return hasPayroll ? figures : figures.subList(0, 1);
    }

    @Override
    public PreparedLiabilities prepareLiabilities(ScenarioBlock block) {
        PreparedScheme prepared = new PreparedScheme(this, block);
        return PreparedLiabilities.of(
                prepared.rows(), (fund, rows, ledger) -> new SchemeProjection(this, prepared, fund, rows, ledger));
    }

    @Override
    public Optional<Cost> cost() {
        return hasPayroll ? Optional.of(Cost.CONTRIBUTION_RATE) : Optional.empty();
    }

    @Override
    public Set<Account> tabulated() {
        return tabulated.stream()
                .flatMap(account -> Account.of(account).stream())
                .collect(Collectors.toUnmodifiableSet());
    }

    /** For each figure and year, its expected value and percentiles. */
    @Override
    public Figure.Group tables(Spreads spreads, int steps) {
        Figure.Group tables = Figure.Group.EMPTY;
        for (Quantity account : tabulated) {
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

package org.ballast.engine.liability.balancesheet;

import static org.ballast.engine.liability.balancesheet.BalanceSheetProjection.CORRIDOR_ROW;
import static org.ballast.engine.liability.balancesheet.BalanceSheetProjection.FIRST_RISK_ROW;
import static org.ballast.engine.liability.balancesheet.BalanceSheetProjection.FIRST_YEAR_LOSS_ROW;
import static org.ballast.engine.liability.balancesheet.BalanceSheetProjection.FUNDING_LEVEL_ROW;
import static org.ballast.engine.liability.balancesheet.BalanceSheetProjection.TARGET_ROW;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.ballast.engine.Figure;
import org.ballast.engine.Quantity;
import org.ballast.engine.Require;
import org.ballast.engine.Words;
import org.ballast.engine.economy.CurveModel;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.economy.market.MarketAsset;
import org.ballast.engine.liability.FundModel;
import org.ballast.engine.liability.ModelFigure;
import org.ballast.engine.liability.PreparedLiabilities;
import org.ballast.engine.liability.balancesheet.FirstYearLosses.Risk;
import org.ballast.engine.strategy.FundState;
import org.ballast.engine.strategy.Shift;

/** Assets set against benefits that are valued on each date's yield curve. The payout is the surplus at the horizon. */
public final class BalanceSheet implements FundModel {
    /** The share of scenarios whose first year's loss exceeds the value at risk. */
    private static final double ONE_IN_TWENTY = 0.05;

    final Benefits benefits;
    final ValuationBasis basis;
    final OpeningPosition opening;
    private final double[] contributions;
    private final Optional<CapitalRequirement> capital;
    private final List<Risk> risks;

    private BalanceSheet(
            Benefits benefits,
            ValuationBasis basis,
            OpeningPosition opening,
            double[] contributions,
            Optional<CapitalRequirement> capital) {
        this.benefits = benefits;
        this.basis = basis;
        this.opening = opening;
        this.contributions = contributions;
        this.capital = capital;
        risks = Arrays.stream(Risk.values()).filter(this::runs).toList();
    }

    /** With no contributions and no capital rule. The economy gives today's curves, and must be the study's. */
    public static BalanceSheet of(double assets, Benefits benefits, ValuationBasis basis, Economy economy) {
        for (String curve : curvesFor(benefits)) {
            Require.that(
                    economy.market().supplies(curve),
                    "a balance sheet is valued on the " + curve.replace("_spot", "")
                            + " yield curve, and the economy has none; use economy: {model: market}, or a scenario file with columns such as "
                            + curve + "_10");
        }
        return new BalanceSheet(
                benefits,
                basis,
                new OpeningPosition(assets, benefits, basis, economy),
                new double[0],
                Optional.empty());
    }

    /** With these amounts paid in at the ends of years 1, 2, 3... */
    public BalanceSheet withContributions(double... byYear) {
        return new BalanceSheet(benefits, basis, opening, byYear.clone(), capital);
    }

    /** With the capital that each strategy would need today among its figures. */
    public BalanceSheet withCapital(StandardFormula formula) {
        Require.that(
                !opening.holdings.isEmpty(),
                "capital needs to know what each asset is, which a scenario file does not say; use economy: {model: market}");
        return new BalanceSheet(
                benefits, basis, opening, contributions, Optional.of(new CapitalRequirement(formula, opening)));
    }

    private static List<String> curvesFor(Benefits benefits) {
        return benefits.dependOnPrices() ? List.of(CurveModel.NOMINAL, CurveModel.REAL) : List.of(CurveModel.NOMINAL);
    }

    private boolean runs(Risk risk) {
        return switch (risk) {
            case INTEREST -> true;
            case INFLATION -> benefits.dependOnPrices() || holdsBond(MarketAsset.Bond::indexLinked);
            case CREDIT -> holdsBond(bond -> bond.spread().isPresent());
            case ASSETS ->
                opening.holdings.isEmpty() || opening.holdings.stream().anyMatch(MarketAsset.Growth.class::isInstance);
            case LONGEVITY -> benefits.areRandom();
        };
    }

    private boolean holdsBond(Predicate<MarketAsset.Bond> kind) {
        return opening.holdings.stream().anyMatch(asset -> asset instanceof MarketAsset.Bond bond && kind.test(bond));
    }

    List<Risk> risks() {
        return risks;
    }

    double contribution(int year) {
        return year <= contributions.length ? contributions[year - 1] : 0;
    }

    public double openingLiabilities() {
        return opening.liabilities;
    }

    /** The assets that would meet the target today. */
    public double openingTarget() {
        return opening.target();
    }

    @Override
    public double openingAssets() {
        return opening.assets;
    }

    @Override
    public List<String> needs() {
        return curvesFor(benefits);
    }

    @Override
    public List<Quantity> liabilityAccounts() {
        return BalanceSheetProjection.ACCOUNTS;
    }

    @Override
    public PreparedLiabilities prepareLiabilities(ScenarioBlock block) {
        CurveValuation valuation = new CurveValuation(benefits, basis, block);
        FirstYearLosses losses = new FirstYearLosses(opening.holdings, valuation, basis, block);
        return PreparedLiabilities.of(
                CurveValuation.ROWS_PER_DATE * (block.steps() + 1) + 3 * block.assets(),
                (fund, rows, ledger) -> new BalanceSheetProjection(this, valuation, losses, fund, rows, ledger));
    }

    @Override
    public List<ModelFigure> figures() {
        List<ModelFigure> figures = new ArrayList<>();
        figures.add(new ModelFigure.Exact(
                rate("opening_funding_level", "Funding level today"),
                strategy -> opening.assets / opening.liabilities));
        figures.add(
                new ModelFigure.Mean(rate("funding_level", "Mean funding level at the horizon"), FUNDING_LEVEL_ROW));
        figures.add(new ModelFigure.Mean(chance("chance_of_target", "Chance of reaching the target"), TARGET_ROW));
        if (basis.corridor().isPresent()) {
            figures.add(new ModelFigure.Mean(
                    chance("chance_of_leaving_corridor", "Chance of leaving the corridor"), CORRIDOR_ROW));
        }
        if (!opening.holdings.isEmpty()) {
            figures.add(new ModelFigure.Exact(
                    rate("hedge_ratio.interest", "Interest hedge ratio"), opening::interestHedgeRatio));
            if (benefits.dependOnPrices()) {
                figures.add(new ModelFigure.Exact(
                        rate("hedge_ratio.inflation", "Inflation hedge ratio"), opening::inflationHedgeRatio));
            }
            figures.add(new ModelFigure.Exact(
                    rate("collateral_headroom", "Collateral headroom"), opening::collateralHeadroom));
        }
        figures.add(new ModelFigure.UpperQuantile(
                amount("value_at_risk", "Value at risk"), FIRST_YEAR_LOSS_ROW, ONE_IN_TWENTY));
        for (int r = 0; r < risks.size(); r++) {
            String risk = Words.key(risks.get(r));
            String source = risks.get(r) == Risk.ASSETS && !opening.holdings.isEmpty() ? "growth assets" : risk;
            figures.add(new ModelFigure.UpperQuantile(
                    amount("value_at_risk_from." + risk, "Value at risk from " + source),
                    FIRST_RISK_ROW + r,
                    ONE_IN_TWENTY));
        }
        capital.ifPresent(requirement -> figures.addAll(requirement.figures()));
        return figures;
    }

    static Quantity amount(String key, String label) {
        return Quantity.amount("balance_sheet." + key, label);
    }

    static Quantity rate(String key, String label) {
        return Quantity.rate("balance_sheet." + key, label);
    }

    private static Quantity chance(String key, String label) {
        return Quantity.probability("balance_sheet." + key, label);
    }

    @Override
    public Figure.Group basis(ScenarioBlock block) {
        Figure.Group perUnit = Figure.Group.EMPTY;
        for (MarketAsset asset : opening.holdings) {
            if (asset instanceof MarketAsset.Bond bond) {
                perUnit = perUnit.with(
                        bond.name(),
                        Figure.Group.EMPTY
                                .with("term", bond.term())
                                .with("interest", opening.interestSensitivity(bond))
                                .with("inflation", opening.inflationSensitivity(bond)));
            }
        }
        Figure.Group figures = Figure.Group.EMPTY
                .with("assets", opening.assets)
                .with("liabilities", opening.liabilities)
                .with("target", opening.target())
                .with("duration", opening.duration())
                .with("expected_payments", series(opening.expectedPayments))
                .with(
                        "sensitivities",
                        Figure.Group.EMPTY
                                .with("interest", series(opening.interestSensitivity))
                                .with("inflation", series(opening.inflationSensitivity))
                                .with("bonds", perUnit));
        return capital.map(requirement -> figures.with(
                        "capital",
                        Figure.Group.EMPTY
                                .with("spot_up", series(requirement.spotUp))
                                .with("spot_down", series(requirement.spotDown))))
                .orElse(figures);
    }

    private static Figure.Series series(double[] values) {
        return new Figure.Series(
                Arrays.stream(values).mapToObj(Figure.Amount::new).toList());
    }

    @Override
    public Set<Shift.Signal> signals() {
        return Set.of(
                Shift.Signal.SOLVENCY_RATIO,
                Shift.Signal.FREE_ASSET_RATIO,
                Shift.Signal.FUNDING_LEVEL,
                Shift.Signal.HIGHEST_FUNDING_LEVEL);
    }

    @Override
    public FundState opening(ScenarioBlock block) {
        return opening.state();
    }

    @Override
    public boolean canBeHedged() {
        return true;
    }

    @Override
    public boolean isRandom() {
        return benefits.areRandom();
    }
}

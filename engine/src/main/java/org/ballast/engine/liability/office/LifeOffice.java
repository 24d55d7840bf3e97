package org.ballast.engine.liability.office;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.ballast.engine.Figure;
import org.ballast.engine.Quantity;
import org.ballast.engine.Require;
import org.ballast.engine.Words;
import org.ballast.engine.economy.Market;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.FundModel;
import org.ballast.engine.liability.PreparedLiabilities;
import org.ballast.engine.strategy.FundState;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.strategy.Shift;

/** The life office as a liability model. */
public final class LifeOffice implements FundModel {
    /** Growth assets earn more than they yield, so premiums may fairly assume this much more. */
    private static final double PRICING_TOLERANCE = 0.02;

    private record Fit(CohortTotals book, ReservePart part, int percentagePoints) {}

    final OfficeSettings settings;
    final List<Tranche> tranches;
    final int nominalYield;
    final int realYield;
    /** The statutory reserve at time 0 at the capped rates, which no mix affects. */
    final double prudentReserve;

    final double openingAssets;

    private final Market market;
    private final OptionalDouble pricingInterest;
    private final Figure.Group products;
    private final Map<Fit, double[][]> curves = new ConcurrentHashMap<>();

    private LifeOffice(Business business, OfficeSettings settings, Market market, int years) {
        Require.that(
                market.withoutYield().isEmpty(),
                "the valuation rate needs every asset's yield, and the economy lacks "
                        + String.join(
                                ", ",
                                market.withoutYield().stream()
                                        .sorted()
                                        .map(asset -> asset + "_yield")
                                        .toList()));
        this.settings = settings;
        this.market = market;
        nominalYield = market.indexOf(settings.nominalYield(), "realistic.nominal_yield");
        realYield = market.indexOf(settings.realYield(), "realistic.real_yield");
        tranches = business.tranches(settings.newBusiness(), years);
        products = business.figures();
        pricingInterest = business.pricingInterest();
        prudentReserve = tranches.stream()
                .filter(tranche -> tranche.valuedFrom() == 0)
                .mapToDouble(tranche -> prudent(tranche.book(), settings.statutory()))
                .sum();
        Require.that(
                prudentReserve > 0 || settings.capital().amount() > 0,
                "the office has no reserve at the start for a margin to be measured on; give opening_assets, or policies that have been in force for a year or more");
        openingAssets = settings.capital().amount() + settings.capital().timesReserve() * prudentReserve;
    }

    /** An office for projections of up to the given number of years. */
    public static LifeOffice of(Business business, OfficeSettings settings, Market market, int years) {
        return new LifeOffice(business, settings, market, years);
    }

    private static double prudent(CohortTotals book, StatutoryBasis basis) {
        double reserve = book.fixedDue[0] + book.linkedDue[0];
        for (ReservePart part : ReservePart.values()) {
            reserve += book.reserves(part, basis.cap(part))[0];
        }
        return reserve;
    }

    /** A book's {@link ReserveCurve} down to the given rate, or a little lower so that blocks can share it. */
    double[][] curve(CohortTotals book, ReservePart part, double lowestRate) {
        double cap = settings.statutory().cap(part);
        int points = Math.max(1, (int) Math.ceil(100 * (cap - lowestRate)));
        return curves.computeIfAbsent(
                new Fit(book, part, points), fit -> ReserveCurve.fit(book, part, cap, points / 100.0));
    }

    /** An office with no reserve at the start has no free asset ratio to keep, so it keeps its opening capital instead. */
    boolean opensWithReserve() {
        return prudentReserve > 0;
    }

    boolean windsUp() {
        return settings.onRuin() == OfficeSettings.OnRuin.WIND_UP;
    }

    @Override
    public Figure.Group basis(ScenarioBlock opening) {
        PlainValuation.Realistic realistic = new PlainValuation(this, opening).realistic(0);
        Figure.Group basis = products.with("opening_assets", openingAssets)
                .with("statutory_reserve", prudentReserve)
                .with("realistic_reserve", realistic.reserve())
                .with("mean_term", realistic.meanTerm());
        int consols = market.assets().indexOf("consols");
        if (consols < 0 || !market.assets().contains("cash") || opening.yields(0, consols)[0] <= 0) {
            return basis;
        }
        // Section 6.2.2: cash has a mean term of 0, and a perpetuity one of (1 + y) / y.
        double consolsYield = opening.yields(0, consols)[0];
        double share = Math.min(1, realistic.meanTerm() * consolsYield / (1 + consolsYield));
        return basis.with(
                "immunised_mix", Figure.Group.EMPTY.with("cash", 1 - share).with("consols", share));
    }

    @Override
    public List<String> warnings(ScenarioBlock sample) {
        double best =
                Arrays.stream(sample.yields(0)).mapToDouble(row -> row[0]).max().orElseThrow();
        List<String> warnings = new ArrayList<>();
        PlainValuation.Statutory least = new PlainValuation(this, sample).statutory(0, best);
        double needed = least.reserve() + settings.statutory().guaranteeFund() * least.solvencyMargin();
        if (openingAssets < needed) {
            warnings.add("The office opens insolvent: its assets are " + Words.number(openingAssets, 4)
                    + ", and even in the asset of highest yield its statutory reserve and guarantee fund come to "
                    + Words.number(needed, 4) + ". Raise initial_margin or opening_assets"
                    + (settings.statutory().reliableYield() * best
                                    < settings.statutory().maxInterest()
                            ? ", or lower statutory.max_interest to suit today's yields, since the margin is over the reserve at that rate."
                            : "."));
        }
        if (pricingInterest.orElse(best) > best + PRICING_TOLERANCE) {
            warnings.add(
                    "Premiums are priced to earn " + Words.percent(pricingInterest.getAsDouble())
                            + ", and no asset yields over " + Words.percent(best, 3)
                            + " today, so the policies may make losses. Set pricing.interest, and the rest of pricing and statutory, to suit the economy.");
        }
        return warnings;
    }

    @Override
    public double openingAssets() {
        return openingAssets;
    }

    @Override
    public List<Quantity> liabilityAccounts() {
        return OfficeAccounts.ALL;
    }

    @Override
    public PreparedLiabilities prepareLiabilities(ScenarioBlock block) {
        return new PreparedOffice(this, block).liabilities();
    }

    @Override
    public PreparedLiabilities plainLiabilities(ScenarioBlock block) {
        return PreparedLiabilities.of(
                0, (fund, rows, ledger) -> new PlainOffice(this, block, fund, rows, requireNonNull(ledger)));
    }

    @Override
    public boolean isSmooth() {
        return !windsUp();
    }

    @Override
    public Set<Shift.Signal> signals() {
        return Set.of(Shift.Signal.MEAN_TERM, Shift.Signal.SOLVENCY_RATIO, Shift.Signal.FREE_ASSET_RATIO);
    }

    @Override
    public FundState opening(ScenarioBlock block) {
        return new FundState(
                openingAssets,
                prudentReserve,
                new PlainValuation(this, block).realistic(0).meanTerm());
    }

    @Override
    public FundState opening(ScenarioBlock block, Mix base) {
        double average = 0;
        for (int a = 0; a < base.assets(); a++) {
            average += base.weight(a) * block.yields(0, a)[0];
        }
        PlainValuation valuation = new PlainValuation(this, block);
        return new FundState(
                openingAssets,
                valuation.statutory(0, average).reserve(),
                valuation.realistic(0).meanTerm());
    }

    @Override
    public boolean paysDividends() {
        return true;
    }
}

package org.ballast.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.economy.Wilkie;
import org.ballast.engine.economy.WilkiePreset;
import org.ballast.engine.liability.LiabilityModel;
import org.ballast.engine.liability.claims.ClaimsFit;
import org.ballast.engine.liability.claims.ClaimsRunoff;
import org.ballast.engine.liability.claims.Triangle;
import org.ballast.engine.liability.flows.GivenFlows;
import org.ballast.engine.liability.fund.AssetFund;
import org.ballast.engine.liability.office.Business;
import org.ballast.engine.liability.office.LifeOffice;
import org.ballast.engine.liability.office.ModelPoint;
import org.ballast.engine.liability.office.OfficeSettings;
import org.ballast.engine.liability.office.PricingBasis;
import org.ballast.engine.liability.office.Product;
import org.ballast.engine.liability.office.ProductType;
import org.ballast.engine.liability.pension.FundingBasis;
import org.ballast.engine.liability.pension.Membership;
import org.ballast.engine.liability.pension.PensionScheme;
import org.ballast.engine.liability.wholelife.WholeLife;
import org.ballast.engine.mortality.GompertzMakeham;
import org.ballast.engine.mortality.Mortality;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.strategy.Strategy;
import org.ballast.engine.work.Span;

/** The liabilities that the benchmarks project, all in the standard Wilkie economy over twenty years. */
public enum Workload {
    /** The open fund of Ong (1995), with capital injected on ruin. */
    OFFICE_INJECT,
    OFFICE_WIND_UP,
    /** The same office with 100,000 model points of all five products. */
    OFFICE_BOOK,
    ASSET_FUND,
    CASH_FLOWS,
    WHOLE_LIFE,
    CLAIMS_RUNOFF,
    PENSION_SCHEME;

    static final int YEARS = 20;
    static final int SCENARIOS = 4096;
    static final int MIXES = 286;
    static final Wilkie ECONOMY = Wilkie.of(WilkiePreset.STANDARD_1986);
    static final Sampling SAMPLING = Sampling.of(YEARS, 1);

    private static final Mortality MORTALITY =
            new GompertzMakeham(2e-4, 3.4667e-5, 1.10278, List.of(0.658, 0.825), 120);

    LiabilityModel model() {
        return switch (this) {
            case OFFICE_INJECT -> office(oneProduct(), OfficeSettings.OnRuin.INJECT_CAPITAL);
            case OFFICE_WIND_UP -> office(oneProduct(), OfficeSettings.OnRuin.WIND_UP);
            case OFFICE_BOOK -> office(book(), OfficeSettings.OnRuin.INJECT_CAPITAL);
            case ASSET_FUND -> AssetFund.of(1);
            case CASH_FLOWS ->
                new GivenFlows(15, DoubleStream.generate(() -> 1).limit(YEARS).toArray(), new double[0], null);
            case WHOLE_LIFE -> new WholeLife(MORTALITY, 50, 1000, 0.06, 3);
            case CLAIMS_RUNOFF -> new ClaimsRunoff(ClaimsFit.of(triangle(), ClaimsFit.Family.GAMMA), 1e4, 0.08, 1, 1);
            case PENSION_SCHEME -> scheme();
        };
    }

    static List<ScenarioBlock> scenarios() {
        return scenarios(ECONOMY);
    }

    static List<ScenarioBlock> scenarios(Economy economy) {
        return new Span(0, 0, SCENARIOS)
                .blocks().stream()
                        .map(block -> economy.generate(SAMPLING, block.first(), (int) block.count()))
                        .toList();
    }

    /** The 10% grid. */
    static List<Strategy> mixes() {
        List<Strategy> mixes = new ArrayList<>();
        for (int cash = 0; cash <= 10; cash++) {
            for (int consols = 0; cash + consols <= 10; consols++) {
                for (int linked = 0; cash + consols + linked <= 10; linked++) {
                    mixes.add(Strategy.of(
                            Mix.of(cash / 10.0, consols / 10.0, linked / 10.0, (10 - cash - consols - linked) / 10.0)));
                }
            }
        }
        return mixes;
    }

    private static LifeOffice office(Business business, OfficeSettings.OnRuin onRuin) {
        return LifeOffice.of(
                business,
                OfficeSettings.thesis(ECONOMY.market(), onRuin, OfficeSettings.NewBusiness.OPEN),
                ECONOMY.market(),
                YEARS);
    }

    private static Business oneProduct() {
        ModelPoint point =
                new ModelPoint(product(ProductType.ENDOWMENT), MORTALITY, 50, 20, 0, 10_000, OptionalDouble.empty(), 1);
        return new Business(PricingBasis.THESIS).sell(point).soldInEveryPastYear(point);
    }

    private static Business book() {
        SplittableRandom random = new SplittableRandom(1);
        List<ProductType> types = List.of(ProductType.values());
        Business business = oneProduct();
        for (int i = 0; i < 100_000; i++) {
            ProductType type = types.get(i % types.size());
            int term = type.needsTerm() ? random.nextInt(10, 31) : ModelPoint.FOR_LIFE;
            int age = type.isAnnuity() ? random.nextInt(55, 76) : random.nextInt(20, 61);
            business.inForce(new ModelPoint(
                    product(type),
                    MORTALITY,
                    age,
                    term,
                    random.nextInt(1, type.needsTerm() ? term : 25),
                    type.isAnnuity() ? 1000 : 10_000,
                    OptionalDouble.empty(),
                    1));
        }
        return business;
    }

    private static Product product(ProductType type) {
        return new Product(
                type.name(),
                type,
                new Product.Charges(100, 30, type.isAnnuity() ? 0.02 : 0.5, 0.025),
                0.4,
                List.of(),
                1);
    }

    private static Triangle triangle() {
        SplittableRandom random = new SplittableRandom(1);
        return Triangle.of(IntStream.rangeClosed(0, YEARS)
                .mapToObj(origin -> random.doubles(YEARS + 1 - origin, 50, 150).toArray())
                .toArray(double[][]::new));
    }

    private static PensionScheme scheme() {
        Membership members = new Membership(
                new Membership.Actives(11_000, 8000, 5000, 0.15, 0.01, 12),
                new Membership.Pensioners(6000, 6200, 600, List.of(10.0)),
                List.of());
        return new PensionScheme(
                members,
                new FundingBasis(0.05, 0.015, 0.02, 0.03, 0.09, 12, 5),
                new PensionScheme.Policy(20_000, 0.15, 3, PensionScheme.Valuation.MARKET, 0.9, Map.of()),
                YEARS);
    }
}

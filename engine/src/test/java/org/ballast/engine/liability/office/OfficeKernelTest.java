package org.ballast.engine.liability.office;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ballast.engine.Fixtures;
import org.ballast.engine.economy.Market;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.Account;
import org.ballast.engine.liability.Outcomes;
import org.ballast.engine.liability.Projection;
import org.ballast.engine.liability.Reinvestment;
import org.ballast.engine.liability.Sweep;
import org.ballast.engine.mortality.GompertzMakeham;
import org.ballast.engine.mortality.Mortality;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;
import org.ballast.engine.strategy.Dial;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.strategy.Rule;
import org.ballast.engine.strategy.Strategy;

/** Holds the fast kernel to the plain office, and the sweep to the kernel, for random books, settings, yields and rules. */
class OfficeKernelTest {
    private static final int SCENARIOS = 11;

    @Property(tries = 150, seed = "1")
    void theKernelKeepsThePlainOfficesAccountsAndTheyBalance(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int years = random.nextInt(1, 31);
        LifeOffice office = office(random, years, Fixtures.WILKIE.market());
        Strategy strategy = strategy(random);
        ScenarioBlock block = block(random, years, 4);

        int s = random.nextInt(SCENARIOS);
        List<Map<Account, Double>> fast = Stream.<Map<Account, Double>>generate(HashMap::new)
                .limit(years + 1L)
                .toList();
        Outcomes outcomes = office.prepare(block)
                .project(
                        strategy,
                        new Workspace(SCENARIOS),
                        (account, time, values) -> fast.get(time).put(account, values[s]));
        ScenarioBlock path = new ScenarioBlock(
                s,
                Arrays.stream(block.values())
                        .map(year -> Arrays.stream(year)
                                .map(row -> new double[] {row[s]})
                                .toArray(double[][]::new))
                        .toArray(double[][][]::new));
        List<Map<Account, Double>> plain = office.trace(path, strategy);

        double money = 1e-6
                * plain.stream()
                        .mapToDouble(year -> Math.abs(year.get(Account.ASSETS)))
                        .max()
                        .orElseThrow();
        double payout = 0;
        for (int t = 0; t <= years; t++) {
            boolean woundUp = office.windsUp() && t > 0 && plain.get(t - 1).get(Account.RUINED) == 1;
            for (Account account : woundUp
                    ? List.of(Account.DIVIDEND)
                    : List.of(
                            Account.ASSETS,
                            Account.STATUTORY,
                            Account.SOLVENCY_MARGIN,
                            Account.REALISTIC,
                            Account.DIVIDEND)) {
                assertThat(fast.get(t).get(account))
                        .as("%s at %d", account, t)
                        .isCloseTo(plain.get(t).get(account), within(money));
            }
            assertThat(fast.get(t).get(Account.RUINED)).isEqualTo(plain.get(t).get(Account.RUINED));
            if (t > 0 && !woundUp) {
                Map<Account, Double> last = fast.get(t - 1);
                double invested =
                        last.get(Account.ASSETS) - last.get(Account.DIVIDEND) + last.get(Account.NET_CASH_FLOW);
                assertThat(fast.get(t).get(Account.ASSETS))
                        .isCloseTo(invested * (1 + fast.get(t).get(Account.PORTFOLIO_RETURN)), within(money * 1e-6));
            }
            payout = payout
                            * (t == 0
                                    ? 1
                                    : office.settings.dividends().reinvestment().growth(path, t))
                    + plain.get(t).get(Account.DIVIDEND);
        }
        assertThat(outcomes.payout()[s]).isCloseTo(payout, within(20 * money));
        assertThat(outcomes.payout())
                .isEqualTo(Fixtures.project(office, block, strategy).payout());
    }

    @Property(tries = 100, seed = "1")
    void aSweepGivesEachMixTheKernelsBits(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int years = random.nextInt(1, 31);
        List<String> assets = List.of("cash", "consols", "index_linked", "d", "e", "f", "g", "h")
                .subList(0, random.nextInt(3, 9));
        Projection projection =
                office(random, years, new Market(assets, Set.of())).prepare(block(random, years, assets.size()));
        List<Mix> mixes =
                Stream.generate(() -> mix(random, assets.size())).limit(9).toList();
        double[][] weights = new double[assets.size()][];
        Arrays.setAll(
                weights, a -> mixes.stream().mapToDouble(mix -> mix.weight(a)).toArray());
        Sweep sweep = projection.sweep(weights, new Workspace(mixes.size())).orElseThrow();

        List<Outcomes> singly = mixes.stream()
                .map(mix -> projection.project(Strategy.of(mix), new Workspace(SCENARIOS), null))
                .toList();
        for (int s = 0; s < SCENARIOS; s++) {
            Outcomes swept = sweep.project(s);
            for (int m = 0; m < mixes.size(); m++) {
                assertThat(figures(swept, m)).isEqualTo(figures(singly.get(m), s));
            }
        }
    }

    private static double[] figures(Outcomes outcomes, int place) {
        return new double[] {outcomes.payout()[place], outcomes.ruined()[place], outcomes.growth()[place]};
    }

    /** Wilkie's assets, with further ones from other seeds, and often lower yields. */
    private static ScenarioBlock block(SplittableRandom random, int years, int assets) {
        List<ScenarioBlock> sources = random.longs(2)
                .mapToObj(seed -> Fixtures.WILKIE.generate(Sampling.of(years, seed), 0, SCENARIOS))
                .toList();
        double lowered = random.nextBoolean() ? 0 : random.nextDouble(0.04);
        ScenarioBlock block = new ScenarioBlock(0, new double[years + 1][1 + 2 * assets][SCENARIOS]);
        for (int t = 0; t <= years; t++) {
            VectorOps.copy(block.prices(t), sources.get(0).prices(t));
            for (int a = 0; a < assets; a++) {
                VectorOps.copy(block.growth(t, a), sources.get(a / 4).growth(t, a % 4));
                VectorOps.affine(block.yields(t, a), 1, sources.get(a / 4).yields(t, a % 4), -lowered);
            }
        }
        return block;
    }

    private static Mix mix(SplittableRandom random, int assets) {
        double[] weights =
                random.doubles(assets).map(weight -> weight < 0.3 ? 0 : weight).toArray();
        weights[random.nextInt(assets)] += 0.1;
        VectorOps.affine(weights, 1 / Arrays.stream(weights).sum(), weights, 0);
        return Mix.of(weights);
    }

    private static LifeOffice office(SplittableRandom random, int years, Market market) {
        Business business = new Business(PricingBasis.THESIS);
        Mortality mortality = new GompertzMakeham(3e-4, 3e-5, 1.1, List.of(0.6, 0.8), random.nextInt(100, 121));
        for (int products = random.nextInt(1, 5); products > 0; products--) {
            ProductType type = List.of(ProductType.values()).get(random.nextInt(5));
            List<Double> lapses =
                    type.isAnnuity() || random.nextBoolean() ? List.of() : List.of(0.1, random.nextDouble(0.08));
            Product product = new Product(
                    "p" + products,
                    type,
                    new Product.Charges(100, 30, random.nextDouble(0.3), 0.025),
                    0.4,
                    lapses,
                    random.nextDouble());
            int term = type.needsTerm() || (type.isAnnuity() && random.nextBoolean())
                    ? random.nextInt(5, 26)
                    : ModelPoint.FOR_LIFE;
            double benefit = type.isAnnuity() ? 1000 : 10_000;
            ModelPoint sold = new ModelPoint(
                    product,
                    mortality,
                    random.nextInt(30, 66),
                    term,
                    0,
                    benefit,
                    OptionalDouble.empty(),
                    random.nextDouble(0.5, 2));
            business.sell(sold).soldInEveryPastYear(sold);
            for (int points = random.nextInt(4); points > 0; points--) {
                OptionalDouble premium =
                        random.nextBoolean() ? OptionalDouble.empty() : OptionalDouble.of(random.nextDouble(200, 600));
                business.inForce(new ModelPoint(
                        product,
                        mortality,
                        random.nextInt(30, 66),
                        term,
                        random.nextInt(6),
                        benefit,
                        premium,
                        random.nextDouble(5)));
            }
        }
        Reinvestment reinvestment = random.nextBoolean()
                ? new Reinvestment.InAsset(random.nextInt(market.assets().size()))
                : new Reinvestment.AtRate(0.04);
        OfficeSettings settings = new OfficeSettings(
                OfficeSettings.Capital.margin(random.nextDouble(0.05, 0.6)),
                random.nextBoolean() ? OfficeSettings.OnRuin.WIND_UP : OfficeSettings.OnRuin.INJECT_CAPITAL,
                new OfficeSettings.NewBusiness(random.nextInt(3) * 10, random.nextDouble(-0.05, 0.05)),
                new StatutoryBasis(
                        random.nextDouble(0.03, 0.08),
                        random.nextDouble(0.04),
                        0.925,
                        0.04,
                        0.003,
                        random.nextDouble()),
                "consols",
                "index_linked",
                new DividendPolicy(
                        random.nextDouble(),
                        random.nextDouble(8),
                        random.nextDouble(),
                        random.nextInt(1, 5),
                        reinvestment));
        return LifeOffice.of(business, settings, market, years);
    }

    private static Strategy strategy(SplittableRandom random) {
        Mix gilts = Mix.of(0.3, 0.7, 0, 0);
        Rule rule = List.of(
                        new Rule.Static(),
                        new Rule.Periods(List.of(0, 3, 9)),
                        new Rule.Duration(Dial.fixed("h", 8)),
                        new Rule.Solvency(gilts, Dial.fixed("upper", 1.4), Dial.fixed("lower", 1.05)),
                        new Rule.Resilience(3, gilts, Dial.fixed("fall", 0.6)))
                .get(random.nextInt(5));
        return rule.strategy(
                Stream.generate(() -> mix(random, 4)).limit(rule.mixes().size()).toList(),
                rule.dials().stream().mapToDouble(Dial::least).toArray());
    }
}

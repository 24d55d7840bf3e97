package org.ballast.engine.asset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.engine.Fixtures;
import org.ballast.engine.Quantity;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.Account;
import org.ballast.engine.liability.FundModel;
import org.ballast.engine.liability.Holdings;
import org.ballast.engine.liability.Outcomes;
import org.ballast.engine.liability.Terms;
import org.ballast.engine.liability.claims.ClaimsFit;
import org.ballast.engine.liability.claims.ClaimsRunoff;
import org.ballast.engine.liability.claims.Triangle;
import org.ballast.engine.liability.flows.GivenFlows;
import org.ballast.engine.liability.fund.AssetFund;
import org.ballast.engine.liability.office.OfficeSettings;
import org.ballast.engine.liability.pension.FundingBasis;
import org.ballast.engine.liability.pension.Membership;
import org.ballast.engine.liability.pension.PensionScheme;
import org.ballast.engine.liability.wholelife.WholeLife;
import org.ballast.engine.numeric.Workspace;
import org.ballast.engine.search.AutoSearch;
import org.ballast.engine.search.Region;
import org.ballast.engine.strategy.Dial;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.strategy.Rule;
import org.ballast.engine.strategy.Strategy;
import org.ballast.engine.study.MixStudy;
import org.ballast.engine.work.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DealingCostsTest {
    private static final int YEARS = 6;
    private static final double[] RATES = {0.001, 0.004, 0, 0.02};
    private static final Mix MIX = Mix.of(0.1, 0.3, 0.2, 0.4);
    private static final Mix HELD = Mix.of(0.5, 0.5, 0, 0);
    private static final ScenarioBlock PATH = Fixtures.WILKIE.generate(Sampling.of(YEARS, 3), 0, 1);

    private static DealingCosts costs(Optional<Mix> held) {
        return new DealingCosts(Arrays.stream(RATES).boxed().toList(), held);
    }

    private static Outcomes project(FundModel model, DealingCosts costs, ScenarioBlock block, Strategy strategy) {
        return model.prepare(block, costs).project(strategy, new Workspace(block.size()), null);
    }

    /** The share lost at the start of a year, on the way from last year's weights as they have drifted. */
    private static double cost(Mix last, Mix next, int time) {
        double growth = time == 1 ? 1 : Holdings.growth(last, PATH, time - 1);
        return IntStream.range(0, 4)
                .mapToDouble(a ->
                        RATES[a] * Math.abs(next.weight(a) - last.weight(a) * PATH.growth(time - 1, a)[0] / growth))
                .sum();
    }

    @Test
    void theFirstYearIsBoughtFromTheMixHeldAndIsOtherwiseFree() {
        double later = IntStream.rangeClosed(1, YEARS)
                .mapToDouble(t -> (t == 1 ? 1 : 1 - cost(MIX, MIX, t)) * Holdings.growth(MIX, PATH, t))
                .reduce(100, (a, b) -> a * b);
        assertThat(project(AssetFund.of(100), costs(Optional.empty()), PATH, Strategy.of(MIX))
                        .payout()[0])
                .isCloseTo(later, within(1e-10));
        double first = 0.4 * 0.001 + 0.2 * 0.004 + 0.4 * 0.02;
        assertThat(project(AssetFund.of(100), costs(Optional.of(HELD)), PATH, Strategy.of(MIX))
                        .payout()[0])
                .isCloseTo(later * (1 - first), within(1e-10));
    }

    @Test
    void aFundThatIsBoughtAndHeldPaysOnce() {
        AssetFund fund = new AssetFund(100, false, null);
        double free = project(fund, DealingCosts.NONE, PATH, Strategy.of(MIX)).payout()[0];
        assertThat(project(fund, costs(Optional.of(HELD)), PATH, Strategy.of(MIX))
                        .payout()[0])
                .isCloseTo(free * (1 - cost(HELD, MIX, 1)), within(1e-10));
    }

    @Test
    void aRulePaysForTheTradesThatItMakes() {
        GivenFlows flows = new GivenFlows(100, new double[] {10, 10, 10, 10, 10, 10}, new double[0], null);
        Strategy strategy = new Rule.Duration(Dial.fixed("h", 2)).strategy(List.of(HELD, MIX), new double[] {2});
        List<Map<Account, Double>> years = flows.trace(PATH, strategy);
        double assets = 100;
        Mix last = HELD;
        for (int t = 1; t <= YEARS; t++) {
            Mix mix = HELD.towards(MIX, years.get(t - 1).get(Account.SHIFTED));
            assets = assets * (1 - cost(last, mix, t)) * Holdings.growth(mix, PATH, t) - 10;
            last = mix;
        }
        assertThat(project(flows, costs(Optional.of(HELD)), PATH, strategy).payout()[0])
                .isCloseTo(assets, within(1e-10));
    }

    @Test
    void aDeficitPaysNothingAndTheRequiredCapitalJustMeetsThePayments() {
        double[] payments = {30, 30, 30, 30, 30, 30};
        DealingCosts costs = costs(Optional.of(HELD));
        GivenFlows empty = new GivenFlows(0, payments, new double[0], null);
        Outcomes owing = project(empty, costs, PATH, Strategy.of(MIX));
        assertThat(owing.payout()[0])
                .isCloseTo(
                        project(empty, DealingCosts.NONE, PATH, Strategy.of(MIX))
                                .payout()[0],
                        within(1e-10));
        GivenFlows funded = new GivenFlows(owing.cost()[0], payments, new double[0], null);
        assertThat(project(funded, costs, PATH, Strategy.of(MIX)).payout()[0]).isCloseTo(0, within(1e-10));
    }

    static Stream<FundModel> models() {
        Membership members = new Membership(
                new Membership.Actives(11_000, 8000, 5000, 0.15, 0.01, 12),
                new Membership.Pensioners(6000, 6200, 600, List.of(10.0)),
                List.of());
        Triangle triangle = Triangle.of(new double[][] {{100, 60, 20, 5}, {110, 50, 25}, {120, 70}, {115}});
        return Stream.of(
                AssetFund.of(100),
                new GivenFlows(100, new double[] {10, 10}, new double[] {5}, null),
                new WholeLife(Fixtures.LIKE_AM80, 50, 1000, 0.06, 3),
                new ClaimsRunoff(ClaimsFit.of(triangle, ClaimsFit.Family.GAMMA), 1000, 0, 1, 1),
                new PensionScheme(
                        members,
                        new FundingBasis(0.05, 0.015, 0.02, 0.03, 0.09, 12, 5),
                        new PensionScheme.Policy(17_000, 0.15, 0, PensionScheme.Valuation.MARKET, 0.9, Map.of()),
                        YEARS),
                Fixtures.office(OfficeSettings.OnRuin.INJECT_CAPITAL));
    }

    /** With one asset nothing drifts, so the only trade is the first, and it costs what a poorer first year would. */
    @ParameterizedTest
    @MethodSource("models")
    void everyModelLosesWhatIsTraded(FundModel model) {
        Strategy equities = Strategy.of(Mix.of(0, 0, 0, 1));
        Setup setup = Fixtures.setup(model, Fixtures.exponential(1, Terms.NOMINAL));
        Setup charged = setup.withDealingCosts(RATES).dealingFrom(Optional.of(HELD));
        double lost = 0.5 * 0.001 + 0.5 * 0.004 + 0.02;
        Outcomes free = setup.prepare(PATH).project(equities, new Workspace(1), null);
        Outcomes paid = charged.prepare(PATH).project(equities, new Workspace(1), null);
        assertThat(paid.growth()[0]).isCloseTo(free.growth()[0] * (1 - lost), within(1e-12));
        assertThat(paid.payout()[0]).isLessThan(free.payout()[0]);
        Map<Quantity, Double> firstYear = charged.trace(PATH, equities).get(1);
        assertThat(firstYear.get(Account.ASSETS.quantity()))
                .isLessThan(setup.trace(PATH, equities).get(1).get(Account.ASSETS.quantity()));
        assertThat(model.accounts()).containsAll(firstYear.keySet());
    }

    @Test
    void theEngineRefusesARuleThatTheLiabilitiesCannotFollow() {
        Rule rule = new Rule.Solvency(HELD, Dial.fixed("upper", 1.2), Dial.fixed("lower", 1));
        Setup setup = Fixtures.setup(AssetFund.of(1), Fixtures.exponential(1, Terms.NOMINAL));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MixStudy.of("test", setup, 100)
                        .searching(Region.of(rule, setup.assets(), List.of()), new AutoSearch()))
                .withMessageContaining("solvency ratio");
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        Fixtures.project(AssetFund.of(1), PATH, rule.strategy(List.of(MIX), new double[] {1.2, 1})))
                .withMessageContaining("solvency ratio");
    }
}

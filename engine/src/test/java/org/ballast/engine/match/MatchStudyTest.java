package org.ballast.engine.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ballast.engine.match.Wise.DEFERRED;
import static org.ballast.engine.match.Wise.IMMEDIATE;
import static org.ballast.engine.match.Wise.LEVEL_MARKET;
import static org.ballast.engine.match.Wise.MID_YEAR;
import static org.ballast.engine.match.Wise.ODD_TERMS;
import static org.ballast.engine.match.Wise.bond;
import static org.ballast.engine.match.Wise.match;
import static org.ballast.engine.match.Wise.model;
import static org.ballast.engine.match.Wise.solve;
import static org.ballast.engine.match.Wise.study;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.ballast.engine.UnusableStudyException;
import org.ballast.engine.match.Wise.Answer;
import org.ballast.engine.match.flow.Instrument;
import org.ballast.engine.match.flow.NetLiabilities;
import org.ballast.engine.match.flow.Payment;
import org.ballast.engine.match.outlook.ExactOutlook;
import org.ballast.engine.match.outlook.Inflation;
import org.ballast.engine.match.outlook.Outlook.Reinvestment;
import org.ballast.engine.match.outlook.RateProcess;
import org.junit.jupiter.api.Test;

class MatchStudyTest {
    /** 1 in year 2, with bonds of no coupon for years 1 and 2. Under model A only year 2's rate of 9% +- 1% counts. */
    private static final NetLiabilities ONE_PAYMENT = new NetLiabilities(List.of(Payment.fixed(2, 1)), List.of());

    private static final List<Instrument> SHORT_AND_LONG = List.of(
            new Instrument("short", List.of(Payment.fixed(1, 1)), 0.9),
            new Instrument("long", List.of(Payment.fixed(2, 1)), 0.85));

    private static Answer ask(
            NetLiabilities owed, List<Instrument> market, OptionalDouble fund, Map<String, Double> held) {
        Questions questions = new Questions(0.975, fund, held, OptionalDouble.empty(), Map.of(), List.of(), 3);
        return solve(new MatchStudy("test", model('A'), MID_YEAR, owed, market, MatchKind.POSITIVE, questions));
    }

    private static List<Instrument> with(List<Instrument> market, Instrument extra) {
        return Stream.concat(market.stream(), Stream.of(extra)).toList();
    }

    @Test
    void oneInstrumentHasAClosedForm() {
        List<Instrument> market = SHORT_AND_LONG.subList(0, 1);
        Answer least = solve(study(model('A'), ONE_PAYMENT, market, MatchKind.UNCONSTRAINED));
        Answer unbiased = solve(study(model('A'), ONE_PAYMENT, market, MatchKind.UNBIASED));

        assertThat(least.holdings()[0]).isCloseTo(1.09 / 1.1882, within(1e-13));
        assertThat(least.get("mean_square_surplus")).isCloseTo(0.0001 / 1.1882, within(1e-15));
        assertThat(unbiased.holdings()[0]).isCloseTo(1 / 1.09, within(1e-11));
    }

    @Test
    void eachConditionCostsSomething() {
        List<Answer> answers = Arrays.stream(MatchKind.values())
                .map(kind -> solve(study(model('B'), DEFERRED, ODD_TERMS, kind)))
                .toList();
        Answer both = solve(study(model('B'), DEFERRED, ODD_TERMS, MatchKind.POSITIVE_UNBIASED));

        assertThat(answers.stream().map(each -> each.get("mean_square_surplus")).toList())
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(both.get("mean_surplus")).isCloseTo(0, within(1e-10));
        assertThat(Arrays.stream(both.holdings())).allMatch(units -> units >= 0);
    }

    @Test
    void heldPortfolioIsComparedWithTheSameMoneyInTheMatch() {
        Answer held = ask(ONE_PAYMENT, SHORT_AND_LONG, OptionalDouble.empty(), Map.of("short", 0.92))
                .in("held");

        // The match is the long bond, so the discount factor is its price.
        double inTheMatch = 0.92 * 0.9 / 0.85;
        assertThat(held.get("mean_surplus")).isCloseTo(0.92 * 1.09 - 1, within(1e-12));
        assertThat(held.get("probability_of_deficiency"))
                .isCloseTo(new NormalDistribution(0.0028, 0.0092).cumulativeProbability(0), within(1e-10));
        assertThat(held.get("expected_gain")).isCloseTo(0.85 * (0.92 * 1.09 - inTheMatch), within(1e-10));
        assertThat(held.get("risk")).isCloseTo(0.85 * 0.0092, within(1e-10));
        assertThat(held.in("if_matched").get("probability_of_deficiency")).isOne();
    }

    @Test
    void bonusRateSpendsTheFund() {
        double fund = IntStream.range(0, 10)
                .mapToDouble(year -> Math.pow(1.02 / 1.11, year + 0.5))
                .sum();

        assertThat(ask(IMMEDIATE, LEVEL_MARKET, OptionalDouble.of(fund), Map.of())
                        .get("bonus_rate"))
                .isCloseTo(0.02, within(1e-9));
    }

    @Test
    void efficientPortfoliosOfTwoBondsLieOnAStraightLine() {
        Answer answer = ask(ONE_PAYMENT, SHORT_AND_LONG, OptionalDouble.of(0.9), Map.of());

        double safe = 0.9 / 0.85 - 1;
        assertThat(answer.column("efficient", "mean_surplus"))
                .containsExactly(new double[] {safe, (safe + 0.09) / 2, 0.09}, within(1e-7));
        assertThat(answer.column("efficient", "surplus_sd"))
                .containsExactly(new double[] {0, 0.005, 0.01}, within(1e-7));
        assertThat(answer.column("efficient", "market_value"))
                .containsExactly(new double[] {0.9, 0.9, 0.9}, within(1e-7));
    }

    @Test
    void valuationsOfAnAbsoluteMatchAgreeExceptTheThird() {
        Answer answer = match('C', IMMEDIATE, LEVEL_MARKET);

        double atSeven = Math.sqrt(1.07) * (1 - Math.pow(1.07, -10)) / 0.07;
        assertThat(answer.column("valuations", "method")).containsExactly(1, 2, 3, 5);
        assertThat(answer.column("valuations", "deficit"))
                .containsExactly(new double[] {0, 0, atSeven - answer.get("market_value"), 0}, within(1e-9));
    }

    @Test
    void aDuplicateIsNamedAndTheCheaperIsHeld() {
        Instrument twin = new Instrument("twin", List.of(Payment.fixed(2, 2)), 1.6);
        List<Instrument> market = with(SHORT_AND_LONG, twin);
        Answer free = solve(study(model('A'), ONE_PAYMENT, market, MatchKind.UNCONSTRAINED));
        Answer positive = match('A', ONE_PAYMENT, market);
        Answer dear = match('A', ONE_PAYMENT, with(SHORT_AND_LONG, new Instrument("twin", twin.payments(), 1.8)));

        assertThat(positive.warnings().get(0)).contains("twin duplicates", "2 of long");
        assertThat(free.holdings()).containsExactly(new double[] {0, 1, 0}, within(1e-12));
        assertThat(positive.holdings()).containsExactly(new double[] {0, 0, 0.5}, within(1e-12));
        assertThat(dear.holdings()).containsExactly(new double[] {0, 1, 0}, within(1e-12));
    }

    @Test
    void aDuplicateCanStillImproveAPositiveMatch() {
        NetLiabilities lastYear = Wise.annuity(9);
        Answer answer = match('B', lastYear, with(LEVEL_MARKET, bond("strip", 10, 0, 0.11, false)));

        assertThat(answer.warnings().get(0)).contains("strip duplicates", "7 others");
        assertThat(answer.in("holdings").get("strip")).isCloseTo(1, within(1e-9));
        assertThat(answer.get("mean_square_surplus")).isZero();
    }

    @Test
    void eachCertainRateIsNamedWhenItLeavesNoUniqueMatch() {
        RateProcess certain = RateProcess.independent(0.05, 0);
        RateProcess varying = RateProcess.independent(0.05, 0.01);
        List<Instrument> market =
                List.of(bond("one", 1, 0, 0.03, true), bond("two", 2, 0, 0.03, true), bond("fixed", 2, 0, 0.05, false));
        Map.of(
                        "interest is certain", new ExactOutlook(Reinvestment.DEPOSIT, certain, Inflation.NONE),
                        "inflation is certain", new ExactOutlook(Reinvestment.DEPOSIT, varying, Inflation.of(certain)),
                        "real return is certain", Wise.modelE(0))
                .forEach((cause, outlook) -> assertThatThrownBy(
                                study(outlook, DEFERRED, market, MatchKind.POSITIVE)::checked)
                        .isInstanceOf(UnusableStudyException.class)
                        .hasMessageContainingAll("not fully stochastic", cause, "always accumulates to the same as"));
    }

    @Test
    void aCertainRateIsOnlyAWarningIfTheMatchIsStillUnique() {
        ExactOutlook certain = new ExactOutlook(Reinvestment.DEPOSIT, RateProcess.independent(0.25, 0), Inflation.NONE);
        Answer answer = solve(study(certain, ONE_PAYMENT, SHORT_AND_LONG.subList(0, 1), MatchKind.POSITIVE));

        assertThat(answer.holdings()[0]).isCloseTo(0.8, within(1e-12));
        assertThat(answer.warnings()).singleElement().asString().contains("not fully stochastic");
    }

    @Test
    void netIncomeHasNoMatchingRate() {
        NetLiabilities income = new NetLiabilities(List.of(Payment.fixed(2, 1)), List.of(Payment.fixed(2, 3)));
        Answer answer = match('A', income, SHORT_AND_LONG);

        assertThat(answer.holdings()).containsOnly(0);
        assertThat(answer.get("matching_rate")).isNaN();
        assertThat(answer.warnings()).anyMatch(warning -> warning.startsWith("No rate"));
    }

    @Test
    void eightyDatesAreMatchedAbsolutelyFromTwoHundredInstruments() {
        List<Instrument> market = IntStream.range(0, 200)
                .mapToObj(i -> bond("bond_" + i, 1 + i % 80, i < 160 ? 0.005 : 0.04, 0.03, i / 80 == 1))
                .toList();
        List<Payment> owed = IntStream.rangeClosed(1, 80)
                .boxed()
                .flatMap(date -> Stream.of(Payment.fixed(date, 1), Payment.linked(date, 2)))
                .toList();

        Answer answer = match('E', new NetLiabilities(owed, List.of()), market);

        assertThat(answer.get("market_value"))
                .isCloseTo(3 * Math.sqrt(1.03) * (1 - Math.pow(1.03, -80)) / 0.03, within(1e-6));
        assertThat(answer.get("sd")).isZero();
    }
}

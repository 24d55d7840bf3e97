package org.ballast.engine.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ballast.engine.match.Wise.DEFERRED;
import static org.ballast.engine.match.Wise.FALLING_MARKET;
import static org.ballast.engine.match.Wise.IMMEDIATE;
import static org.ballast.engine.match.Wise.LEVEL_MARKET;
import static org.ballast.engine.match.Wise.MID_YEAR;
import static org.ballast.engine.match.Wise.ODD_TERMS;
import static org.ballast.engine.match.Wise.match;
import static org.ballast.engine.match.Wise.numbers;

import java.util.List;
import org.assertj.core.data.Offset;
import org.ballast.engine.match.Wise.Answer;
import org.ballast.engine.match.flow.Instrument;
import org.ballast.engine.match.flow.NetLiabilities;
import org.ballast.engine.match.flow.Payment;
import org.ballast.engine.match.flow.Security;
import org.ballast.engine.match.outlook.Accumulations;
import org.ballast.engine.match.outlook.Pieces;
import org.ballast.engine.numeric.VectorOps;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The figures of Wise (1984), each to one unit in its last printed place. */
class PublishedMatchTest {
    private static final Offset<Double> PRINTED = within(0.001);

    private static final NetLiabilities THREE_YEARS =
            new NetLiabilities(List.of(Payment.fixed(1, 1), Payment.fixed(2, 1), Payment.fixed(3, 1)), List.of());
    private static final List<Instrument> TWO_STOCKS = List.of(
            Wise.atYield("two", new Security.Bond(2, 0.1, 0.9, false), 0.09),
            Wise.atYield("three", new Security.Bond(3, 0.1, 0.9, false), 0.09));

    @Test
    void workedExample() {
        Answer answer = Wise.solve(Wise.study(Wise.model('A'), THREE_YEARS, TWO_STOCKS, MatchKind.UNCONSTRAINED));

        assertThat(answer.holdings()).containsExactly(numbers("1.698 .998"), PRINTED);
        assertThat(answer.column("flows", "assets")).containsExactly(numbers(".270 1.798 .998"), PRINTED);
    }

    @Test
    void matrixAndInvariantsOfTheWorkedExample() {
        double[][] c = secondMoments('A', THREE_YEARS);
        double[] first = times(c, numbers(".1 1 0"));
        double[] second = times(c, numbers(".1 .1 1"));
        double[] assets = match('A', THREE_YEARS, TWO_STOCKS).column("flows", "assets");

        assertThat(c[0]).containsExactly(numbers("1.4118 1.2951 1.1881"), within(1e-4));
        assertThat(c[1]).containsExactly(numbers("1.2951 1.1882 1.09"), within(1e-4));
        assertThat(first).containsExactly(numbers("1.4363 1.3177 1.2088"), within(1e-4));
        assertThat(VectorOps.dot(assets, first)).isCloseTo(3.963, PRINTED);
        assertThat(VectorOps.dot(assets, second)).isCloseTo(4.025, PRINTED);
    }

    @ParameterizedTest
    @ValueSource(chars = {'A', 'B', 'C', 'D'})
    void everyRowOfDIsInvariant(char model) {
        Answer answer = Wise.solve(Wise.study(Wise.model(model), DEFERRED, ODD_TERMS, MatchKind.UNCONSTRAINED));
        double[][] c = secondMoments(model, IMMEDIATE);
        Pieces pieces = new Pieces(MID_YEAR, IMMEDIATE.payments());

        assertThat(answer.get("sd")).isGreaterThan(0.001);
        for (Instrument stock : ODD_TERMS) {
            double[] d = times(c, pieces.amounts(stock.payments()));
            assertThat(VectorOps.dot(answer.column("flows", "assets"), d))
                    .isCloseTo(VectorOps.dot(answer.column("flows", "liabilities"), d), within(1e-11));
        }
    }

    @ParameterizedTest
    @ValueSource(chars = {'A', 'B', 'C', 'D'})
    void immediateAnnuityIsMatchedAbsolutely(char model) {
        Answer level = match(model, IMMEDIATE, LEVEL_MARKET);

        assertThat(level.holdings())
                .containsExactly(numbers(".386 .424 .467 .513 .564 .621 .683 .751 .826 .909"), PRINTED);
        assertThat(level.get("mean_square_surplus")).isZero();
        assertThat(level.get("market_value")).isCloseTo(6.205, PRINTED);
        assertThat(level.get("matching_rate")).isCloseTo(0.11, within(1e-10));
        assertThat(match(model, IMMEDIATE, FALLING_MARKET).get("market_value")).isCloseTo(6.272, PRINTED);
    }

    @Test
    void unconstrainedMatchOfTheDeferredAnnuityBorrows() {
        Answer answer = Wise.solve(Wise.study(Wise.model('A'), DEFERRED, LEVEL_MARKET, MatchKind.UNCONSTRAINED));

        // Going back a year, each holding must cancel the coupons of the later ones.
        assertThat(answer.holdings())
                .containsExactly(numbers("-.235 -.259 -.285 -.313 -.345 .621 .683 .751 .826 .909"), PRINTED);
        assertThat(answer.get("mean_square_surplus")).isZero();
    }

    @Test
    void pricesOfBothMarkets() {
        assertThat(LEVEL_MARKET.stream().mapToDouble(Instrument::price).toArray())
                .containsExactly(numbers("1.044 1.036 1.028 1.021 1.015 1.009 1.004 .999 .995 .992"), PRINTED);
        assertThat(FALLING_MARKET.stream().mapToDouble(Instrument::price).toArray())
                .containsExactly(numbers("1.039 1.025 1.016 1.010 1.008 1.009 1.013 1.019 1.027 1.037"), PRINTED);
    }

    @ParameterizedTest
    @CsvSource({
        "A,    0 .630 .825 .929, 2.372 2.453, .106 .101, -.0002, .00107, .013",
        "B, .219 .784 .859 .526, 2.379 2.448, .106 .101, -.0008, .00456, .026",
        "C, .227 .778 .861 .589, 2.445 2.517, .101 .097, -.0006, .00366, .024",
        "D, .196 .785 .716 .618, 2.307 2.375, .110 .106, -.0008, .00475, .026"
    })
    void deferredAnnuity(char model, String holdings, String values, String rates, double e1, double e2, double sd) {
        Answer level = match(model, DEFERRED, LEVEL_MARKET);
        Answer falling = match(model, DEFERRED, FALLING_MARKET);

        assertThat(level.holdings()).containsExactly(numbers("0 0 0 0 0 0 " + holdings), PRINTED);
        assertThat(new double[] {level.get("market_value"), falling.get("market_value")})
                .containsExactly(numbers(values), PRINTED);
        assertThat(new double[] {level.get("matching_rate"), falling.get("matching_rate")})
                .containsExactly(numbers(rates), PRINTED);
        assertThat(level.get("mean_surplus")).isCloseTo(e1, within(1e-4));
        assertThat(level.get("mean_square_surplus")).isCloseTo(e2, within(1e-5));
        assertThat(level.get("sd")).isCloseTo(sd, PRINTED);
    }

    @ParameterizedTest
    @CsvSource({"0, .110, .107", "2, .105, .102", "4, .102, .099", "6, .101, .096", "8, .098, .093"})
    void matchingRateFallsWithDeferment(int deferment, double level, double falling) {
        NetLiabilities annuity = Wise.annuity(deferment);

        assertThat(match('C', annuity, LEVEL_MARKET).get("matching_rate")).isCloseTo(level, PRINTED);
        assertThat(match('C', annuity, FALLING_MARKET).get("matching_rate")).isCloseTo(falling, PRINTED);
    }

    @ParameterizedTest
    @CsvSource({
        "0, .553 .923 1.106 1.164 2.397, 1.168 .559 1.482 .467 1.572 .356 1.520 .240 2.636 0, 6.202, .110, .012",
        "5, 0 0 0 .356 2.098, .245 .245 .245 .245 .245 .245 .602 .210 2.308 0, 2.446, .101, .024"
    })
    void missingAssets(int deferment, String holdings, String flows, double value, double rate, double sd) {
        Answer answer = match('C', Wise.annuity(deferment), ODD_TERMS);

        assertThat(answer.holdings()).containsExactly(numbers(holdings), PRINTED);
        assertThat(answer.column("flows", "assets")).containsExactly(numbers(flows), PRINTED);
        assertThat(answer.get("market_value")).isCloseTo(value, PRINTED);
        assertThat(answer.get("matching_rate")).isCloseTo(rate, PRINTED);
        assertThat(answer.get("sd")).isCloseTo(sd, PRINTED);
    }

    @Test
    void valueForAProbabilityOfSurplus() {
        Answer answer = match('C', IMMEDIATE, ODD_TERMS);
        double deviations = (answer.get("prudent_value") - answer.get("market_value")) / answer.get("sd");

        // Wise rounds the 97.5% point of the normal distribution up to 2.
        assertThat(deviations).isCloseTo(1.96, within(0.01));
        assertThat(answer.get("market_value") + 2 * answer.get("sd")).isCloseTo(6.226, PRINTED);
    }

    /** Wise's C, for liabilities with a fixed payment on every date. */
    private static double[][] secondMoments(char model, NetLiabilities liabilities) {
        Accumulations moments = Wise.model(model).moments(new Pieces(MID_YEAR, liabilities.payments()));
        double[][] c = moments.covariance();
        for (int i = 0; i < c.length; i++) {
            VectorOps.add(c[i], moments.means()[i], moments.means());
        }
        return c;
    }

    private static double[] times(double[][] symmetric, double[] vector) {
        return OutcomeSpace.total(vector, List.of(symmetric));
    }
}

package org.ballast.engine.strategy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RuleTest {
    private static final Mix GILTS = Mix.of(1, 0);
    private static final Mix BASE = Mix.of(0.2, 0.8);

    /** Equation 8.6, with a^2 = (1, 3) and b^2 = (0.4, 0.1). */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1, 9.9})
    void theDurationRuleIsTheThesiss(double term) {
        Strategy strategy = new Rule.Duration(Dial.fixed("h", 8))
                .strategy(List.of(Mix.of(0.25, 0.75), Mix.of(0.8, 0.2)), new double[] {4 / 0.5});
        assertThat(strategy.mix(3, new FundState(1, 1, term)).weight(0))
                .isCloseTo((1 + 0.4 * term) / (4 + 0.5 * term), within(1e-15));
    }

    @ParameterizedTest
    @CsvSource({"130, 0.2", "122, 0.2", "115, 0.5", "110, 0.75", "100, 1"})
    void switchingHoldsAtLeastTheShareOfGiltsThatSolvencyAsks(double assets, double gilts) {
        Strategy strategy = new Rule.Solvency(GILTS, Dial.fixed("upper", 1.25), Dial.fixed("lower", 1.05))
                .strategy(List.of(BASE), new double[] {1.25, 1.05});
        assertThat(strategy.mix(0, new FundState(assets, 100, 0)).weight(0)).isCloseTo(gilts, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"70, 0.8", "90, 0.4", "105, 0"})
    void resilienceHoldsNoMoreEquitiesThanFreeAssetsCanSeeFall(double reserve, double equities) {
        Strategy strategy =
                new Rule.Resilience(1, GILTS, Dial.fixed("fall", 0.25)).strategy(List.of(BASE), new double[] {0.25});
        assertThat(strategy.mix(0, new FundState(100, reserve, 0)).weight(1)).isCloseTo(equities, within(1e-12));
    }

    /** Each asset takes two equally likely values, which give its mean and variance. */
    @Test
    void mossinsWeightsAreThoseOfBruteForce() {
        Mossin problem = new Mossin(0.1, 0.04, 0.04, 0.0025, 0.3);
        DoubleUnaryOperator utility = wealth -> wealth - 0.3 * wealth * wealth;
        assertThat(problem.lastWeight(1.1)).isCloseTo(best(1.1, utility).getPoint(), within(1e-6));
        assertThat(problem.firstWeight(1.1))
                .isCloseTo(best(1.1, wealth -> best(wealth, utility).getValue()).getPoint(), within(1e-6));
    }

    private static UnivariatePointValuePair best(double wealth, DoubleUnaryOperator value) {
        return new BrentOptimizer(1e-10, 1e-12)
                .optimize(
                        MaxEval.unlimited(),
                        GoalType.MAXIMIZE,
                        new SearchInterval(-20, 20),
                        new UnivariateObjectiveFunction(weight -> DoubleStream.of(0.9, 1.3)
                                .flatMap(one -> DoubleStream.of(0.99, 1.09)
                                        .map(other ->
                                                value.applyAsDouble(wealth * (weight * one + (1 - weight) * other))))
                                .average()
                                .orElseThrow()));
    }
}

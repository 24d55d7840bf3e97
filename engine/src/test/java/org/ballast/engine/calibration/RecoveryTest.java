package org.ballast.engine.calibration;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ballast.engine.economy.Covariance;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.Wilkie;
import org.ballast.engine.economy.WilkieParameter;
import org.ballast.engine.economy.WilkiePreset;
import org.ballast.engine.economy.series.Autoregression;
import org.ballast.engine.economy.series.Carter;
import org.ballast.engine.economy.series.CarterEquation;
import org.ballast.engine.economy.series.SeriesProcess;
import org.ballast.engine.economy.series.SwitchingVar;
import org.ballast.engine.economy.series.Variable;
import org.junit.jupiter.api.Test;

/** Each model is fitted to many histories of its own making, and must find its parameters and say how well. */
class RecoveryTest {
    private static final int HISTORIES = Coverage.HISTORIES;
    private static final Sampling QUARTERS = new Sampling(200, 4, 11, false);
    private static final List<Variable> PAIR =
            List.of(new Variable("share_return", Variable.Scale.LEVEL), new Variable("x", Variable.Scale.LOG));

    private static List<Observations> histories(List<Variable> variables, double[][][] paths, int stepsPerYear) {
        return IntStream.range(0, HISTORIES)
                .mapToObj(s -> new Observations(
                        variables,
                        Arrays.stream(paths)
                                .map(rows -> Observations.column(rows, s))
                                .toArray(double[][]::new),
                        stepsPerYear))
                .toList();
    }

    private static List<Observations> histories(SeriesProcess process) {
        return histories(process.variables(), process.simulate(QUARTERS, 0, HISTORIES), 4);
    }

    private static Covariance shocks(double one, double other, double correlation) {
        return Covariance.of(
                Variable.names(PAIR), new double[] {one, other}, new double[][] {{1, correlation}, {correlation, 1}});
    }

    /** The intervals must cover the truth about as often as stated, and forecasts must be sound. */
    private static void assertRecovers(Model model, List<Observations> histories, Map<String, Double> truth) {
        Coverage coverage = new Coverage();
        histories.forEach(history -> coverage.add(model.fit(history).parameters(), truth));
        // A history of 80 years says little about DD and CMU, whose intervals are known to be too narrow.
        coverage.assertNear(model.name(), model instanceof Model.Wilkie ? 0.75 : 0.9);
        assertSoundForecasts(model.fit(histories.get(0)), histories.get(0));
    }

    static void assertSoundForecasts(Fit fit, Observations history) {
        Trial trial = Trial.of(Map.of(new Model.Carter(), fit), history, history.length())
                .get(0);
        trial.inSample().forEach((name, line) -> {
            if (!Double.isNaN(line.slope().value())) {
                assertThat(line.slope().value())
                        .as(name)
                        .isCloseTo(1, within(4 * line.slope().standardError()));
            }
        });
        Function<Observations, double[]> last = each -> {
            double[][] forecasts = fit.forecasts(each);
            return forecasts[forecasts.length - 1];
        };
        double[][] changed = history.values().clone();
        changed[changed.length - 1] =
                Arrays.stream(changed[changed.length - 1]).map(x -> 1.1 * x).toArray();
        assertThat(last.apply(new Observations(history.variables(), changed, history.stepsPerYear())))
                .as("a forecast that does not see its own outcome")
                .containsExactly(last.apply(history), within(1e-10));
    }

    @Test
    void randomWalk() {
        Autoregression walk = Autoregression.randomWalk(new double[] {0.02, Double.NaN}, shocks(0.08, 0.01, -0.6));
        assertRecovers(
                new Model.RandomWalk(),
                histories(SwitchingVar.of(PAIR, walk, new double[1][2])),
                Map.of(
                        "share_return: mean", 0.02,
                        "share_return: sd", 0.08,
                        "x: sd", 0.01,
                        "x: correlation with share_return", -0.6));
    }

    @Test
    void vectorAutoregression() {
        double[][][] coefficients = {{{0.3, 0.4}, {-0.1, 0.6}}, {{-0.2, 0}, {0.15, 0.1}}};
        Autoregression truth = new Autoregression(new double[] {0.01, -0.02}, coefficients, shocks(0.08, 0.05, 0.4));
        List<Observations> histories = histories(SwitchingVar.of(PAIR, truth, new double[2][2]));
        assertRecovers(
                new Model.Var(2),
                histories,
                Map.of(
                        "share_return: intercept", 0.01,
                        "share_return: share_return(t-1)", 0.3,
                        "share_return: x(t-1)", 0.4,
                        "share_return: share_return(t-2)", -0.2,
                        "x: intercept", -0.02,
                        "x: share_return(t-1)", -0.1,
                        "x: share_return(t-2)", 0.15,
                        "x: x(t-2)", 0.1,
                        "x: sd", 0.05));
        List<Double> criteria = VarFit.of(histories.get(0), 1).byLags().stream()
                .map(Likelihood::bic)
                .toList();
        assertThat(criteria).hasSize(4).allMatch(each -> each >= criteria.get(1));
    }

    @Test
    void regimeSwitchingVar() {
        SwitchingVar truth = new SwitchingVar(
                PAIR,
                List.of(
                        new Autoregression(
                                new double[] {0.03, 0},
                                new double[][][] {{{0.1, 0}, {0.2, 0.7}}},
                                shocks(0.04, 0.02, 0)),
                        new Autoregression(
                                new double[] {-0.02, 0.01},
                                new double[][][] {{{0.4, 0.3}, {0, 0.3}}},
                                shocks(0.1, 0.05, -0.5))),
                new double[][] {{0.95, 0.05}, {0.1, 0.9}},
                new double[] {1, 0},
                new double[1][2]);
        assertRecovers(
                new Model.SwitchingVar(1, 2, 2, 1),
                histories(truth),
                Map.of(
                        "regime 1 to 2", 0.05,
                        "regime 2 to 1", 0.1,
                        "regime 1, share_return: intercept", 0.03,
                        "regime 1, x: share_return(t-1)", 0.2,
                        "regime 1, x: x(t-1)", 0.7,
                        "regime 1, x: sd", 0.02,
                        "regime 2, share_return: intercept", -0.02,
                        "regime 2, share_return: share_return(t-1)", 0.4,
                        "regime 2, x: x(t-1)", 0.3,
                        "regime 2, share_return: sd", 0.1));
    }

    @Test
    void carter() {
        double[][] coefficients = {{-0.5, 0.3, -0.5}, {0.2, -0.1, 0.3}, {0.5}, {0.02}, {0.01, 0.1, 0.6, 0.4}};
        double[] sd = {0.002, 0.001, 0.0005, 0.08, 0.0007};
        Map<String, Double> truth = new HashMap<>();
        for (CarterEquation equation : Carter.EQUATIONS) {
            String name = Carter.VARIABLES.get(equation.index()).name() + ": ";
            List<String> keys = equation.parameters();
            keys.forEach(key -> truth.put(name + key, coefficients[equation.index()][keys.indexOf(key)]));
            truth.put(name + "sd", sd[equation.index()]);
        }
        double[][] start = new double[5][];
        Arrays.fill(start, new double[] {0, 0.05, 0.05, 0, 0.04});
        assertRecovers(new Model.Carter(), histories(new Carter(4, coefficients, sd, start, new double[5][5])), truth);
    }

    /** 80 years, which open wherever 20 earlier ones have left the smoothed inflation. */
    private static List<Observations> wilkieHistories(Wilkie truth) {
        WilkieFit simulator = new WilkieFit(truth, List.of(), new Likelihood(0, 0, 0), List.of(), List.of());
        return histories(
                simulator.variables(),
                Arrays.copyOfRange(simulator.simulate(new Sampling(100, 1, 3, false), HISTORIES), 20, 100),
                1);
    }

    @Test
    void wilkie() {
        Map<WilkieParameter, Double> parameters = WilkiePreset.STANDARD_1986.parameters();
        Map<String, Double> truth = new HashMap<>();
        for (String name :
                "QMU QA QSD YMU YA YW YSD DMU DW DD DY DB DSD CMU CA1 CA2 CA3 CY CSD KMU KA KSD".split(" ", -1)) {
            truth.put(name, requireNonNull(parameters.get(WilkieParameter.valueOf(name))));
        }
        assertRecovers(new Model.Wilkie(Map.of()), wilkieHistories(Wilkie.of(parameters, Map.of())), truth);
    }

    @Test
    void wilkieHoldsCwAtOneWhereOnlyTheFirstYearsInflationWouldForbidIt() {
        List<Observations> forbidding = wilkieHistories(Wilkie.of(WilkiePreset.STANDARD_1986)).stream()
                .limit(20)
                .filter(history -> ((WilkieFit) new Model.Wilkie(Map.of(), false).fit(history))
                                .economy()
                                .get(WilkieParameter.CW)
                        < 1)
                .toList();
        assertThat(forbidding).isNotEmpty().allSatisfy(history -> {
            Wilkie fitted = ((WilkieFit) new Model.Wilkie(Map.of(WilkieParameter.CW, 1.0)).fit(history)).economy();
            assertThat(fitted.get(WilkieParameter.CSD)).isCloseTo(0.14, within(0.07));
        });
    }

    @Test
    void wilkieEstimatesTheAllowanceForInflationWhereAFullOneCannotBe() {
        Map<WilkieParameter, Double> parameters = Map.of(
                WilkieParameter.CW,
                0.5,
                WilkieParameter.CMU,
                0.015,
                WilkieParameter.CD,
                0.3,
                WilkieParameter.QSD,
                0.01);
        Observations history = wilkieHistories(Wilkie.of(parameters, Map.of())).get(0);
        Fit fit = new Model.Wilkie(Map.of(WilkieParameter.CD, 0.3)).fit(history);
        assertThat(fit.parameters())
                .filteredOn(each -> each.name().equals("CW"))
                .singleElement()
                .satisfies(cw -> assertThat(cw.value()).isCloseTo(0.5, within(4 * cw.standardError())));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Model.Wilkie(Map.of(WilkieParameter.CW, 1.0)).fit(history))
                .withMessageContaining("fix CW below");
    }
}

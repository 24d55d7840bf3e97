package org.ballast.engine.calibration;

import static java.util.Objects.requireNonNull;
import static org.ballast.engine.economy.WilkieParameter.CA1;
import static org.ballast.engine.economy.WilkieParameter.CA2;
import static org.ballast.engine.economy.WilkieParameter.CA3;
import static org.ballast.engine.economy.WilkieParameter.CD;
import static org.ballast.engine.economy.WilkieParameter.CMU;
import static org.ballast.engine.economy.WilkieParameter.CSD;
import static org.ballast.engine.economy.WilkieParameter.CW;
import static org.ballast.engine.economy.WilkieParameter.CY;
import static org.ballast.engine.economy.WilkieParameter.DB;
import static org.ballast.engine.economy.WilkieParameter.DD;
import static org.ballast.engine.economy.WilkieParameter.DMU;
import static org.ballast.engine.economy.WilkieParameter.DSD;
import static org.ballast.engine.economy.WilkieParameter.DW;
import static org.ballast.engine.economy.WilkieParameter.DX;
import static org.ballast.engine.economy.WilkieParameter.DY;
import static org.ballast.engine.economy.WilkieParameter.KA;
import static org.ballast.engine.economy.WilkieParameter.KMU;
import static org.ballast.engine.economy.WilkieParameter.KSD;
import static org.ballast.engine.economy.WilkieParameter.QA;
import static org.ballast.engine.economy.WilkieParameter.QMU;
import static org.ballast.engine.economy.WilkieParameter.QSD;
import static org.ballast.engine.economy.WilkieParameter.YA;
import static org.ballast.engine.economy.WilkieParameter.YMU;
import static org.ballast.engine.economy.WilkieParameter.YSD;
import static org.ballast.engine.economy.WilkieParameter.YW;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.ballast.engine.Require;
import org.ballast.engine.Words;
import org.ballast.engine.calibration.LeastSquares.Solution;
import org.ballast.engine.calibration.LeastSquares.Unknown;
import org.ballast.engine.calibration.WilkieHistory.Basis;
import org.ballast.engine.economy.Wilkie;
import org.ballast.engine.economy.WilkieParameter;
import org.ballast.engine.economy.WilkiePreset;
import org.ballast.engine.economy.WilkieStart;
import org.ballast.engine.economy.series.Variable;

/** Fits Wilkie's cascade from the top, each equation taking the parameters of those above it as known. */
final class WilkieEstimator {
    /** The share of the Consols yield that must be left as real in every year, which keeps the likelihood bounded. */
    private static final double MIN_REAL_SHARE = 0.05;
    /** Just inside the range in which a process is stationary, or its shocks can be recovered. */
    private static final double NEARLY_ONE = 0.999;

    private final WilkieHistory history;
    private final Map<WilkieParameter, Double> fixed;
    private final Map<WilkieParameter, Double> values = WilkiePreset.STANDARD_1986.parameters();
    private final List<Parameter> parameters = new ArrayList<>();
    private final List<Likelihood> likelihoods = new ArrayList<>();
    private final List<Residuals> residuals = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    WilkieEstimator(WilkieHistory history, Map<WilkieParameter, Double> fixed) {
        this.history = history;
        this.fixed = fixed;
        values.putAll(fixed);
    }

    WilkieFit fit() {
        equation(Variable.INFLATION, history::inflationShocks, p -> 1, QSD, unknowns(QMU, QA));
        equation(Variable.DIVIDEND_YIELD, history::yieldShocks, p -> 1, YSD, unknowns(YMU, YA, YW));
        equation("dividend_growth", history::dividendShocks, p -> 1, DSD, unknowns(DMU, DW, DD, DY, DB));
        values.put(DX, 1 - get(DW));
        consols();
        equation(Variable.SHORT_RATE, history::cashShocks, p -> 1, KSD, unknowns(KMU, KA));
        warnings.add("The index-linked yield is not fitted: ILMU and ILSD keep their standard or fixed values.");
        return new WilkieFit(
                Wilkie.of(values, today()),
                parameters,
                likelihoods.stream().reduce(Likelihood::and).orElseThrow(),
                residuals,
                warnings);
    }

    /** CD and CW are held, as Wilkie held them, unless that CW would leave some year with no real yield. */
    private void consols() {
        double[] smoothed = history.smoothed(get(CD));
        double most = IntStream.range(0, smoothed.length)
                .filter(t -> smoothed[t] > 0)
                .mapToDouble(t -> (1 - MIN_REAL_SHARE) * history.consols[t] / smoothed[t])
                .min()
                .orElse(CW.most());
        List<Unknown> unknowns = new ArrayList<>(unknowns(CMU, CA1, CA2, CA3, CY));
        unknowns.add(Unknown.fixed(CD.name(), get(CD)));
        if (get(CW) <= most) {
            unknowns.add(Unknown.fixed(CW.name(), get(CW)));
        } else {
            Require.that(
                    !fixed.containsKey(CW),
                    "with that CW the long rate is at times all inflation, and its real part has no logarithm;"
                            + " fix CW below " + Words.number(most) + ", or leave it to be estimated");
            unknowns.add(new Unknown(CW.name(), most / 2, 0, most));
            warnings.add("CW is estimated, not held at 1, which would leave the long rate with next to no real part"
                    + " in some years.");
        }
        equation(Variable.LONG_RATE, history::consolsShocks, this::realShare, CSD, unknowns);
    }

    /** The geometric mean of CN / C, which is the change of variable from the shock to ln C. */
    private double realShare(Basis p) {
        double[] real = history.realYields(p);
        return StrictMath.exp(StatUtils.mean(IntStream.range(WilkieHistory.FIRST, real.length)
                .mapToDouble(t -> StrictMath.log(real[t] / history.consols[t]))
                .toArray()));
    }

    private List<Unknown> unknowns(WilkieParameter... names) {
        return Arrays.stream(names)
                .map(name -> {
                    if (fixed.containsKey(name)) {
                        return Unknown.fixed(name.name(), get(name));
                    }
                    return List.of(QA, YA, KA, DB).contains(name)
                            ? new Unknown(name.name(), get(name), -NEARLY_ONE, NEARLY_ONE)
                            // DX = 1 - DW must be in range too.
                            : new Unknown(name.name(), get(name), name.least() + (name == DW ? 1 : 0), name.most());
                })
                .toList();
    }

    /** Shocks are multiplied by {@code scale}, which makes least squares maximum likelihood where it varies. */
    private void equation(
            String name,
            Function<Basis, double[]> shocks,
            ToDoubleFunction<Basis> scale,
            WilkieParameter sd,
            List<Unknown> unknowns) {
        Solution solution = LeastSquares.solve(name, unknowns, trial -> {
            set(unknowns, trial);
            double factor = scale.applyAsDouble(this::get);
            return Arrays.stream(WilkieHistory.explained(shocks.apply(this::get)))
                    .map(shock -> factor * shock)
                    .toArray();
        });
        set(unknowns, solution.values());
        values.put(sd, solution.sd() / scale.applyAsDouble(this::get));
        parameters.addAll(solution.parameters());
        parameters.add(Parameter.sd(sd.name(), get(sd), solution.freedom()));
        likelihoods.add(solution.likelihood());
        warnings.addAll(solution.warnings());
        long armaTerms = unknowns.stream()
                .map(unknown -> WilkieParameter.valueOf(unknown.name()))
                .filter(each -> List.of(QA, YA, DB, CA1, CA2, CA3, KA).contains(each) && !fixed.containsKey(each))
                .count();
        residuals.add(Residuals.standardised(name, solution.errors(), solution.sd(), (int) armaTerms));
    }

    private void set(List<Unknown> unknowns, double[] trial) {
        for (int i = 0; i < trial.length; i++) {
            values.put(WilkieParameter.valueOf(unknowns.get(i).name()), trial[i]);
        }
    }

    private double get(WilkieParameter parameter) {
        return requireNonNull(values.get(parameter));
    }

    private Map<WilkieStart, Double> today() {
        int last = history.inflation.length - 1;
        Map<WilkieStart, Double> today = new EnumMap<>(WilkieStart.class);
        today.put(WilkieStart.INFLATION, StrictMath.expm1(history.inflation[last]));
        today.put(WilkieStart.DIVIDEND_INFLATION, StrictMath.expm1(history.smoothed(get(DD))[last]));
        today.put(WilkieStart.CONSOLS_INFLATION, StrictMath.expm1(history.smoothed(get(CD))[last]));
        today.put(WilkieStart.CASH_YIELD, StrictMath.exp(history.logCash[last]));
        today.put(WilkieStart.CONSOLS_YIELD, history.consols[last]);
        today.put(WilkieStart.EQUITIES_YIELD, StrictMath.exp(history.logYield[last]));
        return today;
    }
}

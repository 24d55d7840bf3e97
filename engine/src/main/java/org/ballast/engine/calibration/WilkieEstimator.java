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
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    /** The name under which the long rate's opening smoothed inflation is estimated. */
    static final String OPENING = "CM(0)";

    /** Chi-squared with one degree of freedom, at 5%. */
    private static final double CRITICAL_RATIO = 3.841;
    /** The share of the Consols yield that must be left as real in every year, which keeps the likelihood bounded. */
    private static final double MIN_REAL_SHARE = 0.05;
    /** Just inside the range in which a process is stationary, or its shocks can be recovered. */
    private static final double NEARLY_ONE = 0.999;

    private final WilkieHistory history;
    private final Map<WilkieParameter, Double> fixed;
    private final boolean estimatesOpening;
    private final Map<WilkieParameter, Double> values = WilkiePreset.STANDARD_1986.parameters();
    private final List<Parameter> parameters = new ArrayList<>();
    private final List<Likelihood> likelihoods = new ArrayList<>();
    private final List<Residuals> residuals = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private double opening;

    WilkieEstimator(WilkieHistory history, Model.Wilkie model) {
        this.history = history;
        fixed = model.fixed();
        estimatesOpening = model.estimatesOpening();
        opening = history.firstYearsInflation();
        values.putAll(fixed);
    }

    WilkieFit fit() {
        equation(Variable.INFLATION, history::inflationShocks, QSD, unknowns(QMU, QA));
        equation(Variable.DIVIDEND_YIELD, history::yieldShocks, YSD, unknowns(YMU, YA, YW));
        equation("dividend_growth", history::dividendShocks, DSD, unknowns(DMU, DW, DD, DY, DB));
        values.put(DX, 1 - get(DW));
        consols();
        equation(Variable.SHORT_RATE, history::cashShocks, KSD, unknowns(KMU, KA));
        warnings.add("The index-linked yield is not fitted: ILMU and ILSD keep their standard or fixed values.");
        return new WilkieFit(
                Wilkie.of(values, today()),
                parameters,
                likelihoods.stream().reduce(Likelihood::and).orElseThrow(),
                residuals,
                warnings);
    }

    /** CD and CW are held, as Wilkie held them, unless that CW leaves too little real yield and the history rejects it. */
    private void consols() {
        double weight = get(CW);
        Optional<Solution> held = withHeldWeight(weight);
        if (held.isPresent() && (fixed.containsKey(CW) || weight <= mostWeight(history.firstYearsInflation()))) {
            adopt(Variable.LONG_RATE, held.get(), this::realShare, CSD);
            return;
        }
        Require.that(
                !fixed.containsKey(CW),
                "with that CW the long rate is at times all inflation, and its real part has no logarithm; fix CW below "
                        + Words.number(mostWeight(leastOpening())) + ", or leave it to be estimated");
        Solution free = withFreeWeight();
        Solution chosen = held.filter(
                        each -> 2 * (free.likelihood().log() - each.likelihood().log()) < CRITICAL_RATIO)
                .orElseGet(() -> {
                    warnings.add(
                            "CW is estimated, not held at 1, which would leave the long rate with next to no real part"
                                    + " in some years.");
                    return free;
                });
        adopt(Variable.LONG_RATE, chosen, this::realShare, CSD);
    }

    /** Empty if no opening value leaves a real yield in every year. */
    private Optional<Solution> withHeldWeight(double weight) {
        if (weight > mostWeight(leastOpening())) {
            return Optional.empty();
        }
        Unknown held = Unknown.fixed(CW.name(), weight);
        return Optional.of(estimatesOpening && weight > 0 ? withOpening(held, mostOpening(weight)) : longRate(held));
    }

    private Solution withFreeWeight() {
        double most = mostWeight(history.firstYearsInflation());
        if (estimatesOpening) {
            Solution both =
                    withOpening(new Unknown(CW.name(), most / 2, 0, mostWeight(leastOpening())), Double.MAX_VALUE);
            set(both);
            // Where CW is zero, or a bound decides the opening value, the history says nothing of that.
            boolean inside = opening > leastOpening() && opening < StatUtils.max(history.inflation);
            if (inside && get(CW) > 0 && opening < mostOpening(get(CW))) {
                return both;
            }
        }
        return longRate(new Unknown(CW.name(), most / 2, 0, most));
    }

    /** An average of inflation lies within the range of inflation itself. */
    private double leastOpening() {
        return estimatesOpening ? StatUtils.min(history.inflation) : history.firstYearsInflation();
    }

    private Solution withOpening(Unknown weight, double most) {
        double highest = Math.min(StatUtils.max(history.inflation), most);
        // The likelihood is steep where the real yield is at its least, so the search starts below that.
        double guess = Math.min(history.firstYearsInflation(), highest - (highest - leastOpening()) / 10);
        return longRate(weight, new Unknown(OPENING, guess, leastOpening(), highest));
    }

    private Solution longRate(Unknown... allowance) {
        List<Unknown> unknowns = new ArrayList<>(unknowns(CMU, CA1, CA2, CA3, CY));
        unknowns.add(Unknown.fixed(CD.name(), get(CD)));
        unknowns.addAll(List.of(allowance));
        return solve(Variable.LONG_RATE, history::consolsShocks, this::realShare, unknowns);
    }

    /** The largest CW that leaves enough real yield in every year, from an opening value. */
    private double mostWeight(double from) {
        double[] smoothed = history.smoothed(get(CD), from);
        return IntStream.range(0, smoothed.length)
                .filter(t -> smoothed[t] > 0)
                .mapToDouble(t -> (1 - MIN_REAL_SHARE) * history.consols[t] / smoothed[t])
                .min()
                .orElse(CW.most());
    }

    /** The largest opening value that does so, for a CW above zero. */
    private double mostOpening(double weight) {
        double[] fromZero = history.smoothed(get(CD), 0);
        double most = Double.MAX_VALUE;
        double remaining = 1;
        for (int t = 0; t < fromZero.length && remaining > 0; t++) {
            most = Math.min(most, ((1 - MIN_REAL_SHARE) * history.consols[t] / weight - fromZero[t]) / remaining);
            remaining *= 1 - get(CD);
        }
        return most;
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
                    double guess = requireNonNull(
                            WilkiePreset.STANDARD_1986.parameters().get(name));
                    return List.of(QA, YA, KA, DB).contains(name)
                            ? new Unknown(name.name(), guess, -NEARLY_ONE, NEARLY_ONE)
                            // DX = 1 - DW must be in range too.
                            : new Unknown(name.name(), guess, name.least() + (name == DW ? 1 : 0), name.most());
                })
                .toList();
    }

    private void equation(String name, Function<Basis, double[]> shocks, WilkieParameter sd, List<Unknown> unknowns) {
        adopt(name, solve(name, shocks, p -> 1, unknowns), p -> 1, sd);
    }

    /** Shocks are multiplied by {@code scale}, which makes least squares maximum likelihood where it varies. */
    private Solution solve(
            String name, Function<Basis, double[]> shocks, ToDoubleFunction<Basis> scale, List<Unknown> unknowns) {
        List<String> names = unknowns.stream().map(Unknown::name).toList();
        return LeastSquares.solve(name, unknowns, trial -> {
            set(names, trial);
            double factor = scale.applyAsDouble(basis());
            return Arrays.stream(WilkieHistory.explained(shocks.apply(basis())))
                    .map(shock -> factor * shock)
                    .toArray();
        });
    }

    private void adopt(String name, Solution solution, ToDoubleFunction<Basis> scale, WilkieParameter sd) {
        // The size of the long rate's shocks depends on how much of that rate is real, which is itself estimated.
        double ofScale = solution.varianceOf(trial -> {
            set(names(solution), trial);
            return StrictMath.log(scale.applyAsDouble(basis()));
        });
        set(solution);
        values.put(sd, solution.sd() / scale.applyAsDouble(basis()));
        parameters.addAll(solution.parameters());
        parameters.add(new Parameter(sd.name(), get(sd), get(sd) * Math.sqrt(0.5 / solution.freedom() + ofScale)));
        likelihoods.add(solution.likelihood());
        warnings.addAll(solution.warnings());
        long armaTerms = Stream.of(QA, YA, DB, CA1, CA2, CA3, KA)
                .filter(each -> !fixed.containsKey(each))
                .filter(each -> names(solution).contains(each.name()))
                .count();
        residuals.add(Residuals.standardised(name, solution.errors(), solution.sd(), (int) armaTerms));
    }

    private static List<String> names(Solution solution) {
        return solution.parameters().stream().map(Parameter::name).toList();
    }

    private void set(Solution solution) {
        set(names(solution), solution.values());
    }

    private void set(List<String> names, double[] trial) {
        if (names.contains(CW.name())) {
            opening = names.contains(OPENING) ? trial[names.indexOf(OPENING)] : history.firstYearsInflation();
        }
        for (int i = 0; i < trial.length; i++) {
            if (!names.get(i).equals(OPENING)) {
                values.put(WilkieParameter.valueOf(names.get(i)), trial[i]);
            }
        }
    }

    private Basis basis() {
        return new Basis(this::get, opening);
    }

    private double get(WilkieParameter parameter) {
        return requireNonNull(values.get(parameter));
    }

    private Map<WilkieStart, Double> today() {
        int last = history.inflation.length - 1;
        Map<WilkieStart, Double> today = new EnumMap<>(WilkieStart.class);
        today.put(WilkieStart.INFLATION, StrictMath.expm1(history.inflation[last]));
        today.put(
                WilkieStart.DIVIDEND_INFLATION,
                StrictMath.expm1(history.smoothed(get(DD), history.firstYearsInflation())[last]));
        today.put(WilkieStart.CONSOLS_INFLATION, StrictMath.expm1(history.smoothed(get(CD), opening)[last]));
        today.put(WilkieStart.CASH_YIELD, StrictMath.exp(history.logCash[last]));
        today.put(WilkieStart.CONSOLS_YIELD, history.consols[last]);
        today.put(WilkieStart.EQUITIES_YIELD, StrictMath.exp(history.logYield[last]));
        return today;
    }
}

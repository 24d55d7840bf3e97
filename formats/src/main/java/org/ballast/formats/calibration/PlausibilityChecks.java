package org.ballast.formats.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.ballast.engine.Words;
import org.ballast.engine.calibration.Fit;
import org.ballast.engine.calibration.MarketFit;
import org.ballast.engine.calibration.Residuals;
import org.ballast.engine.economy.series.Variable;
import org.ballast.formats.history.History;
import org.ballast.formats.history.Transform;
import org.ballast.formats.settings.Setting;

/** Checks that the series which an economy gives a meaning look like what they are named, and that a fit holds up. */
final class PlausibilityChecks {
    private static final double SIGNIFICANT = 0.01;
    /** A yield that never reaches this has probably been divided by a hundred twice. */
    private static final double TINY_YIELD = 0.002;

    private PlausibilityChecks() {}

    /** Returns warnings, and rejects what can only be a mistake. */
    static List<String> ofHistory(History history, Setting list) {
        List<String> warnings = new ArrayList<>();
        for (History.Series series : history.series()) {
            String name = series.name();
            if (StatUtils.min(series.values()) == StatUtils.max(series.values())) {
                warnings.add(name + " is constant; check its column.");
            }
            if (Variable.YIELDS.contains(name) || name.equals(Variable.REAL_YIELD)) {
                double largest = largest(series.levels());
                if (!List.of(Transform.NONE, Transform.LEVEL, Transform.LOG).contains(series.transform())) {
                    list.reject("an economy takes " + name + " as a yield, not as a change in one; give it the"
                            + " transform none or log, or another name");
                } else if (largest >= 1) {
                    list.reject(name + " reaches " + Words.number(largest) + ", which would be "
                            + Words.percent(largest) + " a year; if it is a percentage, give it units: percent");
                } else if (largest < TINY_YIELD) {
                    warnings.add(name + " never passes " + Words.percent(largest) + " a year; check its units.");
                }
            } else if ((name.equals(Variable.INFLATION) || name.equals(Variable.SHARE_RETURN))
                    && series.transform() != Transform.LOG_DIFFERENCE) {
                String meaning = "takes " + name + " as the change over one " + Words.key(history.step())
                        + " in the logarithm of an index";
                if (largest(series.values()) >= 1 || series.transform() == Transform.LOG) {
                    list.reject("an economy " + meaning + ", and this cannot be one; give the index the transform"
                            + " log_difference, or a rate units: percent");
                }
                warnings.add("The economy " + meaning + "; check that it is one, or give the index itself with the"
                        + " transform log_difference.");
            }
        }
        return warnings;
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }

    static List<String> ofFit(Fit fit) {
        List<String> warnings = new ArrayList<>();
        String dependent = failing(fit, Residuals::ljungBox);
        if (!dependent.isEmpty()) {
            warnings.add("The residuals of " + dependent
                    + " are autocorrelated (Ljung-Box, at 1%): the model misses some of their pattern.");
        }
        String abnormal = failing(fit, Residuals::jarqueBera);
        if (!abnormal.isEmpty()) {
            warnings.add("The residuals of " + abnormal
                    + " are not normal (Jarque-Bera, at 1%): the model may misjudge their extremes.");
        }
        List<String> names = Variable.names(fit.variables());
        if (!(fit instanceof MarketFit)
                && !names.contains(Variable.SHORT_RATE)
                && !names.containsAll(List.of(Variable.SHARE_RETURN, Variable.DIVIDEND_YIELD))) {
            warnings.add("No series is named short_rate, or share_return and dividend_yield, so a study that includes"
                    + " this economy must say under assets which series to build from.");
        }
        return warnings;
    }

    private static String failing(Fit fit, Function<Residuals, Residuals.ChiSquared> test) {
        return fit.residuals().stream()
                .filter(each -> test.apply(each).pValue() < SIGNIFICANT)
                .map(Residuals::equation)
                .collect(Collectors.joining(", "));
    }
}

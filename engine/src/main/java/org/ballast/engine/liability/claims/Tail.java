package org.ballast.engine.liability.claims;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.ballast.engine.Require;

/**
 * Claims paid after a triangle's last development step. They fall away along a straight line through the logarithms of
 * the later half of the development factors.
 *
 * @param factor the ultimate claims over those to the last step; if empty, the line itself gives the tail's size
 * @param years how long the tail lasts
 */
public record Tail(OptionalDouble factor, int years) {
    public static final Tail NONE = new Tail(OptionalDouble.empty(), 0);
    public static final int MAX_YEARS = 50;

    /**
     * One step of the tail.
     *
     * @param elasticities the derivatives of its factor's logarithm by those of the triangle's development factors
     */
    record Step(double factor, double[] elasticities) {}

    public Tail {
        Require.between("the tail factor", factor.orElse(1), 1, 10);
        Require.between("the tail's years", years, factor.orElse(1) > 1 ? 1 : 0, MAX_YEARS);
    }

    List<Step> steps(double[] byDevelopment, int stepsPerYear) {
        if (years == 0 || factor.orElse(0) == 1) {
            return List.of();
        }
        int width = byDevelopment.length;
        int[] late = IntStream.range(Math.max(1, Math.min(width / 2, width - 3)), width)
                .filter(j -> byDevelopment[j] > 0)
                .toArray();
        SimpleRegression line = new SimpleRegression();
        Arrays.stream(late).forEach(j -> line.addData(j, StrictMath.log(byDevelopment[j])));
        IntStream steps = IntStream.range(width, width + years * stepsPerYear);
        if (factor.isPresent()) {
            double decay = line.getSlope() < 0 ? line.getSlope() : 0;
            double[] shape =
                    steps.mapToDouble(j -> StrictMath.exp(decay * (j - width))).toArray();
            double developed = Arrays.stream(byDevelopment).sum();
            double size = (factor.getAsDouble() - 1)
                    * developed
                    / Arrays.stream(shape).sum();
            double[] shares =
                    Arrays.stream(byDevelopment).map(each -> each / developed).toArray();
            return Arrays.stream(shape)
                    .mapToObj(each -> new Step(size * each, shares))
                    .toList();
        }
        Require.that(
                line.getSlope() < 0,
                "the claims do not fall away over the triangle's later steps, so no tail can be fitted to them; give the tail a factor");
        double centre = Arrays.stream(late).average().orElseThrow();
        return steps.mapToObj(step -> {
                    double[] elasticities = new double[width];
                    for (int j : late) {
                        elasticities[j] = 1.0 / late.length + (step - centre) * (j - centre) / line.getXSumSquares();
                    }
                    return new Step(StrictMath.exp(line.predict(step)), elasticities);
                })
                .toList();
    }
}

package org.ballast.engine.economy.series;

import java.util.List;
import org.ballast.engine.Require;
import org.ballast.engine.Words;
import org.ballast.engine.numeric.Elementary;
import org.ballast.engine.numeric.VectorOps;

/** A series, and the scale on which a process models it. Assets, starting values and reports use natural values. */
public record Variable(String name, Scale scale) {
    /** The change in the logarithm of prices over a step. */
    public static final String INFLATION = "inflation";
    /** The change in the logarithm of share prices over a step. */
    public static final String SHARE_RETURN = "share_return";

    public static final String DIVIDEND_YIELD = "dividend_yield";
    public static final String SHORT_RATE = "short_rate";
    public static final String LONG_RATE = "long_rate";
    public static final String REAL_YIELD = "real_yield";
    /** The series that are annual rates at the end of a step, and that a floor applies to. */
    public static final List<String> YIELDS = List.of(DIVIDEND_YIELD, SHORT_RATE, LONG_RATE);

    public static final int MAX_COUNT = 20;

    /** What a process sees in place of a value x. */
    public enum Scale {
        /** x itself. */
        LEVEL,
        /** ln x. */
        LOG,
        /** ln(1 + x), the force of interest a year. */
        FORCE
    }

    public double modelled(double natural) {
        if (scale == Scale.LEVEL) {
            return natural;
        }
        int least = scale == Scale.LOG ? 0 : -1;
        if (!(natural > least)) {
            throw new IllegalArgumentException(
                    name + " must be above " + least + " for its logarithm to exist, not " + Words.number(natural));
        }
        return scale == Scale.LOG ? StrictMath.log(natural) : StrictMath.log1p(natural);
    }

    /** A new row of natural values. */
    public double[] natural(double... modelled) {
        double[] natural = modelled.clone();
        if (scale != Scale.LEVEL) {
            Elementary.exp(natural, natural, new double[natural.length]);
            VectorOps.affine(natural, 1, natural, scale == Scale.FORCE ? -1 : 0);
        }
        return natural;
    }

    /** The place of a series, or an error that says what wanted it. */
    public static int indexOf(List<String> names, String name, String wantedBy) {
        Require.that(
                names.contains(name),
                wantedBy + " needs the series " + name + ", which is missing; add it, or give that name to one of "
                        + String.join(", ", names));
        return names.indexOf(name);
    }

    public static List<String> names(List<Variable> variables) {
        return variables.stream().map(Variable::name).toList();
    }
}

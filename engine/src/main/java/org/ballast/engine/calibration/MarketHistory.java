package org.ballast.engine.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.ballast.engine.economy.series.Variable;

/** A history as the market economy's fit sees it: yields as forces of interest, and growth as logarithms. */
final class MarketHistory {
    static final String NAME = "the market economy";

    /** The yields, inflation, any real yield, and the returns. */
    final List<Variable> variables = new ArrayList<>();
    /** By time and variable. */
    final double[][] values;

    final double[] terms;
    final OptionalDouble realTerm;
    /** Orthonormal weights on the yields: their level, their slope against ln T, and the rest. */
    final double[][] combinations;

    MarketHistory(Observations history, Model.Market model) {
        Function<String, Variable> asGiven =
                name -> history.variables().get(Variable.indexOf(Variable.names(history.variables()), name, NAME));
        model.yields().keySet().forEach(name -> variables.add(new Variable(name, Variable.Scale.FORCE)));
        variables.add(asGiven.apply(Variable.INFLATION));
        model.realYields().keySet().forEach(name -> variables.add(new Variable(name, Variable.Scale.FORCE)));
        model.returns().forEach(name -> variables.add(asGiven.apply(name)));
        values = history.modelled(variables, NAME);
        terms = model.yields().values().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        realTerm = model.realYields().values().stream()
                .mapToDouble(Double::doubleValue)
                .findFirst();
        double[][] shapes = Arrays.stream(terms)
                .mapToObj(term -> new double[] {1, StrictMath.log(term)})
                .toArray(double[][]::new);
        combinations = new QRDecomposition(MatrixUtils.createRealMatrix(shapes))
                .getQT()
                .getData();
    }

    int inflation() {
        return terms.length;
    }

    int realYield() {
        return terms.length + 1;
    }

    int firstReturn() {
        return terms.length + (realTerm.isPresent() ? 2 : 1);
    }

    double latest(int variable) {
        return values[values.length - 1][variable];
    }
}

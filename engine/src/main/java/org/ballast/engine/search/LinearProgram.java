package org.ballast.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.ballast.engine.numeric.VectorOps;

/** A small linear program in bounded variables. Every variable needs a finite lower bound. */
final class LinearProgram {
    private final double[] lowest;
    private final List<LinearConstraint> constraints = new ArrayList<>();

    LinearProgram(int variables) {
        lowest = new double[variables];
    }

    LinearProgram bound(int variable, double least, double most) {
        lowest[variable] = least;
        if (Double.isFinite(most)) {
            double[] unit = new double[lowest.length];
            unit[variable] = 1;
            atMost(unit, most);
        }
        return this;
    }

    /** Coefficients that are left off the end are zero. */
    void atMost(double[] coefficients, double most) {
        constraints.add(new LinearConstraint(Arrays.copyOf(coefficients, lowest.length), Relationship.LEQ, most));
    }

    void equal(double[] coefficients, double value) {
        constraints.add(new LinearConstraint(Arrays.copyOf(coefficients, lowest.length), Relationship.EQ, value));
    }

    /** Empty if the solver finds no solution. */
    Optional<double[]> minimise(double[] cost) {
        // The solver's variables are not negative, so they are measured from their lower bounds.
        List<LinearConstraint> shifted = constraints.stream()
                .map(each -> new LinearConstraint(
                        each.getCoefficients(),
                        each.getRelationship(),
                        each.getValue() - VectorOps.dot(each.getCoefficients().toArray(), lowest)))
                .toList();
        try {
            double[] solution = new SimplexSolver(1e-9, 10, 1e-12)
                    .optimize(
                            new MaxIter(2000),
                            new LinearObjectiveFunction(cost, 0),
                            new LinearConstraintSet(shifted),
                            new NonNegativeConstraint(true),
                            PivotSelectionRule.BLAND)
                    .getPoint();
            VectorOps.add(solution, 1, lowest);
            return Optional.of(solution);
        } catch (MathIllegalStateException e) {
            return Optional.empty();
        }
    }
}

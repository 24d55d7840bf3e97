package org.ballast.engine.search;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimplePointChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunctionGradient;
import org.apache.commons.math3.optim.nonlinear.scalar.gradient.NonLinearConjugateGradientOptimizer;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.PowellOptimizer;
import org.ballast.engine.Words;
import org.ballast.engine.measure.Standing;

/**
 * The three methods of Ong (1995), section 4.3.3. Each minimises on one face of the region at a time: it drops to a
 * smaller face on reaching an edge, and leaves a face when a small swap off it gains. So an edge is found exactly.
 */
public enum ClassicalSearch implements Search {
    POWELL,
    CONJUGATE_GRADIENT,
    BFGS;

    private static final double TOLERANCE = 1e-4;
    private static final double SWAP = 0.002;
    private static final int MAX_FACES = 200;

    @Override
    public List<String> explore(ObjectiveFunction function, Region region, List<Point> hints) {
        List<Point> starts = CoarseGrid.of(region, 40, hints).points();
        Set<String> warnings = new LinkedHashSet<>();
        for (int o = 0; o < function.objectives(); o++) {
            Map<Point, Standing> known = function.evaluate(starts, o);
            if (function.usesFigures(o) && !function.isSmooth(o)) {
                warnings.add(
                        "The method " + Words.key(this)
                                + " cannot follow a limit or a corner, so cutting planes were used for such objectives, as method: auto does.");
                Point start = CoarseGrid.ranked(known).get(0);
                LocalOptimizer.run(
                        function,
                        List.of(new CuttingPlaneOptimizer(
                                function, region, o, start, requireNonNull(known.get(start)))),
                        CuttingPlaneOptimizer.BATCHES);
                continue;
            }
            if (!minimiseByFaces(function, region, o, known)) {
                warnings.add("The search stopped before it had converged. Use method: auto.");
            }
            if (!function.isSmooth(o)) {
                warnings.add(
                        "The method " + Words.key(this)
                                + " expects a smooth objective, and this study's moves in steps, so it may have stopped short. Use method: auto.");
            }
        }
        return List.copyOf(warnings);
    }

    private boolean minimiseByFaces(
            ObjectiveFunction function, Region region, int objective, Map<Point, Standing> starts) {
        List<Point> ranked = CoarseGrid.ranked(starts);
        Point best = ranked.get(0);
        double spread = Math.abs(requireNonNull(starts.get(best)).merit()
                - requireNonNull(starts.get(ranked.get(ranked.size() / 2))).merit());
        for (int faces = 0; faces < MAX_FACES; faces++) {
            Standing standing = function.evaluate(List.of(best)).get(0).get(objective);
            FaceProblem problem = new FaceProblem(
                    function, region, objective, best, standing, spread > 0 && Double.isFinite(spread) ? spread : 1);
            boolean converged = problem.dimension() == 0 || minimise(problem);
            Point reached = problem.best;
            List<Point> around = Stream.concat(
                            Stream.of(reached),
                            region.swaps().stream().map(swap -> region.nearest(reached.plus(SWAP, swap))))
                    .toList();
            boolean onNewFace = !converged && !reached.equals(best);
            best = onNewFace
                    ? reached
                    : CoarseGrid.ranked(function.evaluate(around, objective)).get(0);
            if (!onNewFace && best.equals(reached)) {
                return true;
            }
        }
        return false;
    }

    private boolean minimise(FaceProblem problem) {
        SimplePointChecker<PointValuePair> settled = new SimplePointChecker<>(-1, TOLERANCE);
        var cost = new org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction(problem::cost);
        InitialGuess origin = new InitialGuess(new double[problem.dimension()]);
        try {
            switch (this) {
                case POWELL ->
                    new PowellOptimizer(1e-9, 1e-12, 1e-3, TOLERANCE / 2, settled)
                            .optimize(MaxEval.unlimited(), cost, GoalType.MINIMIZE, origin);
                case CONJUGATE_GRADIENT ->
                    new NonLinearConjugateGradientOptimizer(
                                    NonLinearConjugateGradientOptimizer.Formula.POLAK_RIBIERE, settled, 1e-2, 1e-6, 0.3)
                            .optimize(
                                    MaxEval.unlimited(),
                                    cost,
                                    new ObjectiveFunctionGradient(problem::gradient),
                                    GoalType.MINIMIZE,
                                    origin);
                case BFGS -> Bfgs.minimise(problem, TOLERANCE);
            }
            return true;
        } catch (FaceProblem.Stop | MathIllegalStateException e) {
            return false;
        }
    }

    @Override
    public long size(Region region, int objectives) {
        return 40 + 50L * objectives * region.dimension();
    }

    @Override
    public boolean isContinuous() {
        return true;
    }
}

package org.ballast.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ballast.engine.Require;
import org.ballast.engine.Words;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.strategy.Dial;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.strategy.Rule;
import org.ballast.engine.strategy.Strategy;

/** Where a search may look: each of a rule's mixes within the constraints, and each of its free dials. */
public final class Region {
    /** The work of each step of a search grows as the cube of this. */
    private static final int MAX_WEIGHTS = 600;

    final List<WeightPolytope> parts = new ArrayList<>();

    private final Rule rule;
    private final List<String> assets;
    private final List<Constraint> constraints;
    private final int[] starts;

    private Region(Rule rule, List<String> assets, List<Constraint> constraints) {
        int weights = rule.mixes().size() * assets.size();
        Require.that(
                weights <= MAX_WEIGHTS,
                rule.mixes().size() + " mixes of " + assets.size() + " assets make " + Words.number(weights)
                        + " weights to search, and the limit is " + MAX_WEIGHTS + "; use fewer periods, or fix some");
        this.rule = rule;
        this.assets = List.copyOf(assets);
        this.constraints = List.copyOf(constraints);
        parts.addAll(Collections.nCopies(rule.mixes().size(), new WeightPolytope(assets, constraints)));
        parts.addAll(Collections.nCopies(
                (int) rule.dials().stream().filter(Dial::isFree).count(),
                new WeightPolytope(List.of("position", "rest"), List.of())));
        starts = new int[parts.size() + 1];
        for (int p = 0; p < parts.size(); p++) {
            starts[p + 1] = starts[p] + parts.get(p).size();
        }
    }

    /** Refuses constraints that no mix can keep, naming those that clash. */
    public static Region of(Rule rule, List<String> assets, List<Constraint> constraints) {
        return new Region(rule, assets, constraints);
    }

    /** Every static mix of the assets. */
    public static Region of(List<String> assets) {
        return new Region(new Rule.Static(), assets, List.of());
    }

    /** The static mixes that keep the same constraints. */
    public Region staticMixes() {
        return new Region(rule.withStaticMix(), assets, constraints);
    }

    public Rule rule() {
        return rule;
    }

    public List<String> assets() {
        return assets;
    }

    /** The number of coordinates. */
    int size() {
        return starts[parts.size()];
    }

    /** The number of directions in which a point can move. */
    int dimension() {
        return size() - parts.size();
    }

    int start(int part) {
        return starts[part];
    }

    private double[] slice(double[] coordinates, int part) {
        return Arrays.copyOfRange(coordinates, starts[part], starts[part + 1]);
    }

    /** The point with these mixes, of which the last stands for any left out, and every free dial at one position. */
    public Point point(List<Mix> mixes, double dialPosition) {
        double[] coordinates = new double[size()];
        for (int p = 0; p < parts.size(); p++) {
            double[] part = p < rule.mixes().size()
                    ? mixes.get(Math.min(p, mixes.size() - 1)).weights()
                    : new double[] {dialPosition, 1 - dialPosition};
            System.arraycopy(part, 0, coordinates, starts[p], part.length);
        }
        return Point.of(coordinates);
    }

    /** A point of {@link #staticMixes} in this region. It keeps its dials, which come last, and any others are halfway. */
    public Point fromStatic(Point fixed) {
        double[] known = fixed.coordinates();
        double[] coordinates =
                point(List.of(Mix.of(Arrays.copyOf(known, assets.size()))), 0.5).coordinates();
        int dials = known.length - assets.size();
        System.arraycopy(known, assets.size(), coordinates, coordinates.length - dials, dials);
        return Point.of(coordinates);
    }

    public List<Mix> mixes(Point point) {
        double[] coordinates = point.coordinates();
        return IntStream.range(0, rule.mixes().size())
                .mapToObj(p -> Mix.of(slice(coordinates, p)))
                .toList();
    }

    /** The value of each of the rule's dials, free or not. */
    public double[] dials(Point point) {
        List<Dial> dials = rule.dials();
        double[] values = new double[dials.size()];
        int part = rule.mixes().size();
        for (int d = 0; d < values.length; d++) {
            values[d] = dials.get(d).isFree()
                    ? dials.get(d).at(point.get(starts[part++]))
                    : dials.get(d).least();
        }
        return values;
    }

    /** The weights of each mix in turn, and then the dials. */
    public double[] parameters(Point point) {
        return DoubleStream.concat(
                        mixes(point).stream().flatMapToDouble(mix -> Arrays.stream(mix.weights())),
                        Arrays.stream(dials(point)))
                .toArray();
    }

    public Strategy strategy(Point point) {
        return rule.strategy(mixes(point), dials(point));
    }

    public boolean contains(Point point) {
        double[] coordinates = point.coordinates();
        return IntStream.range(0, parts.size()).allMatch(p -> parts.get(p).contains(slice(coordinates, p)));
    }

    /** The constraints that a mix breaks. */
    public List<Constraint> brokenBy(Mix mix) {
        return constraints.stream()
                .filter(constraint -> {
                    double total = constraint.total(mix, assets);
                    return total < constraint.min() - WeightPolytope.TOLERANCE
                            || total > constraint.max() + WeightPolytope.TOLERANCE;
                })
                .toList();
    }

    /** The nearest point of the region. */
    public Point nearest(double[] coordinates) {
        return Point.of(project(coordinates));
    }

    /** A point that is in the region but for rounding, with each weight that is next to a bound put on it. */
    Point tidied(double[] coordinates) {
        double[] tidy = coordinates.clone();
        for (int p = 0; p < parts.size(); p++) {
            WeightPolytope part = parts.get(p);
            int loosest = 0;
            double most = 0;
            double total = 0;
            for (int i = 0; i < part.size(); i++) {
                double weight = tidy[starts[p] + i];
                weight = weight < part.lower[i] + 1e-10
                        ? part.lower[i]
                        : weight > part.upper[i] - 1e-10 ? part.upper[i] : weight;
                double room = Math.min(weight - part.lower[i], part.upper[i] - weight);
                loosest = room > most ? i : loosest;
                most = Math.max(most, room);
                tidy[starts[p] + i] = weight;
                total += weight;
            }
            tidy[starts[p] + loosest] += 1 - total;
        }
        Point point = Point.of(tidy);
        return contains(point) ? point : nearest(tidy);
    }

    double[] project(double[] coordinates) {
        double[] projected = new double[size()];
        for (int p = 0; p < parts.size(); p++) {
            System.arraycopy(
                    parts.get(p).project(slice(coordinates, p)),
                    0,
                    projected,
                    starts[p],
                    parts.get(p).size());
        }
        return projected;
    }

    /** Keeps a program's first variables, which are moves from a point in units of a radius, within that and the region. */
    void constrain(LinearProgram program, double[] origin, double radius) {
        for (int p = 0; p < parts.size(); p++) {
            WeightPolytope part = parts.get(p);
            double[] sum = new double[size()];
            for (int i = 0; i < part.size(); i++) {
                double at = origin[starts[p] + i];
                sum[starts[p] + i] = 1;
                program.bound(
                        starts[p] + i,
                        Math.max((part.lower[i] - at) / radius, -1),
                        Math.min((part.upper[i] - at) / radius, 1));
            }
            program.equal(sum, 0);
            for (WeightPolytope.Band group : part.groups) {
                double[] members = new double[size()];
                System.arraycopy(group.members(), 0, members, starts[p], part.size());
                double total = VectorOps.dot(members, origin);
                program.atMost(members, (group.max() - total) / radius);
                VectorOps.affine(members, -1, members, 0);
                program.atMost(members, (total - group.min()) / radius);
            }
        }
    }

    /** Every way to move weight from one coordinate to another of the same mix or dial. */
    List<double[]> swaps() {
        List<double[]> swaps = new ArrayList<>();
        for (int p = 0; p < parts.size(); p++) {
            for (int to = starts[p]; to < starts[p + 1]; to++) {
                for (int from = starts[p]; from < starts[p + 1]; from++) {
                    if (from != to) {
                        swaps.add(swap(from, to));
                    }
                }
            }
        }
        return swaps;
    }

    /** The number of those, which is far quicker to find. */
    int swapCount() {
        return parts.stream().mapToInt(part -> part.size() * (part.size() - 1)).sum();
    }

    /** A basis of directions that each take from the largest weight, so that short steps leave no weight negative. */
    public List<double[]> inwardBasis(Point point) {
        return IntStream.range(0, size())
                .filter(to -> to != pivot(point, to))
                .mapToObj(to -> swap(pivot(point, to), to))
                .toList();
    }

    /** The largest coordinate of the same mix or dial as the one given. */
    public int pivot(Point point, int coordinate) {
        int part = part(coordinate);
        int largest = starts[part];
        for (int i = largest + 1; i < starts[part + 1]; i++) {
            largest = point.get(i) > point.get(largest) ? i : largest;
        }
        return largest;
    }

    /** The point after a coordinate has taken so much from its pivot. It may break a constraint. */
    public Point inward(Point point, int coordinate, double step) {
        double[] moved = point.coordinates();
        moved[pivot(point, coordinate)] -= step;
        moved[coordinate] += step;
        return Point.of(moved);
    }

    int part(int coordinate) {
        int found = Arrays.binarySearch(starts, coordinate);
        return found < 0 ? -found - 2 : found;
    }

    /** A gradient less its mean over each mix or dial, which no move within the region can tell from it. */
    public double[] centred(double[] gradient) {
        double[] centred = gradient.clone();
        for (int p = 0; p < parts.size(); p++) {
            double total = 0;
            for (int i = starts[p]; i < starts[p + 1]; i++) {
                total += gradient[i];
            }
            for (int i = starts[p]; i < starts[p + 1]; i++) {
                centred[i] -= total / parts.get(p).size();
            }
        }
        return centred;
    }

    private double[] swap(int from, int to) {
        double[] direction = new double[size()];
        direction[from] = -1;
        direction[to] = 1;
        return direction;
    }

    /** An orthonormal basis of the directions that keep a point on every edge that it is on. Empty at a corner. */
    public List<double[]> face(Point point) {
        List<double[]> basis = new ArrayList<>();
        for (int p = 0; p < parts.size(); p++) {
            int size = parts.get(p).size();
            List<double[]> spanned = new ArrayList<>();
            parts.get(p).binding(slice(point.coordinates(), p)).forEach(normal -> extend(spanned, normal.clone()));
            for (int i = 0; i < size; i++) {
                double[] unit = new double[size];
                unit[i] = 1;
                if (extend(spanned, unit)) {
                    double[] direction = new double[size()];
                    System.arraycopy(unit, 0, direction, starts[p], size);
                    basis.add(direction);
                }
            }
        }
        return basis;
    }

    /** Gram-Schmidt: makes the vector a unit normal to the basis and adds it, unless the basis already spans it. */
    private static boolean extend(List<double[]> basis, double[] vector) {
        for (double[] known : basis) {
            VectorOps.add(vector, -VectorOps.dot(known, vector), known);
        }
        double length = Math.sqrt(VectorOps.dot(vector, vector));
        if (length < 1e-7) {
            return false;
        }
        VectorOps.affine(vector, 1 / length, vector, 0);
        basis.add(vector);
        return true;
    }
}

package org.ballast.engine.measure;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.ballast.engine.liability.Projection;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;
import org.ballast.engine.strategy.Strategy;

/**
 * How rivals compare with leaders, scenario by scenario. On a leader's own anchor, the gap between two mean influences
 * has the sign of that between the merits.
 */
public final class RaceTally implements Observer {
    /**
     * One rival against one leader.
     *
     * @param controlled how far it is behind too, less the luck that the leader's controls foretell
     * @param chances the probabilities that the objective caps
     */
    public record Comparison(Moments behind, Moments controlled, List<Moments> chances) implements Summary {
        @Override
        public void write(DoubleConsumer out) {
            behind.write(out);
            controlled.write(out);
            chances.forEach(chance -> chance.write(out));
        }

        @Override
        public void absorb(DoubleSupplier in) {
            behind.absorb(in);
            controlled.absorb(in);
            chances.forEach(chance -> chance.absorb(in));
        }

        /** Takes in the same comparison on other scenarios. */
        public void add(Comparison other) {
            DoubleStream.Builder numbers = DoubleStream.builder();
            other.write(numbers);
            absorb(numbers.build().iterator()::nextDouble);
        }
    }

    private final RaceRequest request;
    private final Scoring scoring;
    private final boolean needsDividends;
    private final Comparison[][] comparisons;

    RaceTally(RaceRequest request, Scoring scoring) {
        this.request = request;
        this.scoring = scoring;
        needsDividends = scoring.needsDividends();
        comparisons = new Comparison[request.rivals().size()][];
        Arrays.setAll(comparisons, r -> {
            int[] against = request.rivals().get(r).against();
            Comparison[] own = new Comparison[against.length];
            Arrays.setAll(own, i -> {
                Moments[] chances = new Moments[objective(against[i]).limits().size()];
                Arrays.setAll(chances, l -> new Moments(scoring.paired()));
                return new Comparison(new Moments(scoring.paired()), new Moments(scoring.paired()), List.of(chances));
            });
            return own;
        });
    }

    private Objective objective(int leader) {
        return scoring.objectives()
                .get(request.leaders().get(leader).influence().objective());
    }

    @Override
    public void observe(Projection projection, Workspace rows) {
        double[][] leads = new double[request.leaders().size()][];
        double[][][] luck = new double[leads.length][][];
        for (int l : request.contested()) {
            leads[l] = influence(
                            project(
                                    projection,
                                    request.leaders().get(l).influence().strategy(),
                                    rows),
                            l)
                    .clone();
            luck[l] = luck(projection, rows, l, leads[l]);
        }
        for (int r = 0; r < comparisons.length; r++) {
            RaceRequest.Rival rival = request.rivals().get(r);
            BlockOutcomes outcomes = project(projection, rival.strategy(), rows);
            for (int i = 0; i < comparisons[r].length; i++) {
                int leader = rival.against()[i];
                double[] behind = influence(outcomes, leader);
                VectorOps.combine(behind, 1, leads[leader], -1, behind);
                comparisons[r][i].behind().add(behind);
                control(behind, rival, request.leaders().get(leader), luck[leader]);
                comparisons[r][i].controlled().add(behind);
                Objective objective = objective(leader);
                for (int l = 0; l < objective.limits().size(); l++) {
                    comparisons[r][i]
                            .chances()
                            .get(l)
                            .add(objective.limits().get(l).chance().influence(outcomes.of(objective), 0, 1));
                }
            }
        }
    }

    /** For each control, how much further behind than usual each scenario puts it, for a unit of its coordinate. */
    private double[][] luck(Projection projection, Workspace rows, int leader, double[] lead) {
        return request.leaders().get(leader).controls().stream()
                .map(control -> {
                    double[] luck = influence(project(projection, control.strategy(), rows), leader)
                            .clone();
                    VectorOps.combine(luck, 1, lead, -1, luck);
                    VectorOps.affine(luck, 1 / control.step(), luck, -control.behind() / control.step());
                    return luck;
                })
                .toArray(double[][]::new);
    }

    private static void control(double[] behind, RaceRequest.Rival rival, RaceRequest.Leader leader, double[][] luck) {
        for (int c = 0; c < luck.length; c++) {
            int coordinate = leader.controls().get(c).coordinate();
            VectorOps.add(behind, leader.coordinates()[coordinate] - rival.coordinates()[coordinate], luck[c]);
        }
    }

    private BlockOutcomes project(Projection projection, Strategy strategy, Workspace rows) {
        return BlockOutcomes.of(projection, strategy, rows, scoring.sampling().years(), needsDividends);
    }

    private double[] influence(BlockOutcomes outcomes, int leader) {
        double[] tangents = request.leaders().get(leader).influence().tangents();
        Objective objective = objective(leader);
        return objective.criterion().influence(outcomes.of(objective), tangents[0], tangents[1]);
    }

    @Override
    public void write(DoubleConsumer out) {
        for (Comparison[] rival : comparisons) {
            for (Comparison comparison : rival) {
                comparison.write(out);
            }
        }
    }

    @Override
    public void absorb(DoubleSupplier in) {
        for (Comparison[] rival : comparisons) {
            for (Comparison comparison : rival) {
                comparison.absorb(in);
            }
        }
    }

    /** By rival, one for each leader that it was set against. */
    public Comparison[][] comparisons() {
        return comparisons;
    }
}

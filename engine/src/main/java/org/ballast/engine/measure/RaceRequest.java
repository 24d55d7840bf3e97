package org.ballast.engine.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.ballast.engine.strategy.Strategy;

/** Requests how far each of many rivals is behind the leaders of some objectives, from one projection of each. */
public record RaceRequest(List<Leader> leaders, List<Rival> rivals) implements EvaluationRequest<RaceTally> {
    static final int KIND = -2;

    /** An objective's best strategy so far, and its coordinates. */
    public record Leader(InfluenceRequest influence, double[] coordinates, List<Control> controls) {}

    /**
     * A strategy one step from a leader along a coordinate. Its luck in a scenario foretells that of a rival which lies
     * the same way, and so serves as a control variate.
     *
     * @param behind how far it is behind the leader on all the scenarios
     */
    public record Control(Strategy strategy, int coordinate, double step, double behind) {}

    /** A strategy, its coordinates, and the places among the leaders of those that it is set against. */
    public record Rival(Strategy strategy, double[] coordinates, int[] against) {}

    static RaceRequest read(DoubleSupplier in, int assets) {
        int size = (int) in.getAsDouble();
        Supplier<Control> control = () ->
                new Control(Strategy.read(in, assets), (int) in.getAsDouble(), in.getAsDouble(), in.getAsDouble());
        List<Leader> leaders = list(
                in,
                () -> new Leader(
                        InfluenceRequest.read(Strategy.read(in, assets), in), numbers(in, size), list(in, control)));
        return new RaceRequest(leaders, list(in, () -> {
            Rival rival = new Rival(Strategy.read(in, assets), numbers(in, size), new int[(int) in.getAsDouble()]);
            Arrays.setAll(rival.against(), i -> (int) in.getAsDouble());
            return rival;
        }));
    }

    private static <T> List<T> list(DoubleSupplier in, Supplier<T> next) {
        List<T> items = new ArrayList<>();
        for (int left = (int) in.getAsDouble(); left > 0; left--) {
            items.add(next.get());
        }
        return items;
    }

    private static double[] numbers(DoubleSupplier in, int size) {
        double[] numbers = new double[size];
        Arrays.setAll(numbers, i -> in.getAsDouble());
        return numbers;
    }

    /** The places of the leaders that any rival is set against. */
    int[] contested() {
        BitSet places = new BitSet();
        for (Rival rival : rivals) {
            for (int leader : rival.against()) {
                places.set(leader);
            }
        }
        return places.stream().toArray();
    }

    @Override
    public List<Strategy> strategies() {
        List<Strategy> strategies = new ArrayList<>();
        for (int place : contested()) {
            strategies.add(leaders.get(place).influence().strategy());
            leaders.get(place).controls().forEach(control -> strategies.add(control.strategy()));
        }
        rivals.forEach(rival -> strategies.add(rival.strategy()));
        return strategies;
    }

    @Override
    public RaceTally open(Scoring scoring) {
        return new RaceTally(this, scoring);
    }

    @Override
    public void write(DoubleConsumer out) {
        DoubleStream.of(KIND, leaders.get(0).coordinates().length, leaders.size())
                .forEach(out);
        for (Leader leader : leaders) {
            leader.influence().writeFields(out);
            Arrays.stream(leader.coordinates()).forEach(out);
            out.accept(leader.controls().size());
            for (Control control : leader.controls()) {
                control.strategy().write(out);
                DoubleStream.of(control.coordinate(), control.step(), control.behind())
                        .forEach(out);
            }
        }
        out.accept(rivals.size());
        for (Rival rival : rivals) {
            rival.strategy().write(out);
            for (double coordinate : rival.coordinates()) {
                out.accept(coordinate);
            }
            out.accept(rival.against().length);
            for (int leader : rival.against()) {
                out.accept(leader);
            }
        }
    }
}

package org.ballast.engine.work;

import static java.util.Objects.requireNonNullElseGet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.Projection;
import org.ballast.engine.liability.StrategyBatch;
import org.ballast.engine.measure.EvaluationRequest;
import org.ballast.engine.measure.Observer;
import org.ballast.engine.measure.Scoring;
import org.ballast.engine.numeric.Workspace;
import org.ballast.engine.strategy.Strategy;

/** The three steps of any study's work: generate a block, prepare it, and answer a work item. Safe for many threads. */
public final class Worker {
    private final List<Setup> setups;

    /** Rows left by earlier items. A short item would spend a good part of its time on making its own. */
    private final Queue<Workspace> idleRows = new ConcurrentLinkedQueue<>();

    public Worker(List<Setup> setups) {
        this.setups = List.copyOf(setups);
    }

    public ScenarioBlock generate(Span block) {
        return setups.get(block.setup()).generate(block.first(), Math.toIntExact(block.count()));
    }

    /** Prepares a block that has travelled as bare numbers. */
    public Projection prepare(Span block, double[][][] values) {
        return prepare(
                block,
                new ScenarioBlock(
                        block.first(),
                        values,
                        setups.get(block.setup()).economy().market()));
    }

    public Projection prepare(Span block, ScenarioBlock scenarios) {
        return setups.get(block.setup()).prepare(scenarios);
    }

    /**
     * The item's answer, for {@link Round#accept}.
     *
     * @param prepared gives each of the item's blocks in turn; it may throw to abandon the item
     */
    public double[] answer(WorkItem item, Function<Span, Projection> prepared) {
        Setup setup = setups.get(item.scenarios().setup());
        Scoring scoring = setup.scoring();
        PrimitiveIterator.OfDouble task = Arrays.stream(item.task()).iterator();
        List<Observer> observers = new ArrayList<>();
        List<Strategy> strategies = new ArrayList<>();
        for (int left = (int) task.nextDouble(); left > 0; left--) {
            EvaluationRequest<?> request =
                    EvaluationRequest.read(task::nextDouble, setup.assets().size());
            observers.add(request.open(scoring));
            strategies.addAll(request.strategies());
        }
        StrategyBatch batch = new StrategyBatch(strategies, setup.assets().size());
        Workspace full = requireNonNullElseGet(idleRows.poll(), () -> new Workspace(Span.BLOCK));
        for (Span block : item.scenarios().blocks()) {
            Projection projection = batch.on(prepared.apply(block));
            Workspace rows = block.count() == Span.BLOCK ? full : new Workspace((int) block.count());
            for (Observer observer : observers) {
                observer.observe(projection, rows);
            }
        }
        idleRows.add(full);
        return written(observers);
    }

    static double[] written(List<? extends Observer> observers) {
        DoubleStream.Builder out = DoubleStream.builder();
        observers.forEach(observer -> observer.write(out));
        return out.build().toArray();
    }
}

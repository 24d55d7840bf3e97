package org.ballast.benchmarks;

import java.util.List;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.LiabilityModel;
import org.ballast.engine.liability.Outcomes;
import org.ballast.engine.liability.Projection;
import org.ballast.engine.liability.StrategyBatch;
import org.ballast.engine.liability.fund.AssetFund;
import org.ballast.engine.measure.Moments;
import org.ballast.engine.numeric.Workspace;
import org.ballast.engine.strategy.Strategy;
import org.ballast.engine.work.Span;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** What a mix costs on prepared scenarios, and what preparing them costs. */
public class KernelBenchmark extends OneThread {
    @Param
    public Workload workload = Workload.OFFICE_INJECT;

    private final List<Strategy> mixes = Workload.mixes();
    private final List<ScenarioBlock> blocks = Workload.scenarios();
    private final Workspace rows = new Workspace(Span.BLOCK);
    private final StrategyBatch together = new StrategyBatch(mixes, 4);
    private final StrategyBatch singly = new StrategyBatch(List.of(), 4);
    private LiabilityModel model = AssetFund.of(1);
    private List<Projection> prepared = List.of();

    @Setup
    public void setUp() {
        model = workload.model();
        prepared = prepare();
    }

    /** Every mix of a grid, as a study projects them. */
    @Benchmark
    @OperationsPerInvocation(Workload.SCENARIOS * Workload.YEARS * Workload.MIXES)
    public double grid() {
        return project(together);
    }

    /** A mix at a time, as for a short list, a climbing search or a dynamic rule. */
    @Benchmark
    @OperationsPerInvocation(Workload.SCENARIOS * Workload.YEARS * Workload.MIXES)
    public double single() {
        return project(singly);
    }

    /** Like the C baseline, this sums the payouts' moments and the ruins. */
    private double project(StrategyBatch batch) {
        Moments payouts = new Moments(false);
        Moments ruins = new Moments(false);
        for (Projection each : prepared) {
            Projection block = batch.on(each);
            for (Strategy mix : mixes) {
                rows.reset();
                Outcomes outcomes = block.project(mix, rows, null);
                payouts.add(outcomes.payout());
                ruins.add(outcomes.ruined());
            }
        }
        return payouts.mean().value() + ruins.mean().value();
    }

    @Benchmark
    @OperationsPerInvocation(Workload.SCENARIOS * Workload.YEARS)
    public List<Projection> prepare() {
        return blocks.stream().map(model::prepare).toList();
    }
}

package org.ballast.benchmarks;

import java.util.List;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.LiabilityModel;
import org.ballast.engine.liability.Outcomes;
import org.ballast.engine.liability.Projection;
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
    private LiabilityModel model = AssetFund.of(1);
    private List<Projection> prepared = List.of();

    @Setup
    public void setUp() {
        model = workload.model();
        prepared = prepare();
    }

    /** Projects every mix and, like the C baseline, sums the payouts' moments and the ruins. */
    @Benchmark
    @OperationsPerInvocation(Workload.SCENARIOS * Workload.YEARS * Workload.MIXES)
    public double project() {
        Moments payouts = new Moments(false);
        Moments ruins = new Moments(false);
        for (Projection block : prepared) {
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

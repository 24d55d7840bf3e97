package org.ballast.benchmarks;

import java.util.List;
import org.ballast.engine.economy.ScenarioBlock;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** What generating scenarios costs. */
public class EconomyBenchmark extends OneThread {
    @Benchmark
    @OperationsPerInvocation(Workload.SCENARIOS * Workload.YEARS)
    public List<ScenarioBlock> wilkie() {
        return Workload.scenarios();
    }
}

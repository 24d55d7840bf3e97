package org.ballast.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ballast.engine.curve.YieldCurve;
import org.ballast.engine.economy.CurveModel;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.economy.market.Correlation;
import org.ballast.engine.economy.market.CreditSpread;
import org.ballast.engine.economy.market.InflationProcess;
import org.ballast.engine.economy.market.MarketAsset;
import org.ballast.engine.economy.market.MarketEconomy;
import org.ballast.engine.economy.market.MarketParameters;
import org.ballast.engine.economy.market.RateFactor;
import org.ballast.engine.liability.Projection;
import org.ballast.engine.liability.balancesheet.BalanceSheet;
import org.ballast.engine.liability.balancesheet.Benefits;
import org.ballast.engine.liability.balancesheet.Increase;
import org.ballast.engine.liability.balancesheet.ValuationBasis;
import org.ballast.engine.work.Span;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** What it costs to generate scenarios, and to value liabilities on their curves. */
public class EconomyBenchmark extends OneThread {
    private static final int TERMS = 100;
    private static final MarketEconomy MARKET = MarketEconomy.of(new MarketParameters(
            YieldCurve.ofSpots(0.04),
            YieldCurve.ofSpots(0.01),
            List.of(new RateFactor("level", 0.03, 0.007), new RateFactor("slope", 0.4, 0.008)),
            new InflationProcess(0.15, 0.005, 0.01),
            0.004,
            List.of(
                    new MarketAsset.Cash("cash"),
                    MarketAsset.Bond.nominal("gilts", 12),
                    MarketAsset.Bond.indexLinked("linkers", 15),
                    new MarketAsset.Bond(
                            "credit",
                            7,
                            false,
                            Optional.of(new CreditSpread(0.012, 0.014, 0.3, 0.25, 0.003, Optional.empty()))),
                    new MarketAsset.Growth("equities", 0.035, 0.16, 0.03, Optional.empty())),
            List.of(new Correlation("level", "slope", -0.4), new Correlation("equities", "credit", -0.6))));

    private static final double[] PAYMENTS =
            DoubleStream.generate(() -> 1).limit(70).toArray();
    private static final BalanceSheet SCHEME = BalanceSheet.of(
            100,
            Benefits.of(Map.of(
                    Increase.FIXED,
                    PAYMENTS,
                    Increase.INDEX_LINKED,
                    PAYMENTS,
                    new Increase(0, 0.05),
                    PAYMENTS,
                    new Increase(0.01, 0.03),
                    PAYMENTS)),
            ValuationBasis.STANDARD,
            MARKET);

    private final ScenarioBlock block = MARKET.generate(Workload.SAMPLING, 0, Span.BLOCK);
    private final double[] row = new double[Span.BLOCK];

    @Benchmark
    @OperationsPerInvocation(Workload.SCENARIOS * Workload.YEARS)
    public List<ScenarioBlock> wilkie() {
        return Workload.scenarios();
    }

    /** Two rate factors and five assets. */
    @Benchmark
    @OperationsPerInvocation(Workload.SCENARIOS * Workload.YEARS)
    public List<ScenarioBlock> market() {
        return Workload.scenarios(MARKET);
    }

    /** Seventy years of payments with four kinds of increase, valued at each date. An operation is one scenario and date. */
    @Benchmark
    @OperationsPerInvocation(Span.BLOCK * (Workload.YEARS + 1))
    public Projection valuation() {
        return SCHEME.prepare(block);
    }

    /** One ln P(t, T) on the real curve, which has the most factors. */
    @Benchmark
    @OperationsPerInvocation(Span.BLOCK * Workload.YEARS * TERMS)
    public double logDiscount() {
        double total = 0;
        for (int time = 1; time <= Workload.YEARS; time++) {
            for (int term = 1; term <= TERMS; term++) {
                block.logDiscount(row, CurveModel.REAL, time, term);
                total += row[0];
            }
        }
        return total;
    }
}

package org.ballast.engine.measure;

import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.ballast.engine.liability.Projection;
import org.ballast.engine.liability.Terms;
import org.ballast.engine.numeric.Distribution;
import org.ballast.engine.numeric.Histogram;
import org.ballast.engine.numeric.Workspace;
import org.ballast.engine.strategy.Strategy;

/** A strategy's nominal and real payouts, finely binned. */
public final class PayoutHistograms implements Observer {
    private final Strategy strategy;
    private final double years;
    private final Histogram nominal = new Histogram(TailCriterion.BITS);
    private final Histogram real = new Histogram(TailCriterion.BITS);

    PayoutHistograms(Strategy strategy, Scoring scoring) {
        this.strategy = strategy;
        years = scoring.sampling().years();
    }

    @Override
    public void observe(Projection projection, Workspace rows) {
        BlockOutcomes samples = BlockOutcomes.of(projection, strategy, rows, years, false);
        nominal.add(samples.payouts(Terms.NOMINAL).payout());
        real.add(samples.payouts(Terms.REAL).payout());
    }

    @Override
    public void write(DoubleConsumer out) {
        nominal.write(out);
        real.write(out);
    }

    @Override
    public void absorb(DoubleSupplier in) {
        nominal.absorb(in);
        real.absorb(in);
    }

    public Distribution distribution(Terms terms) {
        return (terms == Terms.NOMINAL ? nominal : real).distribution();
    }
}

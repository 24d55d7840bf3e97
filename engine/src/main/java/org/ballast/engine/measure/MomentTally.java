package org.ballast.engine.measure;

import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;

/** A tally that needs only the moments of one score for each scenario. */
final class MomentTally implements Criterion.Tally {
    private final Moments moments;
    private final Function<Sample, double[]> score;
    private final Function<Moments, Verdict> judge;

    MomentTally(boolean paired, Function<Sample, double[]> score, Function<Moments, Verdict> judge) {
        moments = new Moments(paired);
        this.score = score;
        this.judge = judge;
    }

    @Override
    public void add(Sample sample) {
        moments.add(score.apply(sample));
    }

    @Override
    public Verdict verdict() {
        return judge.apply(moments);
    }

    @Override
    public void write(DoubleConsumer out) {
        moments.write(out);
    }

    @Override
    public void absorb(DoubleSupplier in) {
        moments.absorb(in);
    }
}

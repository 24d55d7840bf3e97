package org.ballast.engine.measure;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.ballast.engine.Quantity;
import org.jspecify.annotations.Nullable;

/** The highest or the lowest value of a {@link PortfolioFigure}. */
final class FigureCriterion extends Criterion {
    final PortfolioFigure figure;

    FigureCriterion(PortfolioFigure figure, double direction) {
        super(figure.estimator.isUtility() ? Shape.SMOOTH : figure.estimator.shape, direction);
        this.figure = figure;
    }

    @Override
    public Optional<Quantity> figure() {
        return Optional.of(figure.quantity());
    }

    @Override
    public boolean isMean() {
        return figure.estimator.isMean();
    }

    @Override
    boolean isProbability() {
        return figure.estimator.isProbability();
    }

    @Override
    Tally tally(boolean paired) {
        Tally estimate = figure.estimator.tally(paired);
        return new Tally() {
            @Override
            public void add(Sample sample) {
                estimate.add(figure.sample.apply(sample.source()));
            }

            @Override
            public void write(DoubleConsumer out) {
                estimate.write(out);
            }

            @Override
            public void absorb(DoubleSupplier in) {
                estimate.absorb(in);
            }

            @Override
            public Verdict verdict() {
                Verdict own = estimate.verdict();
                Estimate value = own.undefined() > 0 ? Estimate.NONE : figure.isMerit ? own.merit() : own.value();
                double slope = figure.isMerit ? own.slope() : figure.estimator.slopeOfValue(own);
                return Verdict.of(value, direction, own.errorBound(), own.anchor(), direction * slope);
            }
        };
    }

    @Override
    double[] influence(Sample sample, double anchor, double slope) {
        return figure.estimator.influence(figure.sample.apply(sample.source()), anchor, slope);
    }

    @Override
    @Nullable
    Response response(Sample sample, double anchor, double slope) {
        return figure.estimator.response(figure.sample.apply(sample.source()), anchor, slope);
    }
}

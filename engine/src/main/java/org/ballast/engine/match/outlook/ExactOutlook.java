package org.ballast.engine.match.outlook;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ballast.engine.liability.Reinvestment;
import org.ballast.engine.match.flow.Payment;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.study.Progress;
import org.ballast.engine.work.Evaluator;
import org.ballast.engine.work.Setup;

/**
 * Models A to F of Wise (1984), and any others made from the same parts. A payment accumulates to
 * {@code A = amount exp(u . X + v . Y)} for independent processes X and Y, so two payments have the covariance
 * {@code E[A] E[B] (exp(coupling in X + coupling in Y) - 1)}.
 */
public record ExactOutlook(Reinvestment reinvestment, RateProcess interest, Inflation inflation) implements Outlook {
    /** One payment's accumulation: its mean, and its loadings on X and on Y. */
    private record Term(double mean, double[] onInterest, double[] onOwn) {}

    @Override
    public List<Setup> setups(Pieces pieces) {
        return List.of();
    }

    @Override
    public Estimate estimate(Pieces pieces, Evaluator evaluator, Consumer<Progress> listener) {
        return new Estimate(moments(pieces), 0, false, List.of());
    }

    public Accumulations moments(Pieces pieces) {
        int count = pieces.count();
        List<List<Term>> terms = IntStream.range(0, count)
                .mapToObj(piece -> pieces.payments(piece).stream()
                        .map(payment -> term(payment, pieces))
                        .toList())
                .toList();
        double[] means = new double[count];
        double[][] covariance = new double[count][count];
        for (int i = 0; i < count; i++) {
            means[i] = terms.get(i).stream().mapToDouble(Term::mean).reduce(0, Double::sum);
            for (int j = 0; j <= i; j++) {
                covariance[i][j] = covariance(terms.get(i), terms.get(j));
                covariance[j][i] = covariance[i][j];
            }
        }

        double[] logPrices = new double[pieces.dates() + 1];
        double forces = 0;
        for (int date = 1; date <= pieces.dates(); date++) {
            double force = interest.centralForce(date);
            double ofPrices = inflation.ofInterest() * force
                    + inflation.ofOwn() * inflation.own().centralForce(date);
            logPrices[date] = logPrices[date - 1] + pieces.timeline().step(date) * ofPrices;
            forces += force;
        }
        return new Accumulations(means, covariance, logPrices, StrictMath.expm1(forces / pieces.dates()));
    }

    private Term term(Payment payment, Pieces pieces) {
        int last = pieces.dates();
        double[] u = new double[last];
        double[] v = new double[last];
        for (int year = 1; year <= last; year++) {
            double earned = switch (reinvestment) {
                case DEPOSIT -> year > payment.date() ? 1 : 0;
                case LOCKED_IN -> year == payment.date() ? last - year : 0;
            };
            double indexed = payment.exposure(year) * pieces.timeline().step(year);
            u[year - 1] = earned + inflation.ofInterest() * indexed;
            v[year - 1] = inflation.ofOwn() * indexed;
        }
        return new Term(
                payment.amount()
                        * StrictMath.exp(interest.logMean(u) + inflation.own().logMean(v)),
                interest.loadings(u),
                inflation.own().loadings(v));
    }

    private double covariance(List<Term> one, List<Term> other) {
        double total = 0;
        for (Term a : one) {
            for (Term b : other) {
                double coupling = interest.coupling(a.onInterest(), b.onInterest())
                        + inflation.own().coupling(a.onOwn(), b.onOwn());
                total += a.mean() * b.mean() * StrictMath.expm1(coupling);
            }
        }
        return total;
    }

    @Override
    public Optional<String> certainty(Pieces pieces) {
        if (interest.isCertain()) {
            return Optional.of("the rate of interest is certain");
        }
        if (!pieces.followPrices() || !inflation.own().isCertain()) {
            return Optional.empty();
        }
        return Optional.of(
                inflation.ofInterest() == 0 ? "the rate of inflation is certain" : "the real return is certain");
    }
}

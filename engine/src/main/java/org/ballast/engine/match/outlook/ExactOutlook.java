package org.ballast.engine.match.outlook;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ballast.engine.liability.Reinvestment;
import org.ballast.engine.match.flow.Payment;
import org.ballast.engine.match.flow.Timeline;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.study.Progress;
import org.ballast.engine.work.Evaluator;
import org.ballast.engine.work.Setup;

/**
 * Models A to F of Wise (1984), and any others made from the same parts. A payment accumulates to
 * {@code A = amount exp(u . X + v . Y)} for independent processes X and Y, so two payments have the covariance
 * {@code E[A] E[B] (exp(coupling in X + coupling in Y) - 1)}.
 *
 * @param byStep whether a rate holds from the start of a step to its end, and so on both sides of a flow, as Wise's
 *     figures show that his do. Otherwise it holds from one flow to the next
 */
public record ExactOutlook(Reinvestment reinvestment, RateProcess interest, Inflation inflation, boolean byStep)
        implements Outlook {
    /** With rates that hold from one flow to the next. */
    public ExactOutlook(Reinvestment reinvestment, RateProcess interest, Inflation inflation) {
        this(reinvestment, interest, inflation, false);
    }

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
        Timeline timeline = pieces.timeline();
        int years = pieces.dates() * timeline.stepYears();
        double forces = 0;
        for (int year = 1; year <= years; year++) {
            double force = interest.centralForce(year);
            double ofPrices = inflation.ofInterest() * force
                    + inflation.ofOwn() * inflation.own().centralForce(year);
            for (int date = 1; date <= pieces.dates(); date++) {
                logPrices[date] += indexed(Payment.linked(date, 1), timeline.date(year), timeline) * ofPrices;
            }
            forces += force;
        }
        return new Accumulations(means, covariance, logPrices, StrictMath.expm1(forces / years));
    }

    /** The processes move by years, and all the years of a step count alike. */
    private Term term(Payment payment, Pieces pieces) {
        Timeline timeline = pieces.timeline();
        int last = pieces.dates();
        double[] u = new double[last * timeline.stepYears()];
        double[] v = new double[u.length];
        for (int year = 1; year <= u.length; year++) {
            int step = timeline.date(year);
            double ofOwnStep = switch (reinvestment) {
                case DEPOSIT -> byStep ? 1 - timeline.firstFlowAt() : 0;
                case LOCKED_IN -> last - step;
            };
            double earned = step == payment.date()
                    ? ofOwnStep
                    : step > payment.date() && reinvestment == Reinvestment.DEPOSIT ? 1 : 0;
            double indexed = indexed(payment, step, timeline);
            u[year - 1] = earned + inflation.ofInterest() * indexed;
            v[year - 1] = inflation.ofOwn() * indexed;
        }
        return new Term(
                payment.amount()
                        * StrictMath.exp(interest.logMean(u) + inflation.own().logMean(v)),
                interest.loadings(u),
                inflation.own().loadings(v));
    }

    /** How much a payment gets of a step's inflation. */
    private double indexed(Payment payment, int step, Timeline timeline) {
        double before = timeline.firstFlowAt();
        return byStep
                ? before * payment.exposure(step) + (1 - before) * payment.exposure(step + 1)
                : payment.exposure(step) * (step == 1 ? before : 1);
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

package org.ballast.engine.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.ballast.engine.UnusableStudyException;
import org.ballast.engine.liability.Projection;
import org.ballast.engine.liability.Terms;
import org.ballast.engine.numeric.Workspace;
import org.ballast.engine.strategy.Strategy;

/** The running totals behind a {@link Score}: every objective, from one projection. */
public final class ScoreTally implements Observer {
    private final Strategy strategy;
    private final List<Objective> objectives;
    private final double years;
    private final boolean exact;
    private final boolean needsDividends;
    private final Moments ruin;
    private final Moments nominal;
    private final Moments real;
    private final Moments annualised;
    /** For each objective, its criterion's tally and then its limits'. */
    private final List<List<Criterion.Tally>> tallies = new ArrayList<>();

    private final List<Summary> parts = new ArrayList<>();

    ScoreTally(Strategy strategy, Scoring scoring) {
        this.strategy = strategy;
        objectives = scoring.objectives();
        exact = scoring.exact();
        years = scoring.sampling().years();
        needsDividends = objectives.stream()
                .anyMatch(objective -> objective.discountFactor().isPresent());
        ruin = new Moments(scoring.paired());
        nominal = new Moments(scoring.paired());
        real = new Moments(scoring.paired());
        annualised = new Moments(scoring.paired());
        parts.addAll(List.of(ruin, nominal, real, annualised));
        for (Objective objective : objectives) {
            List<Criterion.Tally> own = new ArrayList<>();
            own.add(objective.criterion().tally(scoring.paired()));
            objective.limits().forEach(limit -> own.add(limit.chance().tally(scoring.paired())));
            tallies.add(own);
            parts.addAll(own);
        }
    }

    @Override
    public void observe(Projection projection, Workspace rows) {
        BlockOutcomes samples = new BlockOutcomes(projection, strategy, rows, years, needsDividends);
        Sample outcomes = samples.payouts(Terms.NOMINAL);
        ruin.add(outcomes.ruined());
        nominal.add(outcomes.payout());
        real.add(samples.payouts(Terms.REAL).payout());
        annualised.add(outcomes.annualised());
        for (int o = 0; o < objectives.size(); o++) {
            Sample sample = samples.of(objectives.get(o));
            List<Criterion.Tally> own = tallies.get(o);
            // By index, since an iterator would be allocated for every objective, mix and block.
            for (int i = 0; i < own.size(); i++) {
                own.get(i).add(sample);
            }
        }
    }

    @Override
    public void write(DoubleConsumer out) {
        parts.forEach(part -> part.write(out));
    }

    @Override
    public void absorb(DoubleSupplier in) {
        parts.forEach(part -> part.absorb(in));
    }

    public Score score() {
        if (!Double.isFinite(nominal.mean().value() + real.mean().value())) {
            throw new UnusableStudyException(
                    "the payouts grow past the range of numbers; check the economy's parameters and the amounts, or project fewer years");
        }
        List<Score.Judged> judged =
                IntStream.range(0, objectives.size()).mapToObj(this::judge).toList();
        Score score = new Score(
                (long) nominal.count(),
                probability(ruin.mean()),
                new Score.Payout(nominal.mean(), nominal.standardDeviation()),
                new Score.Payout(real.mean(), real.standardDeviation()),
                annualised.mean(),
                judged);
        return exact ? score.withoutErrors() : score;
    }

    private Score.Judged judge(int o) {
        List<Limit> limits = objectives.get(o).limits();
        Verdict verdict = tallies.get(o).get(0).verdict();
        List<Estimate> chances = tallies.get(o).stream()
                .skip(1)
                .map(tally -> probability(tally.verdict().value()))
                .toList();
        double overshoot = Standing.UNLIMITED;
        for (int l = 0; l < limits.size(); l++) {
            overshoot =
                    Math.max(overshoot, chances.get(l).value() - limits.get(l).most());
        }
        double merit = Double.isNaN(verdict.merit().value())
                ? Double.NEGATIVE_INFINITY
                : verdict.merit().value();
        return new Score.Judged(
                verdict, chances, new Standing(overshoot, verdict.undefined() / nominal.count(), merit));
    }

    /** A count over the number of scenarios, free of the rounding that would tell equal counts apart. */
    private Estimate probability(Estimate mean) {
        return new Estimate(Math.rint(mean.value() * nominal.count()) / nominal.count(), mean.standardError());
    }
}

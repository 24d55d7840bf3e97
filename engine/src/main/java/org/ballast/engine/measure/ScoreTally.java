package org.ballast.engine.measure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ballast.engine.UnusableStudyException;
import org.ballast.engine.liability.Projection;
import org.ballast.engine.liability.Terms;
import org.ballast.engine.numeric.Workspace;
import org.ballast.engine.strategy.Strategy;

/** The running totals behind a {@link Score}: every figure and objective, from one projection. */
public final class ScoreTally implements Observer {
    /** A tally, and the objective whose sample it is given. A figure finds its own sample from any. */
    private record Part(Criterion.Tally tally, Objective objective) {}

    private final Strategy strategy;
    private final Scoring scoring;
    private final boolean needsDividends;
    private final Moments ruin;
    private final Moments nominal;
    private final Moments real;
    private final Moments annualised;
    private final List<Part> parts = new ArrayList<>();

    /** A figure is tallied once, however many objectives and limits read it. */
    private final Map<String, Criterion.Tally> byFigure = new HashMap<>();

    /** For each objective, the tally of its criterion and then those of its limits. */
    private final List<List<Criterion.Tally>> byObjective = new ArrayList<>();

    ScoreTally(Strategy strategy, Scoring scoring) {
        this.strategy = strategy;
        this.scoring = scoring;
        needsDividends = scoring.needsDividends();
        ruin = new Moments(scoring.paired());
        nominal = new Moments(scoring.paired());
        real = new Moments(scoring.paired());
        annualised = new Moments(scoring.paired());
        for (Objective objective : scoring.objectives()) {
            List<Criterion.Tally> own = new ArrayList<>(List.of(tally(objective.criterion(), objective)));
            objective.limits().forEach(limit -> own.add(tally(limit.chance(), objective)));
            byObjective.add(own);
        }
        scoring.figures()
                .forEach(figure ->
                        tally(Criteria.highest(figure), scoring.objectives().get(0)));
    }

    private Criterion.Tally tally(Criterion criterion, Objective objective) {
        return criterion instanceof FigureCriterion of
                ? byFigure.computeIfAbsent(
                        of.figure.quantity().key(), path -> add(Criteria.highest(of.figure), objective))
                : add(criterion, objective);
    }

    private Criterion.Tally add(Criterion criterion, Objective objective) {
        Criterion.Tally tally = criterion.tally(scoring.paired());
        parts.add(new Part(tally, objective));
        return tally;
    }

    @Override
    public void observe(Projection projection, Workspace rows) {
        BlockOutcomes outcomes =
                BlockOutcomes.of(projection, strategy, rows, scoring.sampling().years(), needsDividends);
        Sample sample = outcomes.payouts(Terms.NOMINAL);
        ruin.add(sample.ruined());
        nominal.add(sample.payout());
        real.add(outcomes.payouts(Terms.REAL).payout());
        annualised.add(sample.annualised());
        // By index, since an iterator would be allocated for every mix and block.
        for (int i = 0; i < parts.size(); i++) {
            parts.get(i).tally().add(outcomes.of(parts.get(i).objective()));
        }
    }

    @Override
    public void write(DoubleConsumer out) {
        List.of(ruin, nominal, real, annualised).forEach(moments -> moments.write(out));
        parts.forEach(part -> part.tally().write(out));
    }

    @Override
    public void absorb(DoubleSupplier in) {
        List.of(ruin, nominal, real, annualised).forEach(moments -> moments.absorb(in));
        parts.forEach(part -> part.tally().absorb(in));
    }

    public Score score() {
        if (!Double.isFinite(nominal.mean().value() + real.mean().value())) {
            throw new UnusableStudyException(
                    "the payouts grow past the range of numbers; check the economy's parameters and the amounts, or project fewer years");
        }
        Map<Criterion.Tally, Verdict> found = new HashMap<>();
        Function<Criterion.Tally, Verdict> verdicts = tally -> found.computeIfAbsent(tally, Criterion.Tally::verdict);
        Map<String, Estimate> figures = new LinkedHashMap<>();
        for (PortfolioFigure figure : scoring.figures()) {
            String path = figure.quantity().key();
            figures.put(
                    path,
                    estimate(
                            verdicts.apply(requireNonNull(byFigure.get(path))).value(),
                            figure.estimator.isProbability()));
        }
        return new Score(
                (long) nominal.count(),
                estimate(ruin.mean(), true),
                payout(nominal),
                payout(real),
                estimate(annualised.mean(), false),
                IntStream.range(0, byObjective.size())
                        .mapToObj(o -> judge(o, verdicts))
                        .toList(),
                figures.isEmpty() ? Map.of() : Collections.unmodifiableMap(figures));
    }

    private Score.Payout payout(Moments moments) {
        return new Score.Payout(estimate(moments.mean(), false), estimate(moments.standardDeviation(), false));
    }

    private Score.Judged judge(int o, Function<Criterion.Tally, Verdict> verdicts) {
        Objective objective = scoring.objectives().get(o);
        Verdict verdict =
                verdict(objective.criterion(), verdicts.apply(byObjective.get(o).get(0)));
        List<Verdict> limits = new ArrayList<>();
        List<Estimate> values = new ArrayList<>();
        List<Double> overshoots = new ArrayList<>();
        double overshoot = Standing.UNLIMITED;
        for (Limit limit : objective.limits()) {
            Verdict limited =
                    verdict(limit.chance(), verdicts.apply(byObjective.get(o).get(1 + limits.size())));
            Estimate value = estimate(limited.value(), limit.chance().isProbability());
            limits.add(limited);
            values.add(value);
            overshoots.add(limit.overshoot(value.value()));
            overshoot = Math.max(overshoot, limit.overshoot(value.value()));
        }
        double merit = Double.isNaN(verdict.merit().value())
                ? Double.NEGATIVE_INFINITY
                : verdict.merit().value();
        Standing standing =
                new Standing(overshoot, verdict.undefined() / nominal.count(), merit, List.copyOf(overshoots));
        return new Score.Judged(
                scoring.exact() ? verdict.exact() : verdict, List.copyOf(values), standing, List.copyOf(limits));
    }

    private Verdict verdict(Criterion criterion, Verdict own) {
        if (!(criterion instanceof FigureCriterion)) {
            return own;
        }
        // The tally that it shares seeks the highest.
        double sign = criterion.direction;
        return Verdict.of(
                estimate(own.value(), criterion.isProbability()),
                sign,
                own.errorBound(),
                own.anchor(),
                sign * own.slope());
    }

    /** A share of the scenarios is freed of the rounding that would tell equal counts apart. */
    private Estimate estimate(Estimate raw, boolean isShare) {
        double value = isShare ? Math.rint(raw.value() * nominal.count()) / nominal.count() : raw.value();
        return new Estimate(value, scoring.exact() ? 0 : raw.standardError());
    }
}

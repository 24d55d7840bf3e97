package org.ballast.engine.measure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ballast.engine.Quantity;
import org.ballast.engine.Require;
import org.ballast.engine.Words;
import org.ballast.engine.liability.LiabilityModel;
import org.ballast.engine.liability.ModelFigure;
import org.ballast.engine.liability.Terms;

/** A number that every portfolio has in the result, and so one that a study can aim at or limit. */
public final class PortfolioFigure {
    private final Quantity quantity;

    /** The criterion whose value is this figure, or whose merit is if it is a certainty equivalent. */
    final Criterion estimator;

    final boolean isMerit;

    /** The part of a block's outcomes that the estimator is given. */
    final Function<BlockOutcomes, Sample> sample;

    private PortfolioFigure(
            Quantity quantity, Criterion estimator, boolean isMerit, Function<BlockOutcomes, Sample> sample) {
        this.quantity = quantity;
        this.estimator = estimator;
        this.isMerit = isMerit;
        this.sample = sample;
    }

    private static PortfolioFigure of(Quantity quantity, Criterion estimator, Terms terms) {
        return new PortfolioFigure(quantity, estimator, false, outcomes -> outcomes.payouts(terms));
    }

    /** Its key is its path in the result. */
    public Quantity quantity() {
        return quantity;
    }

    /** Every figure by its path: those that all models have, the model's own, the weights, and some objectives' values. */
    public static Map<String, PortfolioFigure> all(
            LiabilityModel model, List<String> assets, List<Objective> objectives) {
        List<PortfolioFigure> all = new ArrayList<>();
        all.add(of(Quantity.probability("ruin", "Ruin"), Criteria.ruin(), Terms.NOMINAL));
        for (Terms terms : Terms.values()) {
            String key = Words.key(terms);
            all.add(of(Quantity.amount(key + ".mean", "Mean " + key + " payout"), Criteria.mean(), terms));
            all.add(of(
                    Quantity.amount(key + ".sd", "S.d. of the " + key + " payout"),
                    VarianceCriterion.root(Sample::payout),
                    terms));
        }
        all.add(of(
                Quantity.rate("annualised_return", "Annualised return"), Criteria.annualisedReturn(), Terms.NOMINAL));
        all.addAll(declaredBy(model));
        for (int a = 0; a < assets.size(); a++) {
            int asset = a;
            Criterion weight = new ExactCriterion(
                    Criterion.Shape.SMOOTH,
                    outcomes -> outcomes.openingMix(model).weight(asset));
            all.add(of(Quantity.rate("mix." + assets.get(a), "Weight in " + assets.get(a)), weight, Terms.NOMINAL));
        }
        objectives.forEach(objective -> all.addAll(valuesOf(objective)));
        Map<String, PortfolioFigure> byPath = new LinkedHashMap<>();
        all.forEach(figure -> Require.that(
                byPath.put(figure.quantity.key(), figure) == null,
                "two figures are called " + figure.quantity.key() + "; rename one"));
        return byPath;
    }

    private static List<PortfolioFigure> valuesOf(Objective objective) {
        Criterion criterion = objective.criterion();
        String name = objective.name();
        Quantity.Unit unit = criterion
                .figure()
                .map(Quantity::unit)
                .orElse(criterion.isProbability() ? Quantity.Unit.PROBABILITY : Quantity.Unit.NUMBER);
        Function<BlockOutcomes, Sample> sample = outcomes -> outcomes.of(objective);
        PortfolioFigure value = new PortfolioFigure(
                new Quantity("objectives." + name, "Value of " + name, unit), criterion, false, sample);
        Quantity equivalent = Quantity.amount("certainty_equivalents." + name, "Certainty equivalent under " + name);
        return criterion.isUtility()
                ? List.of(value, new PortfolioFigure(equivalent, criterion, true, sample))
                : List.of(value);
    }

    /** A model's own figures, in its order. */
    public static List<PortfolioFigure> declaredBy(LiabilityModel model) {
        return model.figures().stream()
                .map(figure -> of(figure.quantity(), estimator(figure), Terms.NOMINAL))
                .toList();
    }

    private static Criterion estimator(ModelFigure figure) {
        if (figure instanceof ModelFigure.Mean mean) {
            Function<Sample, double[]> row = sample -> sample.own(mean.row());
            return mean.quantity().unit() == Quantity.Unit.PROBABILITY
                    ? MeanCriterion.probability(row, null)
                    : MeanCriterion.most(row);
        }
        if (figure instanceof ModelFigure.StandardDeviation spread) {
            return VarianceCriterion.root(sample -> sample.own(spread.row()));
        }
        if (figure instanceof ModelFigure.UpperQuantile quantile) {
            return TailCriterion.upper(quantile.share(), sample -> sample.own(quantile.row()));
        }
        ModelFigure.Exact exact = (ModelFigure.Exact) figure;
        return new ExactCriterion(
                Criterion.Shape.KINKED, outcomes -> exact.value().applyAsDouble(outcomes.strategy()));
    }
}

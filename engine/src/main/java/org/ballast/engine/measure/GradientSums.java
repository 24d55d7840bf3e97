package org.ballast.engine.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.ballast.engine.liability.Projection;
import org.ballast.engine.numeric.Workspace;
import org.ballast.engine.strategy.Strategy;
import org.ballast.engine.strategy.StrategyParameters;

/** The gradients of an objective's merit and of each figure that it limits, from one projection and a backward pass each. */
public final class GradientSums implements Observer {
    private final Strategy strategy;
    private final Objective objective;
    private final double years;

    /** The backward pass starts from the horizon, and so cannot follow a utility of each year's dividend. */
    private final boolean readsDividends;

    private final List<CriterionGradient> gradients = new ArrayList<>();

    GradientSums(EvaluationRequest.GradientRequest request, Scoring scoring) {
        EvaluationRequest.InfluenceRequest at = request.influence();
        strategy = at.strategy();
        objective = scoring.objectives().get(at.objective());
        years = scoring.sampling().years();
        readsDividends =
                objective.discountFactor().isPresent() || (scoring.needsDividends() && objective.usesFigures());
        List<Criterion> criteria = objective.criteria().toList();
        for (int i = 0; i < criteria.size(); i++) {
            gradients.add(new CriterionGradient(
                    criteria.get(i),
                    at.tangents()[2 * i],
                    at.tangents()[2 * i + 1],
                    request.bandwidths()[i],
                    StrategyParameters.count(strategy),
                    at.groups(),
                    scoring.paired()));
        }
    }

    @Override
    public void observe(Projection projection, Workspace rows) {
        if (!readsDividends) {
            BlockOutcomes.differentiable(projection, strategy, rows, years).ifPresent(outcomes -> {
                for (CriterionGradient gradient : gradients) {
                    gradient.add(outcomes.of(objective), projection.scenarios().first(), rows);
                }
            });
        }
    }

    @Override
    public void write(DoubleConsumer out) {
        gradients.forEach(gradient -> gradient.write(out));
    }

    @Override
    public void absorb(DoubleSupplier in) {
        gradients.forEach(gradient -> gradient.absorb(in));
    }

    /** That of the merit, and then one for each limit. */
    public List<CriterionGradient> gradients() {
        return gradients;
    }
}

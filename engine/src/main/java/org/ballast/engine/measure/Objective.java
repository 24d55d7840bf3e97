package org.ballast.engine.measure;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.ballast.engine.Require;
import org.ballast.engine.liability.Terms;

/**
 * One meaning of "best".
 *
 * @param discountFactor b of Ong (1995), equation 5.3, if utility is taken of each year's dividend and not of the payout
 */
public record Objective(
        String name, Criterion criterion, Terms terms, List<Limit> limits, OptionalDouble discountFactor) {
    public static final String MAX_RUIN = "max_ruin";

    public Objective {
        limits = List.copyOf(limits);
        if (discountFactor.isPresent()) {
            Require.between("discount_factor", discountFactor.getAsDouble(), 0.01, 1);
            Require.that(criterion.isUtility(), "discount_factor applies only to a utility; remove it");
        }
    }

    public static Objective of(String name, Criterion criterion, Terms terms) {
        return new Objective(name, criterion, terms, List.of(), OptionalDouble.empty());
    }

    /** Its own criterion, and then those of its limits. */
    public Stream<Criterion> criteria() {
        return Stream.concat(Stream.of(criterion), limits.stream().map(Limit::chance));
    }

    /** Whether it aims at a figure, or limits anything other than as {@code max_ruin} does. */
    public boolean usesFigures() {
        return criterion.figure().isPresent()
                || limits.stream().anyMatch(limit -> limit.chance().figure().isPresent() || !limit.capsProbability());
    }

    public Objective withMaxRuin(double most) {
        return with(new Limit(MAX_RUIN, Criteria.ruin(), most));
    }

    public Objective with(Limit limit) {
        return new Objective(
                name,
                criterion,
                terms,
                Stream.concat(limits.stream(), Stream.of(limit)).toList(),
                discountFactor);
    }

    public Objective timeAdditive(double factor) {
        return new Objective(name, criterion, terms, limits, OptionalDouble.of(factor));
    }
}

package org.ballast.engine.liability.office;

import java.util.OptionalDouble;
import org.ballast.engine.Require;
import org.ballast.engine.mortality.Mortality;

/**
 * Like policies.
 *
 * @param age at entry
 * @param term in years from entry, or {@link #FOR_LIFE}
 * @param duration whole years since entry; at 0 the first premium is yet to be paid
 * @param benefit the sum assured, or the yearly annuity as it stands today, for each policy
 * @param premium for each policy; if empty it is priced to the product's profit criterion
 * @param count the number in force, or for new business the number written each year
 */
public record ModelPoint(
        Product product,
        Mortality mortality,
        int age,
        int term,
        int duration,
        double benefit,
        OptionalDouble premium,
        double count) {
    public static final int FOR_LIFE = 0;

    public ModelPoint {
        Require.between("age", age, 0, Mortality.OLDEST - 1);
        Require.between("term", term, product.type().needsTerm() ? 1 : FOR_LIFE, Mortality.OLDEST);
        Require.that(product.type() != ProductType.WHOLE_LIFE || term == FOR_LIFE, "a whole_life policy has no term");
        Require.between("duration", duration, 0, term == FOR_LIFE ? Mortality.OLDEST : term);
        Require.between("the benefit", benefit, 0, 1e15);
        Require.between("premium", premium.orElse(0), 0, 1e15);
        Require.between("count", count, 0, 1e12);
    }
}

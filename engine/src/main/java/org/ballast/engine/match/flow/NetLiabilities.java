package org.ballast.engine.match.flow;

import java.util.List;
import java.util.stream.Stream;
import org.ballast.engine.Require;
import org.ballast.engine.Words;

/** Benefits less contributions: Wise (1984), 6.20. */
public record NetLiabilities(List<Payment> benefits, List<Payment> contributions) {
    /** Exact moments take time in proportion to the square of their number. */
    public static final int MAX_PARTLY_INDEXED = 5000;

    public NetLiabilities {
        Require.that(
                benefits.stream().anyMatch(payment -> payment.amount() != 0),
                "there is nothing to match; give some payments under fixed, index_linked or pensions, or name a file");
        long partly = countPartlyIndexed(benefits);
        Require.that(
                partly <= MAX_PARTLY_INDEXED,
                "there are " + Words.number((double) partly) + " partly indexed payments, and the limit is "
                        + Words.number(MAX_PARTLY_INDEXED) + "; group the members into fewer years of retirement");
        Require.that(countPartlyIndexed(contributions) == 0, "contributions must be fixed or fully linked");
        benefits = List.copyOf(benefits);
        contributions = List.copyOf(contributions);
    }

    private static long countPartlyIndexed(List<Payment> payments) {
        return payments.stream()
                .filter(payment -> payment.linkage() == Payment.Linkage.PARTIAL && payment.amount() != 0)
                .count();
    }

    /** Outgo is positive. */
    public List<Payment> payments() {
        return Stream.concat(benefits.stream(), contributions.stream().map(payment -> payment.times(-1)))
                .toList();
    }

    /** With every benefit raised at a uniform rate from the valuation date: Wise (1984), 6.57. */
    public NetLiabilities withBonus(double rate, Timeline timeline) {
        return new NetLiabilities(
                benefits.stream()
                        .map(payment -> payment.times(timeline.growth(rate, payment.date())))
                        .toList(),
                contributions);
    }
}

package org.ballast.engine.match.flow;

import java.util.List;
import org.ballast.engine.Require;

/** One of Wise's base assets: a row of his matrix E, and the market price of one unit. */
public record Instrument(String name, List<Payment> payments, double price) {
    public Instrument {
        Require.positive("the price of " + name, price);
        Require.that(payments.stream().anyMatch(payment -> payment.amount() > 0), name + " pays nothing; remove it");
        Require.that(
                payments.stream().noneMatch(payment -> payment.linkage() == Payment.Linkage.PARTIAL),
                name + " must be fixed or fully linked to prices");
        payments = List.copyOf(payments);
    }

    public boolean isFixed() {
        return payments.stream().allMatch(payment -> payment.linkage() == Payment.Linkage.NONE);
    }
}

package org.ballast.engine.match.flow;

/**
 * Pay that keeps a fixed margin over prices, as in Wise (1984), 6.2. It turns amounts at today's level of pay into
 * payments.
 */
public record Earnings(double overPrices, Timeline timeline) {
    /** Follows pay until it is paid. */
    public Payment contribution(int date, double amount) {
        return Payment.linked(date, amount * timeline.growth(overPrices, date));
    }

    /** Follows pay until retirement, which is date 0 for a pension in payment, and then gets its increases. */
    public Payment pension(int retirement, int date, double amount, Increases increases) {
        double afterwards = timeline.growth(increases.rate(), date) / timeline.growth(increases.rate(), retirement);
        return new Payment(
                date,
                retirement,
                increases.shareOfPrices(),
                amount * timeline.growth(overPrices, retirement) * afterwards);
    }
}

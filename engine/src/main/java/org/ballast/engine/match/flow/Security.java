package org.ballast.engine.match.flow;

import java.util.List;
import java.util.stream.IntStream;

/** What one unit of an asset pays, up to and including the date of its term. */
public sealed interface Security {
    List<Payment> payments(Timeline timeline);

    /** The price that gives a redemption yield, which is a real yield if the payments follow prices. */
    default double priceAt(double redemptionYield, Timeline timeline) {
        double price = 0;
        for (Payment payment : payments(timeline)) {
            price += payment.amount() / timeline.growth(redemptionYield, payment.date());
        }
        return price;
    }

    /** Pays a whole coupon on every date, the first included: Wise (1984), 5.28 and 6.5. */
    record Bond(int term, double coupon, double redemption, boolean indexLinked) implements Security {
        @Override
        public List<Payment> payments(Timeline timeline) {
            return IntStream.rangeClosed(1, term)
                    .mapToObj(date ->
                            new Payment(date, indexLinked ? date : 0, 0, date == term ? coupon + redemption : coupon))
                    .toList();
        }
    }

    /**
     * Shares worth 1 today, sold on an unchanged dividend yield: Wise (1984), 6.4. Dividends are paid continuously, so
     * the year of the sale brings only the part before it.
     *
     * @param growthOverPrices how much faster than prices the dividends grow; negative if slower
     */
    record Equity(int term, double dividendYield, double growthOverPrices) implements Security {
        @Override
        public List<Payment> payments(Timeline timeline) {
            double onSale = 1 + dividendYield * timeline.firstFlowAt();
            return IntStream.rangeClosed(1, term)
                    .mapToObj(date -> Payment.linked(
                            date, (date == term ? onSale : dividendYield) * timeline.growth(growthOverPrices, date)))
                    .toList();
        }
    }
}

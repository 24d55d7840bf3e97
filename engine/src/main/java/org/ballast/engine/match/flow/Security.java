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

    /** Pays a whole step's coupons on every date, the first included: Wise (1984), 5.28, 6.5 and 6.12. */
    record Bond(int term, double coupon, double redemption, boolean indexLinked) implements Security {
        @Override
        public List<Payment> payments(Timeline timeline) {
            int last = timeline.date(term);
            double coupons = coupon * timeline.stepYears();
            return IntStream.rangeClosed(1, last)
                    .mapToObj(date ->
                            new Payment(date, indexLinked ? date : 0, 0, date == last ? coupons + redemption : coupons))
                    .toList();
        }
    }

    /**
     * Shares worth 1 today, sold on an unchanged dividend yield: Wise (1984), 6.4.
     *
     * @param growthOverPrices how much faster than prices the dividends grow; negative if slower
     * @param inArrears whether each date brings the dividends since the last, with their own yield. Otherwise it brings
     *     those of its whole step, or of the part before the sale
     */
    record Equity(int term, double dividendYield, double growthOverPrices, boolean inArrears) implements Security {
        public Equity(int term, double dividendYield, double growthOverPrices) {
            this(term, dividendYield, growthOverPrices, false);
        }

        @Override
        public List<Payment> payments(Timeline timeline) {
            int last = timeline.date(term);
            return IntStream.rangeClosed(1, last)
                    .mapToObj(date -> Payment.linked(
                            date,
                            ((date == last ? 1 : 0) + dividends(timeline, date, last))
                                    * timeline.growth(growthOverPrices, date)))
                    .toList();
        }

        private double dividends(Timeline timeline, int date, int last) {
            return inArrears
                    ? StrictMath.pow(1 + dividendYield, timeline.step(date)) - 1
                    : dividendYield * timeline.stepYears() * (date == last ? timeline.firstFlowAt() : 1);
        }
    }
}

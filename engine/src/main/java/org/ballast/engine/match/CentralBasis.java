package org.ballast.engine.match;

import java.util.Arrays;
import java.util.List;
import org.ballast.engine.match.flow.Payment;
import org.ballast.engine.match.flow.Timeline;

/**
 * The conventional basis that a stochastic model stands for: Wise (1984), 6.3.
 *
 * @param logPrices ln Q, by date from 0
 */
record CentralBasis(Timeline timeline, double[] logPrices, double interest) {
    int dates() {
        return logPrices.length - 1;
    }

    /** The average rate up to the last date. */
    double inflation() {
        return StrictMath.expm1(logPrices[dates()] / timeline.time(dates()));
    }

    /** The money paid, by date from 0. */
    double[] project(List<Payment> payments) {
        double[] flows = new double[logPrices.length];
        payments.forEach(payment -> flows[payment.date()] += payment.paid(logPrices));
        return flows;
    }

    double[] inTodaysMoney(double[] flows) {
        double[] real = new double[flows.length];
        Arrays.setAll(real, date -> flows[date] * StrictMath.exp(-logPrices[date]));
        return real;
    }

    double presentValue(double[] flows, double rate) {
        double value = 0;
        for (int date = 1; date < flows.length; date++) {
            value += flows[date] / timeline.growth(rate, date);
        }
        return value;
    }

    /** The rate at which the flows have a given present value; NaN if there is none. */
    double rateFor(double[] flows, double value) {
        return RateSolver.solve(rate -> presentValue(flows, rate) - value, interest);
    }

    /** With another rate of interest, and inflation moved to leave the real return as it was: 6.33. */
    CentralBasis at(double rate) {
        double shift = StrictMath.log((1 + rate) / (1 + interest));
        double[] moved = new double[logPrices.length];
        Arrays.setAll(moved, date -> logPrices[date] + shift * timeline.time(date));
        return new CentralBasis(timeline, moved, rate);
    }
}

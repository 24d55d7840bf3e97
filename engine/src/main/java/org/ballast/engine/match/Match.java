package org.ballast.engine.match;

import java.util.Arrays;
import org.ballast.engine.match.flow.NetLiabilities;
import org.ballast.engine.match.outlook.Accumulations;

/** The matching portfolio for some liabilities, and its statistics: Wise (1984), 5.9 to 5.18. */
final class Match {
    final InstrumentSet instrumentSet;
    final NetLiabilities liabilities;
    final MatchSolver solver;
    final CentralBasis basis;
    /** The liabilities' outcome. */
    final double[] owed;
    /** The liabilities by date, on the central basis. */
    final double[] outgo;

    final double[] units;
    final UltimateSurplus surplus;
    /** M.V. */
    final double marketValue;
    /** The rate at which the liabilities are worth M.V.; NaN if there is none. */
    final double matchingRate;

    Match(InstrumentSet instrumentSet, NetLiabilities liabilities, MatchKind kind, Accumulations moments) {
        this.instrumentSet = instrumentSet;
        this.liabilities = liabilities;
        solver = new MatchSolver(instrumentSet, kind, moments);
        basis = new CentralBasis(instrumentSet.pieces.timeline(), moments.logPrices(), moments.interest());
        owed = solver.outcome(liabilities);
        outgo = basis.project(liabilities.payments());
        units = solver.match(owed);
        surplus = solver.surplus(units, owed);
        marketValue = instrumentSet.marketValue(units);
        matchingRate = basis.rateFor(outgo, marketValue);
    }

    /** An amount on the last date, discounted at the matching rate. */
    double discounted(double amount) {
        return amount / basis.timeline().growth(matchingRate, basis.dates());
    }

    /** S.D. of 5.17: {@code sqrt(E2 - E1^2) / (1 + i)^(m - 1/2)}. */
    double sd() {
        return discounted(surplus.sd());
    }

    /** The rate at which the liabilities, net of inflation, are worth M.V.: 5.30. */
    double matchingRealRate() {
        return basis.rateFor(basis.inTodaysMoney(outgo), marketValue);
    }

    /** The fund that makes a surplus this likely: 5.24, keeping the mean surplus that Wise drops as trivial. */
    double valueFor(double probability) {
        return marketValue + discounted(surplus.shortOf(probability));
    }

    /** What a portfolio pays by date, on the central basis. */
    double[] income(double[] portfolio) {
        return OutcomeSpace.total(
                portfolio,
                instrumentSet.instruments.stream()
                        .map(each -> basis.project(each.payments()))
                        .toList());
    }

    /** The match in the same proportions, bought with another sum. It is all NaN unless M.V. is positive. */
    double[] scaledTo(double fund) {
        double scale = marketValue > 0 ? fund / marketValue : Double.NaN;
        return Arrays.stream(units).map(each -> each * scale).toArray();
    }

    /** The rate of increase in the benefits at which their match costs the fund: 6.58. NaN if there is none. */
    double bonusRate(double fund) {
        return RateSolver.solve(
                rate -> instrumentSet.marketValue(
                                solver.match(solver.outcome(liabilities.withBonus(rate, basis.timeline()))))
                        - fund,
                0);
    }
}

package org.ballast.engine.liability.office;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.MeanTerm;

/** The reserves and cash flows of a block's first scenario, cohort by cohort, with nothing fitted or added up ahead. */
final class PlainValuation {
    /** Stat_Liab(t) and SMSM(t). */
    record Statutory(double reserve, double solvencyMargin) {
        double withMargin() {
            return reserve + solvencyMargin;
        }
    }

    /** Real_Liab(t), and the discounted mean term of what it values. */
    record Realistic(double reserve, double meanTerm) {}

    /** A cohort at some time: the years it has run, and what its fixed and linked amounts are multiplied by. */
    private record Held(Cohort cohort, int years, double fixed, double linked) {
        double due() {
            return fixed * cohort.fixedDue(years) + linked * cohort.linkedDue(years);
        }
    }

    private final LifeOffice office;
    private final ScenarioBlock path;

    PlainValuation(LifeOffice office, ScenarioBlock path) {
        this.office = office;
        this.path = path;
    }

    /** Ncf(t): premiums, less commission, expenses and the benefits due. */
    double netCashFlow(int t) {
        double flow = 0;
        for (Held held : cohorts(t, Tranche::start)) {
            flow += held.fixed() * held.cohort().premiums(held.years())
                    - held.linked() * held.cohort().linkedExpenses(held.years())
                    - held.due();
        }
        return flow;
    }

    Statutory statutory(int t, double averageYield) {
        StatutoryBasis basis = office.settings.statutory();
        double reserve = 0;
        double sumAtRisk = 0;
        for (ReservePart part : ReservePart.values()) {
            double interest = Math.min(basis.cap(part), basis.reliableYield() * averageYield);
            Map<Policy, double[]> units = new HashMap<>();
            for (Held held : cohorts(t, Tranche::valuedFrom)) {
                Cohort cohort = held.cohort();
                double unit = units.computeIfAbsent(cohort.policy(), policy -> policy.reserves(interest))[
                        cohort.duration() + held.years()];
                double value = (part == ReservePart.INDEX_LINKED ? held.linked() : held.fixed())
                        * cohort.reserved(part)
                        * unit;
                reserve += value;
                if (part == ReservePart.ASSURANCES) {
                    reserve += held.due();
                    sumAtRisk += held.fixed() * cohort.sumsAssured(held.years()) - value;
                }
            }
        }
        return new Statutory(reserve, basis.marginOnReserve() * reserve + basis.marginOnSumAtRisk() * sumAtRisk);
    }

    Realistic realistic(int t) {
        double nominalYield = path.yields(t, office.nominalYield)[0];
        double realYield = path.yields(t, office.realYield)[0];
        double reserve = 0;
        double timesTerm = 0;
        for (Held held : cohorts(t, Tranche::valuedFrom)) {
            Cohort cohort = held.cohort();
            double fixed = held.fixed();
            double linked = held.linked();
            for (int years = held.years(); years <= cohort.span(); years++) {
                double value = fixed * (cohort.fixedDue(years) - cohort.purePremiums(years))
                        + linked * (cohort.linkedDue(years) + cohort.linkedExpenses(years));
                reserve += value;
                timesTerm += (years - held.years()) * value;
                fixed /= 1 + nominalYield;
                linked /= 1 + realYield;
            }
        }
        return new Realistic(reserve, MeanTerm.of(timesTerm, reserve));
    }

    private List<Held> cohorts(int t, Function<Tranche, Integer> countedFrom) {
        List<Held> held = new ArrayList<>();
        for (Tranche tranche : office.tranches) {
            for (Cohort cohort : tranche.book().cohorts) {
                if (countedFrom.apply(tranche) <= t && t - tranche.start() <= cohort.span()) {
                    held.add(new Held(
                            cohort,
                            t - tranche.start(),
                            tranche.volume() * path.prices(tranche.start())[0],
                            tranche.volume() * path.prices(t)[0]));
                }
            }
        }
        return held;
    }
}

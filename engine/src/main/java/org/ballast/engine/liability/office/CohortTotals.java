package org.ballast.engine.liability.office;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Cohorts added up year by year, so that nothing later depends on how many there are. See {@link Cohort}. */
final class CohortTotals {
    final List<Cohort> cohorts;
    final double[] fixedDue;
    final double[] linkedDue;
    final double[] premiums;
    final double[] linkedExpenses;
    final double[] sumsAssured;
    /** The flows that the realistic reserve values. */
    final double[] fixedOutgo;

    final double[] linkedOutgo;

    private final int length;

    CohortTotals(List<Cohort> cohorts) {
        this.cohorts = List.copyOf(cohorts);
        length = 1 + cohorts.stream().mapToInt(Cohort::span).max().orElse(0);
        fixedDue = total(Cohort::fixedDue);
        linkedDue = total(Cohort::linkedDue);
        premiums = total(Cohort::premiums);
        linkedExpenses = total(Cohort::linkedExpenses);
        sumsAssured = total(Cohort::sumsAssured);
        fixedOutgo = total((cohort, years) -> cohort.fixedDue(years) - cohort.purePremiums(years));
        linkedOutgo = total((cohort, years) -> cohort.linkedDue(years) + cohort.linkedExpenses(years));
    }

    /** One part of the statutory reserve in each year, at a rate of interest. */
    double[] reserves(ReservePart part, double interest) {
        Map<Policy, double[]> byPolicy = new HashMap<>();
        double[] total = new double[length];
        for (Cohort cohort : cohorts) {
            double amount = cohort.reserved(part);
            if (amount != 0) {
                double[] unit = byPolicy.computeIfAbsent(cohort.policy(), policy -> policy.reserves(interest));
                for (int years = 0; years <= cohort.span(); years++) {
                    total[years] += amount * unit[cohort.duration() + years];
                }
            }
        }
        return total;
    }

    private interface Flow {
        double of(Cohort cohort, int years);
    }

    private double[] total(Flow flow) {
        double[] total = new double[length];
        for (Cohort cohort : cohorts) {
            for (int years = 0; years <= cohort.span(); years++) {
                total[years] += flow.of(cohort, years);
            }
        }
        return total;
    }
}

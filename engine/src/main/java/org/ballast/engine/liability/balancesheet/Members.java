package org.ballast.engine.liability.balancesheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ballast.engine.Require;
import org.ballast.engine.mortality.Mortality;

/** A scheme's members, added up by age and table, so that valuing them takes no longer for being many. */
public final class Members {
    final List<Cohort> cohorts = new ArrayList<>();
    final List<Increase> increases = new ArrayList<>();
    private final Map<Member.Life, Cohort> byLife = new HashMap<>();

    /** The lives of one age and table. Its maps are keyed by the place of a kind of increase. */
    static final class Cohort {
        final int place;
        final int age;

        /** Their rates of death in years 1, 2, 3... The last is 1. */
        final double[] rates;

        /** Their pensions, by the first year in which they are paid. */
        final Map<Integer, double[]> starting = new TreeMap<>();

        /** What spouses are paid after their deaths, by the place of the spouses' cohort. */
        final Map<Integer, Map<Integer, Double>> reversions = new TreeMap<>();

        Cohort(int place, Member.Life life) {
            this.place = place;
            age = life.age();
            rates = life.mortality().rates(age, Mortality.OLDEST);
            Require.that(
                    rates[0] < 1,
                    "nobody outlives age " + age
                            + " in the mortality table; correct the age, or use a table that goes further");
        }
    }

    /** Refuses, with the reason, a life that its table does not cover. */
    public void add(Member member) {
        Cohort cohort = cohort(member.life());
        Optional<Cohort> spouses = member.spouse().map(spouse -> cohort(spouse.life()));
        if (!increases.contains(member.increase())) {
            increases.add(member.increase());
        }
        int kind = increases.indexOf(member.increase());
        int firstYear = 1 + Math.max(0, member.retirementAge() - cohort.age);
        if (firstYear < cohort.rates.length) {
            cohort.starting.computeIfAbsent(kind, unused -> new double[cohort.rates.length])[firstYear] +=
                    member.pension();
        }
        member.spouse()
                .ifPresent(spouse -> cohort.reversions
                        .computeIfAbsent(kind, unused -> new TreeMap<>())
                        .merge(spouses.orElseThrow().place, spouse.share() * member.pension(), Double::sum));
    }

    /** Refuses such a life, without adding any pension. */
    public void requireCovered(Member.Life life) {
        cohort(life);
    }

    private Cohort cohort(Member.Life life) {
        return byLife.computeIfAbsent(life, unused -> {
            cohorts.add(new Cohort(cohorts.size(), life));
            return cohorts.get(cohorts.size() - 1);
        });
    }

    /** The last year in which anyone can be alive to be paid. */
    int years() {
        return cohorts.stream()
                .mapToInt(cohort -> cohort.rates.length - 1)
                .max()
                .orElse(0);
    }

    /** The expected pensions in today's money, by kind and by year from 0, if every rate of death below 1 is scaled. */
    double[][] expected(double scale) {
        double[][] byAge = new double[Mortality.OLDEST][];
        Arrays.fill(byAge, new double[] {scale});
        return Arrays.stream(new Survival(this, 1).expect(0, byAge))
                .map(byYear -> Arrays.stream(byYear).mapToDouble(row -> row[0]).toArray())
                .toArray(double[][]::new);
    }
}

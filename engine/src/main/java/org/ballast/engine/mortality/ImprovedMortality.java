package org.ballast.engine.mortality;

/**
 * A table, projected by a scale to the calendar year in which a life reaches each age.
 *
 * @param baseYear the year that the table is for
 * @param entryYear the year in which lives enter
 */
public record ImprovedMortality(Mortality table, ImprovementScale scale, int baseYear, int entryYear)
        implements Mortality {
    @Override
    public double rate(int entryAge, int duration) {
        double rate = table.rate(entryAge, duration);
        return rate == 1 ? 1 : Math.min(1, rate * scale.factor(entryAge + duration, baseYear, entryYear + duration));
    }

    @Override
    public Mortality enteredYearsAgo(int years) {
        return new ImprovedMortality(table, scale, baseYear, entryYear - years);
    }
}

package org.ballast.formats.history;

import java.time.LocalDate;

/** The length of an economy's step. Steps are numbered from the start of year 0. */
public enum Step {
    YEAR(12),
    QUARTER(3);

    final int months;

    Step(int months) {
        this.months = months;
    }

    public int perYear() {
        return 12 / months;
    }

    /** Such as 2009 or 2009 Q3. */
    public String label(int number) {
        return this == YEAR ? Integer.toString(number) : number / 4 + " Q" + (number % 4 + 1);
    }

    int holding(LocalDate date) {
        return (12 * date.getYear() + date.getMonthValue() - 1) / months;
    }

    LocalDate firstDay(int number) {
        return LocalDate.of(0, 1, 1).plusMonths((long) number * months);
    }
}

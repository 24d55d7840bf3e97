package org.ballast.formats.history;

import java.time.LocalDate;

/** A day, month, quarter or year. */
record Period(LocalDate start, Frequency frequency) {
    LocalDate lastDay() {
        return frequency == Frequency.DAILY
                ? start
                : start.plusMonths(frequency.months).minusDays(1);
    }
}

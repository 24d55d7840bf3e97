package org.ballast.formats.history;

import java.time.LocalDate;
import java.util.List;
import org.apache.commons.math3.util.ArithmeticUtils;

/** How much time a row of a history stands for, finest first. */
enum Frequency {
    /** Or weekly, or on no regular dates. */
    DAILY(0),
    MONTHLY(1),
    QUARTERLY(3),
    ANNUAL(12);

    final int months;

    Frequency(int months) {
        this.months = months;
    }

    /** The first day of the period that holds a date. */
    LocalDate start(LocalDate date) {
        return this == DAILY ? date : date.withDayOfMonth(1).minusMonths((date.getMonthValue() - 1) % months);
    }

    /** What dates spelt at this frequency stand for: publishers date a month, quarter or year by a day in it. */
    Frequency shownBy(List<LocalDate> dates) {
        boolean samePlaceInMonth = dates.stream().allMatch(date -> date.getDayOfMonth() <= 5)
                || dates.stream().allMatch(date -> date.getDayOfMonth() >= 22)
                || dates.stream().map(LocalDate::getDayOfMonth).distinct().count() == 1;
        if (months > 1 || !samePlaceInMonth) {
            return this;
        }
        int spacing = dates.stream()
                .mapToInt(date -> date.getMonthValue() - dates.get(0).getMonthValue())
                .reduce(12, ArithmeticUtils::gcd);
        return spacing == 12 ? ANNUAL : spacing % 3 == 0 ? QUARTERLY : MONTHLY;
    }
}

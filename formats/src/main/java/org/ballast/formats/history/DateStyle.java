package org.ballast.formats.history;

/** The choices of the setting {@code dates}, each of which decides a spelling that can be read in more than one way. */
public enum DateStyle {
    /** 01/02/2020 is in February. */
    DAY_FIRST,
    /** 01/02/2020 is in January. */
    MONTH_FIRST,
    /** 20/02/01 is in 2020. */
    YEAR_FIRST,
    /** 2020-2 and 2020.02 are February, and 2020.1 is October. */
    YEAR_MONTH,
    /** 2020-2, 2020.2 and 20202 are the second quarter. */
    YEAR_QUARTER,
    /** 2020.25 is April. */
    YEAR_FRACTION,
    /** 43862 is a spreadsheet's count of days. */
    SERIAL
}

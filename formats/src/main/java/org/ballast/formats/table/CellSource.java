package org.ballast.formats.table;

import java.time.LocalDate;
import java.util.function.Predicate;

/** One way to see a file as rows of cells: a sheet of a workbook, or a text cut at one separator. */
interface CellSource {
    /** Visits the rows that are not blank, while the visitor returns true. */
    void scan(Predicate<Line> visitor);

    /** How the file was read, in a few words. */
    String description();

    /** Whether a point is a decimal point for certain, as it is between commas. */
    default boolean isCommaSeparated() {
        return false;
    }

    /** The day from which a date held as a number counts. */
    default LocalDate dayZero() {
        return LocalDate.of(1899, 12, 30);
    }

    /** See {@link CellGrid#withPercentSigns}. */
    default CellSource withPercentSigns() {
        return this;
    }
}

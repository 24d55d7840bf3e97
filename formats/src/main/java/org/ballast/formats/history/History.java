package org.ballast.formats.history;

import java.util.List;

/**
 * Series that have a value at each of the same steps, oldest first.
 *
 * @param first the number of the first step
 * @param warnings what was assumed in reading them
 */
public record History(Step step, int first, List<Series> series, List<String> warnings) {
    /**
     * One series.
     *
     * @param levels before the transform, in the stated units
     * @param values after it
     * @param file where it came from
     * @param reading how that file was read, for a person to check
     */
    public record Series(
            String name, Transform transform, double[] levels, double[] values, String file, String reading) {}

    public int length() {
        return series.get(0).values().length;
    }

    /** The name of the step at a place counted from 0, such as 2009 Q3. */
    public String label(int time) {
        return step.label(first + time);
    }

    /** The end of that step, as a year and a fraction. */
    public double year(int time) {
        return (first + time + 1.0) / step.perYear();
    }
}

package org.ballast.formats.output.exhibit;

import java.util.OptionalDouble;

/**
 * Every mix as a dot. The mixes can be many, so a page holds them once and this says only how to see them.
 *
 * @param optimum the place of the portfolio to single out
 * @param limit the most risk allowed
 */
public record MixCloud(String title, String note, Figure risk, Figure reward, int optimum, OptionalDouble limit)
        implements Picture {
    /** An axis, and the JSON pointer to its figure in a portfolio. */
    public record Figure(String pointer, Chart.Axis axis) {}
}

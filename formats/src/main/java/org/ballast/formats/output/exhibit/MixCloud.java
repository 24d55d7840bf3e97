package org.ballast.formats.output.exhibit;

/**
 * Every mix as a dot. The mixes can be many, so a page holds them once and this says only how to plot them.
 *
 * @param risk the path of the figure on the x axis, and {@code reward} that on the y axis
 * @param optimum the index of the portfolio to single out
 * @param limit the most risk allowed; NaN if there is no limit
 */
public record MixCloud(
        String title, String note, Chart.Axis x, String risk, Chart.Axis y, String reward, int optimum, double limit)
        implements Picture {}

package org.ballast.formats.output;

import static org.dhatim.fastexcel.XmlEscapeHelper.escape;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A chart that a spreadsheet draws from its own cells, written as DrawingML (ECMA-376, part 1, section 21.2). The
 * workbook's library has no charts, and one that has would take longer to load than a short run.
 */
record SheetChart(String title, Layout layout, Axis x, Axis y, List<Series> series) {
    // Excel's own limits.
    private static final int MOST_SERIES = 255;
    private static final int LONGEST_TEXT = 255;

    enum Layout {
        /** Both axes are numerical. */
        SCATTER,
        /** Bars, with any lines and dots over them, by category. */
        COLUMNS,
        STACKED_COLUMNS,
        STACKED_ROWS
    }

    /** The format is a spreadsheet's, for the ticks. */
    record Axis(String label, String format) {}

    enum Stroke {
        LINE,
        /** An edge of a band, which the legend leaves out. */
        EDGE,
        DASHED,
        DOTS,
        SMALL_DOTS,
        DIAMOND,
        BARS
    }

    /** The colour is six hex digits, and {@code xs} and {@code ys} are ranges of cells. */
    record Series(String name, Stroke stroke, String colour, String xs, String ys) {}

    SheetChart {
        // Bars come first in the file, and a legend's entries are numbered in that order.
        series = series.stream()
                .limit(MOST_SERIES)
                .sorted(Comparator.comparing(each -> each.stroke() != Stroke.BARS))
                .toList();
    }

    String xml() {
        boolean rows = layout == Layout.STACKED_ROWS;
        return "<c:chartSpace xmlns:c=\"http://schemas.openxmlformats.org/drawingml/2006/chart\""
                + " xmlns:a=\"http://schemas.openxmlformats.org/drawingml/2006/main\">"
                + value("roundedCorners", 0)
                + element(
                        "chart",
                        title(title, 1200),
                        value("autoTitleDeleted", 0),
                        element("plotArea", plots(), axis(x, true, rows ? "l" : "b"), axis(y, false, rows ? "b" : "l")),
                        legend(),
                        value("plotVisOnly", 1),
                        value("dispBlanksAs", "gap"))
                + element("spPr", fill("FFFFFF"), line("D5DBE1", 0.75, "solid"))
                + "</c:chartSpace>";
    }

    private boolean isStacked() {
        return layout == Layout.STACKED_ROWS || layout == Layout.STACKED_COLUMNS;
    }

    private String plots() {
        String plain = value("varyColors", 0);
        String axes = value("axId", 1) + value("axId", 2);
        String lines = seriesXml(false);
        if (layout == Layout.SCATTER) {
            return element("scatterChart", value("scatterStyle", "lineMarker"), plain, lines, axes);
        }
        String bars = element(
                "barChart",
                value("barDir", layout == Layout.STACKED_ROWS ? "bar" : "col"),
                value("grouping", isStacked() ? "stacked" : "clustered"),
                plain,
                seriesXml(true),
                value("gapWidth", 25),
                value("overlap", isStacked() ? 100 : 0),
                axes);
        return lines.isEmpty()
                ? bars
                : bars + element("lineChart", value("grouping", "standard"), plain, lines, value("marker", 1), axes);
    }

    private String seriesXml(boolean bars) {
        return IntStream.range(0, series.size())
                .filter(i -> (series.get(i).stroke() == Stroke.BARS) == bars)
                .mapToObj(this::seriesXml)
                .collect(Collectors.joining());
    }

    private String seriesXml(int index) {
        Series each = series.get(index);
        boolean scatter = layout == Layout.SCATTER;
        return element(
                "ser",
                value("idx", index),
                value("order", index),
                element("tx", element("v", text(each.name()))),
                look(each),
                element(scatter ? "xVal" : "cat", element(isStacked() ? "strRef" : "numRef", element("f", each.xs()))),
                element(scatter ? "yVal" : "val", element("numRef", element("f", each.ys()))),
                each.stroke() == Stroke.BARS ? "" : value("smooth", 0));
    }

    private static String look(Series series) {
        String colour = series.colour();
        String noMarker = element("marker", value("symbol", "none"));
        return switch (series.stroke()) {
            case LINE -> element("spPr", line(colour, 2.25, "solid")) + noMarker;
            case EDGE -> element("spPr", line(colour, 0.75, "solid")) + noMarker;
            case DASHED -> element("spPr", line(colour, 1.25, "dash")) + noMarker;
            case DOTS -> dots(colour, "circle", 6);
            case SMALL_DOTS -> dots(colour, "circle", 3);
            case DIAMOND -> dots(colour, "diamond", 11);
            case BARS -> element("spPr", fill(colour), line("FFFFFF", 0.5, "solid")) + value("invertIfNegative", 0);
        };
    }

    private static String dots(String colour, String symbol, int size) {
        String noLine = "<a:ln><a:noFill/></a:ln>";
        // LibreOffice takes a marker's colour from the series, and Excel from the marker.
        return element("spPr", fill(colour), noLine)
                + element(
                        "marker", value("symbol", symbol), value("size", size), element("spPr", fill(colour), noLine));
    }

    private String axis(Axis axis, boolean isX, String side) {
        boolean categories = isX && layout != Layout.SCATTER;
        boolean rows = layout == Layout.STACKED_ROWS;
        return element(
                categories ? "catAx" : "valAx",
                value("axId", isX ? 1 : 2),
                element(
                        "scaling",
                        value("orientation", categories && rows ? "maxMin" : "minMax"),
                        isStacked() && !isX ? value("max", 1) : ""),
                value("delete", 0),
                value("axPos", side),
                categories ? "" : element("majorGridlines", element("spPr", line("E9EDF1", 0.75, "solid"))),
                axis.label().isEmpty() ? "" : title(axis.label(), 1000),
                "<c:numFmt formatCode=\"" + axis.format() + "\" sourceLinked=\"0\"/>",
                value("majorTickMark", "none"),
                value("minorTickMark", "none"),
                // Rows run downwards, which puts the low end of their axis at the top.
                value("tickLblPos", rows && !isX ? "high" : "low"),
                element("spPr", line("7D8894", 0.75, "solid")),
                value("crossAx", isX ? 2 : 1),
                value("crosses", rows && !isX ? "max" : "autoZero"),
                categories ? "" : value("crossBetween", layout == Layout.SCATTER ? "midCat" : "between"));
    }

    /** Each name is shown once. */
    private String legend() {
        Set<String> shown = new HashSet<>();
        StringBuilder hidden = new StringBuilder();
        for (int i = 0; i < series.size(); i++) {
            if (series.get(i).stroke() == Stroke.EDGE
                    || !shown.add(series.get(i).name())) {
                hidden.append(element("legendEntry", value("idx", i), value("delete", 1)));
            }
        }
        return series.size() == 1 && !isStacked()
                ? ""
                : element("legend", value("legendPos", "b"), hidden.toString(), value("overlay", 0));
    }

    private static String title(String words, int hundredthsOfPoint) {
        String run = "<a:r><a:rPr sz=\"" + hundredthsOfPoint + "\" b=\"1\"/><a:t>" + text(words) + "</a:t></a:r>";
        return element("title", element("tx", element("rich", "<a:bodyPr/><a:p>", run, "</a:p>")), value("overlay", 0));
    }

    static String text(String words) {
        return escape(words.substring(0, Math.min(words.length(), LONGEST_TEXT)));
    }

    private static String fill(String colour) {
        return "<a:solidFill><a:srgbClr val=\"" + colour + "\"/></a:solidFill>";
    }

    private static String line(String colour, double points, String dash) {
        return "<a:ln w=\"" + Math.round(12_700 * points) + "\">" + fill(colour) + "<a:prstDash val=\"" + dash
                + "\"/></a:ln>";
    }

    private static String element(String name, String... content) {
        return "<c:" + name + ">" + String.join("", content) + "</c:" + name + ">";
    }

    private static String value(String name, Object value) {
        return "<c:" + name + " val=\"" + value + "\"/>";
    }
}

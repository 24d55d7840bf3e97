package org.ballast.formats.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The charts on a workbook's sheets, which are added to its parts once the cells are written. */
final class SheetDrawings {
    /** More than one, since LibreOffice will not shrink a single column to fit a page. */
    static final int COLUMNS = 4;

    private static final String OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String DRAWING = "http://schemas.openxmlformats.org/drawingml/2006/";

    /** It fills the first {@link #COLUMNS}, from one row up to another. */
    private record Placed(int number, SheetChart chart, int fromRow, int toRow) {}

    private final Map<Integer, List<Placed>> bySheet = new TreeMap<>();
    private int charts;

    /** Sheets are counted from 1, and a sheet with charts may have no links or comments. */
    void add(int sheet, SheetChart chart, int fromRow, int toRow) {
        bySheet.computeIfAbsent(sheet, unused -> new ArrayList<>()).add(new Placed(++charts, chart, fromRow, toRow));
    }

    void addTo(Map<String, byte[]> parts) {
        StringBuilder types = new StringBuilder();
        bySheet.forEach((sheet, placed) -> {
            String drawing = "drawing" + sheet + ".xml";
            insert(
                    parts,
                    "xl/worksheets/sheet" + sheet + ".xml",
                    "</worksheet>",
                    pageBreaks(placed) + "<drawing xmlns:r=\"" + OFFICE + "\" r:id=\"drawing" + sheet + "\"/>");
            put(parts, "xl/worksheets/_rels/sheet" + sheet + ".xml.rels", relationships("drawing", List.of(sheet)));
            put(
                    parts,
                    "xl/drawings/" + drawing,
                    "<xdr:wsDr xmlns:xdr=\"" + DRAWING + "spreadsheetDrawing\" xmlns:a=\"" + DRAWING + "main\">"
                            + placed.stream().map(SheetDrawings::anchor).collect(Collectors.joining()) + "</xdr:wsDr>");
            put(
                    parts,
                    "xl/drawings/_rels/" + drawing + ".rels",
                    relationships("chart", placed.stream().map(Placed::number).toList()));
            types.append(type("/xl/drawings/" + drawing, "drawing"));
            for (Placed each : placed) {
                String name = "xl/charts/chart" + each.number() + ".xml";
                put(parts, name, each.chart().xml());
                types.append(type("/" + name, "drawingml.chart"));
            }
        });
        insert(parts, "[Content_Types].xml", "</Types>", types.toString());
    }

    /** Two charts to a printed page, so that none is cut. */
    private static String pageBreaks(List<Placed> placed) {
        int count = (placed.size() - 1) / 2;
        return count == 0
                ? ""
                : IntStream.rangeClosed(1, count)
                        .mapToObj(page ->
                                "<brk id=\"" + (placed.get(2 * page).fromRow() - 1) + "\" max=\"16383\" man=\"1\"/>")
                        .collect(Collectors.joining(
                                "",
                                "<rowBreaks count=\"" + count + "\" manualBreakCount=\"" + count + "\">",
                                "</rowBreaks>"));
    }

    private static String anchor(Placed placed) {
        return "<xdr:twoCellAnchor>" + corner("from", 0, placed.fromRow()) + corner("to", COLUMNS, placed.toRow())
                + "<xdr:graphicFrame><xdr:nvGraphicFramePr><xdr:cNvPr id=\"" + (placed.number() + 1)
                + "\" name=\"Chart " + placed.number()
                + "\" descr=\"" + SheetChart.text(placed.chart().title())
                + "\"/><xdr:cNvGraphicFramePr/></xdr:nvGraphicFramePr>"
                + "<xdr:xfrm><a:off x=\"0\" y=\"0\"/><a:ext cx=\"0\" cy=\"0\"/></xdr:xfrm>"
                + "<a:graphic><a:graphicData uri=\"" + DRAWING + "chart\"><c:chart xmlns:c=\"" + DRAWING
                + "chart\" xmlns:r=\"" + OFFICE
                + "\" r:id=\"chart" + placed.number() + "\"/></a:graphicData></a:graphic>"
                + "</xdr:graphicFrame><xdr:clientData/></xdr:twoCellAnchor>";
    }

    private static String corner(String which, int column, int row) {
        return "<xdr:" + which + "><xdr:col>" + column + "</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>" + row
                + "</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:" + which + ">";
    }

    /** A part of the kind "chart" with the number 3 is charts/chart3.xml, and has the id chart3. */
    private static String relationships(String kind, List<Integer> numbers) {
        return numbers.stream()
                .map(number -> "<Relationship Id=\"" + kind + number + "\" Type=\"" + OFFICE + "/" + kind
                        + "\" Target=\"../" + kind + "s/" + kind + number + ".xml\"/>")
                .collect(Collectors.joining(
                        "",
                        "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">",
                        "</Relationships>"));
    }

    private static String type(String part, String kind) {
        return "<Override PartName=\"" + part + "\" ContentType=\"application/vnd.openxmlformats-officedocument." + kind
                + "+xml\"/>";
    }

    private static void put(Map<String, byte[]> parts, String name, String xml) {
        parts.put(name, ("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>" + xml).getBytes(UTF_8));
    }

    private static void insert(Map<String, byte[]> parts, String name, String endTag, String xml) {
        parts.put(
                name,
                new String(requireNonNull(parts.get(name)), UTF_8)
                        .replace(endTag, xml + endTag)
                        .getBytes(UTF_8));
    }
}

package org.ballast.formats.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ballast.engine.measure.Cashflows;
import org.ballast.formats.output.exhibit.Cell;
import org.ballast.formats.output.exhibit.Exhibit;
import org.ballast.formats.output.exhibit.MixBars;
import org.ballast.formats.output.exhibit.MixCloud;
import org.ballast.formats.output.exhibit.ObjectiveView;
import org.ballast.formats.output.exhibit.Picture;
import org.ballast.formats.output.result.MixDocument;
import org.ballast.formats.output.result.ResultDocument;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.HyperLink;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** {@code report.xlsx}: the answer, the report's charts and tables, and the yearly projections. */
final class ReportWorkbook {
    private static final int HEADINGS_ROW = 2;
    private static final int WIDEST_COLUMN = 70;
    private static final int EMPTY_WIDTH = 8;
    private static final int TEXT_WIDTH = 100;
    private static final int CHART_ROWS = 22;

    /** Pictures that share a sheet. */
    private record ChartSheet(Worksheet sheet, int number, String title, List<Picture> pictures) {}

    private final Workbook book;
    private final Map<String, String> contents = new LinkedHashMap<>();

    private final List<ChartSheet> chartSheets = new ArrayList<>();

    private ReportWorkbook(Workbook book) {
        this.book = book;
    }

    /** The projections are those of the result's {@code cashflows}, in order. */
    static byte[] render(Report report, ResultDocument result, List<List<Cashflows.Line>> projections) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        SheetDrawings drawings = new SheetDrawings();
        try {
            try (Workbook book = new Workbook(bytes, "Ballast", null)) {
                book.setCompressionLevel(0);
                Worksheet answer = Sheets.titled(book, "Answer", report.name());
                ReportWorkbook sheets = new ReportWorkbook(book);
                sheets.addChartSheet("Charts", "Charts", report.pictures());
                sheets.tables(report);
                if (result instanceof MixDocument search) {
                    sheets.projections(search, projections);
                }
                sheets.charts(report, result, drawings);
                sheets.answer(answer, report);
            }
            Map<String, byte[]> parts = ReproducibleZip.unpack(bytes.toByteArray());
            drawings.addTo(parts);
            return ReproducibleZip.pack(parts);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A sheet that the answer lists. */
    private Worksheet add(String name, String title) {
        contents.put(name, title);
        return Sheets.titled(book, name, title);
    }

    private static void layOutAsPage(Worksheet sheet) {
        sheet.hideGridLines();
        for (int c = 0; c < SheetDrawings.COLUMNS; c++) {
            sheet.width(c, (double) TEXT_WIDTH / SheetDrawings.COLUMNS);
        }
    }

    private void answer(Worksheet sheet, Report report) {
        List<String> lines = new ArrayList<>(List.of((report.scope() + ". " + report.context()).strip(), ""));
        lines.addAll(report.answer());
        report.warnings().forEach(warning -> lines.add("Warning: " + warning));
        lines.add("");
        layOutAsPage(sheet);
        for (int i = 0; i < lines.size(); i++) {
            Sheets.paragraph(sheet, 1 + i, SheetDrawings.COLUMNS, TEXT_WIDTH, lines.get(i));
        }
        int row = lines.size() + 1;
        for (Map.Entry<String, String> entry : contents.entrySet()) {
            sheet.hyperlink(row, 0, HyperLink.internal("'" + entry.getKey() + "'!A1", entry.getValue()));
            sheet.style(row++, 0).fontColor("0066A1").set();
        }
    }

    private void tables(Report report) {
        List<Exhibit> exhibits = new ArrayList<>(report.tables());
        exhibits.add(report.glossary());
        exhibits.addAll(report.closing());
        for (int i = 0; i < exhibits.size(); i++) {
            Exhibit exhibit = exhibits.get(i);
            table(add(Sheets.name(Integer.toString(i + 1), exhibit.title()), exhibit.title()), exhibit);
        }
    }

    private void projections(MixDocument result, List<List<Cashflows.Line>> projections) {
        for (int i = 0; i < projections.size(); i++) {
            int place = result.cashflows().get(i);
            String name = result.nameOf(place);
            Worksheet sheet = add(Sheets.name("Years " + (i + 1), name), "Year by year: " + name);
            ProjectionSheet.write(
                    sheet,
                    result.labels(),
                    result.portfolios().get(place).mix(),
                    result.accounts(),
                    projections.get(i));
        }
    }

    private void addChartSheet(String name, String title, List<Picture> pictures) {
        if (!pictures.isEmpty()) {
            Worksheet sheet = add(name, title);
            // The answer is the first.
            chartSheets.add(new ChartSheet(sheet, contents.size() + 1, title, pictures));
        }
    }

    private void charts(Report report, ResultDocument result, SheetDrawings drawings) {
        for (int i = 0; i < report.views().size(); i++) {
            ObjectiveView view = report.views().get(i);
            addChartSheet(Sheets.name("Charts " + (i + 1), view.name()), "Charts: " + view.name(), view.allPictures());
        }
        addChartSheet(
                "Charts of the economy",
                "Charts of the economy",
                report.economy().pictures());
        boolean showsMixes =
                chartSheets.stream().flatMap(each -> each.pictures().stream()).anyMatch(MixCloud.class::isInstance);
        ChartData data = new ChartData(
                add("Chart data", "The numbers behind the charts"),
                showsMixes ? add("Mixes tried", "Every mix tried") : null,
                result);
        for (ChartSheet each : chartSheets) {
            layOutAsPage(each.sheet());
            int row = 2;
            for (Picture picture : each.pictures()) {
                int end = row
                        + (picture instanceof MixBars bars && !bars.upright()
                                ? 11 + bars.bars().size() * 3 / 2
                                : CHART_ROWS);
                drawings.add(each.number(), data.add(picture, each.title() + ". " + picture.title()), row, end);
                Sheets.paragraph(each.sheet(), end, SheetDrawings.COLUMNS, TEXT_WIDTH, picture.note());
                row = end + 2;
            }
        }
    }

    private static void table(Worksheet sheet, Exhibit exhibit) {

        sheet.pageOrientation("landscape");
        sheet.freezePane(0, HEADINGS_ROW + 1);
        int totalWidth = 0;
        for (int c = 0; c < exhibit.headings().size(); c++) {
            int width = Math.min(Math.max(exhibit.width(c), 8) + 3, WIDEST_COLUMN);
            totalWidth += width;
            sheet.width(c, width);
            sheet.value(HEADINGS_ROW, c, exhibit.headings().get(c));
            sheet.style(HEADINGS_ROW, c)
                    .bold()
                    .horizontalAlignment(c == 0 ? "left" : "right")
                    .borderStyle(BorderSide.BOTTOM, BorderStyle.THIN)
                    .set();
            column(sheet, c, exhibit.rows());
        }
        // A narrow table's note runs on over empty columns.
        int spare = Math.max(TEXT_WIDTH - totalWidth, 0) / EMPTY_WIDTH;
        Sheets.paragraph(sheet, 1, exhibit.headings().size() + spare, totalWidth + spare * EMPTY_WIDTH, exhibit.note());
    }

    /** Styling is the slow part of a short run's workbook, so it is done once for each run of like cells. */
    private static void column(Worksheet sheet, int column, List<List<Cell>> rows) {
        int top = HEADINGS_ROW + 1;
        int runStart = 0;
        for (int r = 0; r < rows.size(); r++) {
            Cell cell = rows.get(r).get(column);
            if (cell.isNumber()) {
                Sheets.number(sheet, top + r, column, cell.value());
            } else {
                Sheets.text(sheet, top + r, column, cell.text());
            }
            if (r + 1 == rows.size() || !format(rows.get(r + 1).get(column)).equals(format(cell))) {
                sheet.range(top + runStart, column, top + r, column)
                        .style()
                        .format(format(cell))
                        .horizontalAlignment(column == 0 ? "left" : "right")
                        .set();
                runStart = r + 1;
            }
        }
    }

    /** The text format keeps "=name" from becoming a formula when it is edited, but shows long text as ####. */
    private static String format(Cell cell) {
        return cell.text().length() > 255 ? "General" : cell.format();
    }
}

package org.ballast.formats.output;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.ballast.engine.Quantity;
import org.ballast.engine.measure.Cashflows;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Chart;
import org.ballast.formats.output.exhibit.Labels;
import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.Worksheet;

/** One portfolio's accounts, with the years across and a few rows for each account. */
final class ProjectionSheet {
    private static final int HEADINGS_ROW = 2;
    private static final int FIRST_YEAR_COLUMN = 2;

    private record Statistic(String label, ToDoubleFunction<Cashflows.Line> value) {}

    private static final List<Statistic> STATISTICS = List.of(
            new Statistic("mean", Cashflows.Line::mean),
            new Statistic("5% point", line -> line.distribution().quantile(0.05)),
            new Statistic("median", line -> line.distribution().quantile(0.5)),
            new Statistic("95% point", line -> line.distribution().quantile(0.95)));

    private ProjectionSheet() {}

    static void write(
            Worksheet sheet,
            Labels labels,
            Map<String, Double> mix,
            List<Quantity> accounts,
            List<Cashflows.Line> lines) {
        List<Double> years =
                lines.stream().map(Cashflows.Line::year).distinct().sorted().toList();
        int lastColumn = FIRST_YEAR_COLUMN + years.size() - 1;
        Sheets.text(
                sheet,
                1,
                0,
                "Starting with " + String.join(", ", labels.holdings(mix, 0))
                        + ". Each figure is over the scenarios that still have that account. Amounts are in "
                        + labels.money().unit() + ".");
        Sheets.text(sheet, HEADINGS_ROW, 0, "Account");
        Sheets.text(sheet, HEADINGS_ROW, 1, "Year:");
        sheet.range(HEADINGS_ROW, 0, HEADINGS_ROW, lastColumn)
                .style()
                .bold()
                .borderStyle(BorderSide.BOTTOM, BorderStyle.THIN)
                .set();
        sheet.freezePane(FIRST_YEAR_COLUMN, HEADINGS_ROW + 1);
        sheet.pageOrientation("landscape");
        sheet.width(
                0,
                3
                        + accounts.stream()
                                .mapToInt(account -> account.label().length())
                                .max()
                                .orElse(0));
        sheet.width(1, 11);
        double largest = lines.stream()
                .mapToDouble(line -> Math.abs(line.mean()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        for (int y = 0; y < years.size(); y++) {
            Sheets.number(sheet, HEADINGS_ROW, FIRST_YEAR_COLUMN + y, years.get(y));
            sheet.width(
                    FIRST_YEAR_COLUMN + y,
                    Math.max(CellFormats.count((long) largest).text().length() + 4, 11));
        }

        Map<String, List<Cashflows.Line>> byAccount =
                lines.stream().collect(Collectors.groupingBy(Cashflows.Line::figure));
        int row = HEADINGS_ROW + 1;
        for (Quantity account : accounts) {
            List<Cashflows.Line> own = byAccount.get(account.key());
            if (own == null) {
                continue;
            }
            int first = row;
            // A scenario's own value of a probability is only 0 or 1.
            for (Statistic statistic :
                    account.unit() == Quantity.Unit.PROBABILITY ? STATISTICS.subList(0, 1) : STATISTICS) {
                Sheets.text(sheet, row, 0, account.label());
                Sheets.text(sheet, row, 1, statistic.label());
                for (Cashflows.Line line : own) {
                    Sheets.number(
                            sheet,
                            row,
                            FIRST_YEAR_COLUMN + years.indexOf(line.year()),
                            statistic.value().applyAsDouble(line));
                }
                row++;
            }
            sheet.range(first, 0, first, 1).style().bold().set();
            sheet.range(first, FIRST_YEAR_COLUMN, row - 1, lastColumn)
                    .style()
                    .format(Sheets.format(
                            Chart.Unit.of(account.unit()), own.stream().mapToDouble(Cashflows.Line::mean)))
                    .set();
        }
    }
}

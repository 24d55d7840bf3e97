package org.ballast.formats.history;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ballast.formats.Fault;
import org.ballast.formats.table.Row;

/** Passes on a table's rows, but for subtotals among the dated ones and the summaries at their foot. */
final class SummaryRows implements Consumer<Row> {
    private static final Pattern LABEL = Pattern.compile(
            "\\b((sub)?totals?|sum|averages?|avg|mean|median|min(imum)?|max(imum)?|s\\.?d|st(d|dev|andard)|variance"
                    + "|volatility|count|cagr|annuali[sz]ed|cumulative|ytd|since|last)\\b",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern SPAN = Pattern.compile("([12]\\d{3}) ?(?:-|\u2013|to) ?([12]\\d{3})");

    private final DateColumn dates;
    private final Consumer<Row> reader;
    private final NavigableMap<Integer, String> summaries = new TreeMap<>();
    /** Rows with no date, which are summaries unless a dated row follows. */
    private final List<Row> undated = new ArrayList<>();

    private boolean started;
    private boolean afterSummary;

    SummaryRows(DateColumn dates, Consumer<Row> reader) {
        this.dates = dates;
        this.reader = reader;
    }

    @Override
    public void accept(Row row) {
        DateParser.Cell cell = dates.cell(row);
        if (started && isSummary(cell.text())) {
            summaries.put(row.line(), cell.text());
            afterSummary = true;
        } else if (started
                && !cell.looksLikeDate()
                && (afterSummary || cell.text().matches("\\D*"))) {
            undated.add(row);
        } else {
            undated.forEach(reader);
            undated.clear();
            reader.accept(row);
            started |= cell.looksLikeDate();
            afterSummary = false;
        }
    }

    /** A span of two years, such as 2019-2020, is a financial year. */
    private static boolean isSummary(String label) {
        Matcher span = SPAN.matcher(label);
        return span.matches()
                ? Integer.parseInt(span.group(2)) > Integer.parseInt(span.group(1)) + 1
                : LABEL.matcher(label).find();
    }

    /** Such as "2 summary rows, from 'Average' on line 42", once every row has been seen. */
    Optional<String> leftOut() {
        NavigableMap<Integer, String> all = new TreeMap<>(summaries);
        undated.forEach(row -> all.put(row.line(), dates.cell(row).text()));
        return Optional.ofNullable(all.firstEntry())
                .map(first -> (all.size() == 1 ? "a summary row, " : all.size() + " summary rows, from ")
                        + (first.getValue().isEmpty() ? "with no date" : Fault.quote(first.getValue())) + " on line "
                        + first.getKey());
    }
}

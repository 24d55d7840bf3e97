package org.ballast.formats.curve;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ballast.engine.curve.Compounding;
import org.ballast.engine.curve.CurveQuotes.Kind;
import org.ballast.formats.table.Line;

/** Whose layout a file of curves has, and so how its rates are quoted. */
enum Publisher {
    EIOPA("EIOPA's layout", Kind.SPOT, Compounding.ANNUAL, RateUnits.FRACTION),
    BANK_OF_ENGLAND("the Bank of England's layout", Kind.SPOT, Compounding.CONTINUOUS, RateUnits.PERCENT),
    US_TREASURY("the US Treasury's layout", Kind.PAR, Compounding.HALF_YEARLY, RateUnits.PERCENT),
    UNKNOWN("a table of terms and rates", Kind.SPOT, Compounding.ANNUAL, RateUnits.FRACTION);

    /** Under a currency's name, such as EUR_30_06_2026_SWP_LLP_20. */
    private static final Pattern EIOPA_CODE = Pattern.compile("[A-Z]{2,3}_(\\d\\d?)_(\\d\\d?)_(\\d{4})_.*");

    private static final Pattern BANK_TITLE = Pattern.compile("(?i)UK .*(spot|forward) curve.*");
    private static final Pattern TREASURY_TERM =
            Pattern.compile("(?i)(1|1[.,]5|2|3|4|6) (Mo|Month)|(1|2|3|5|7|10|20|30) Yr");
    private static final Pattern USUAL_SHEET = Pattern.compile("(?i)RFR_spot_no_VA|4\\. .*spot curve.*");
    private static final int FEWEST_TREASURY_TERMS = 4;

    final String layout;
    final Kind kind;
    final Compounding compounding;
    final RateUnits units;

    Publisher(String layout, Kind kind, Compounding compounding, RateUnits units) {
        this.layout = layout;
        this.kind = kind;
        this.compounding = compounding;
        this.units = units;
    }

    /** The sheet that a publisher's workbook is usually wanted for. */
    static Optional<String> usualSheet(List<String> sheets) {
        return sheets.stream().filter(USUAL_SHEET.asMatchPredicate()).findFirst();
    }

    /** Known by the cells above the rates, so that a sheet saved as text is known too. */
    static Publisher of(List<Line> headings) {
        List<String> cells =
                headings.stream().flatMap(row -> row.cells().stream()).toList();
        if (cells.stream().anyMatch(cell -> eiopaDate(cell).isPresent())) {
            return EIOPA;
        }
        if (cells.stream().anyMatch(BANK_TITLE.asMatchPredicate())) {
            return BANK_OF_ENGLAND;
        }
        return headings.stream().anyMatch(Publisher::isTreasuryHeader) ? US_TREASURY : UNKNOWN;
    }

    private static boolean isTreasuryHeader(Line row) {
        List<String> terms = row.cells().stream()
                .filter(cell -> TermSpelling.years(cell).isPresent())
                .toList();
        return terms.size() >= FEWEST_TREASURY_TERMS
                && terms.stream().allMatch(TREASURY_TERM.asMatchPredicate())
                && row.cells().stream().anyMatch("date"::equalsIgnoreCase);
    }

    /** The date in one of EIOPA's codes, as 2026-06-30. */
    static Optional<String> eiopaDate(String cell) {
        Matcher code = EIOPA_CODE.matcher(cell);
        return code.matches() ? Optional.of(code.replaceFirst("$3-$2-$1")) : Optional.empty();
    }

    /** The Treasury's bills, below six months, pay no coupons and are quoted on another basis. */
    double shortestTerm() {
        return this == US_TREASURY ? 0.5 : Double.MIN_VALUE;
    }
}

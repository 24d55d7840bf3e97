package org.ballast.formats.curve;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ballast.engine.Words;
import org.ballast.engine.curve.Compounding;
import org.ballast.engine.curve.CurveQuotes;
import org.ballast.formats.Fault;
import org.ballast.formats.InputFile;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.history.DateParser;
import org.ballast.formats.settings.Section;
import org.ballast.formats.table.CellGrid;
import org.ballast.formats.table.TableOptions;

/** The quotes of one curve in a file, and the conventions that its publisher, its headings or the settings give. */
final class CurveFile {
    private final Section settings;
    private final StudyFiles files;
    private final String role;
    private final InputFile file;
    private final CurveTable table;
    private final CurveChoice choice;
    /** What the file says about this curve, in lower case. */
    private final String caption;

    /** The role is nominal or real. */
    CurveFile(Section settings, StudyFiles files, String role) {
        this.settings = settings;
        this.files = files;
        this.role = role;
        file = files.file(settings.get("file"));
        CellGrid grid = grid();
        table = new CurveTable(
                grid, TermAxis.find(grid, settings.get("terms").ifGiven(way -> way.choice(TermAxis.Direction.class))));
        choice = CurveChoice.of(table, settings, role);
        caption = (table.titles() + " " + choice.curve().name()).toLowerCase(Locale.ROOT);
    }

    private CellGrid grid() {
        TableOptions given = StudyFiles.options(settings);
        List<String> sheets = CellGrid.sheets(file);
        if (sheets.isEmpty() && given.sheet().isPresent()) {
            throw settings.get("sheet").fatal("the file is not a workbook, so it has no sheets; remove this");
        }
        return CellGrid.read(
                        file,
                        new TableOptions(given.sheet().or(() -> Publisher.usualSheet(sheets)), given.decimal()),
                        CurveFile::isReadable)
                .withPercentSigns();
    }

    /** Text that is cut at the right separator has the most cells like this. */
    private static boolean isReadable(String cell) {
        boolean holdsSeparator = cell.chars().anyMatch(letter -> ",;|\t".indexOf(letter) >= 0);
        return CellGrid.isNumber(cell)
                || TermSpelling.years(cell).isPresent()
                || (!holdsSeparator && (TermSpelling.isHeading(cell) || new DateParser.Cell(0, cell).looksLikeDate()));
    }

    Optional<LocalDate> date() {
        return choice.date();
    }

    CurveQuotes quotes(double lastTerm) {
        checkCaption();
        Publisher publisher = table.publisher;
        CurveCells cells = new CurveCells(
                table,
                choice.curve(),
                lastTerm,
                settings.get("gaps")
                        .ifGiven(gaps -> gaps.choice(CurveCells.Gaps.class))
                        .orElse(CurveCells.Gaps.REFUSE));
        RateUnits usual = publisher != Publisher.UNKNOWN
                ? publisher.units
                : cells.hasPercentSigns() || says("%|per ?cent|pct")
                        ? RateUnits.PERCENT
                        : says("bps?|basis points") ? RateUnits.BASIS_POINTS : RateUnits.FRACTION;
        RateUnits units = settings.get("units").or(usual).choice(RateUnits.class);
        // Some of EIOPA's currencies do have rates of 15% and more.
        if (!settings.has("units") && publisher != Publisher.EIOPA) {
            cells.doubt(units);
        }
        NavigableMap<Double, Double> rates = cells.rates(units);
        if (rates.lastKey() < cells.lastTermListed && !settings.has("gaps")) {
            files.warn(
                    file.name(),
                    "the " + role + " curve has no rates past term " + Words.number(rates.lastKey())
                            + ", so it is extrapolated from there. Fill them in, or set last_term if that is meant.");
        }
        CurveQuotes.Kind kind = settings.get("quotes").or(publisher.kind).choice(CurveQuotes.Kind.class);
        Compounding compounding =
                settings.get("compounding").or(publisher.compounding).choice(Compounding.class);
        CurveQuotes quotes = settings.build(() -> new CurveQuotes(kind, compounding, rates));
        files.noteReading(file.name(), description(quotes, units));
        return quotes;
    }

    private void checkCaption() {
        boolean known = table.publisher != Publisher.UNKNOWN;
        if (says("forwards?|fwds?") && (table.publisher == Publisher.BANK_OF_ENGLAND || !settings.has("quotes"))) {
            throw settings.whole()
                    .fatal("the file calls these forward rates, and a curve is read from spot or par rates; choose"
                            + " those with sheet or column" + (known ? "" : ", or set quotes if these are they"));
        }
        if (!known && !settings.has("quotes") && says("par|swaps?") && !says("spot|zero")) {
            throw settings.whole().fatal("the file's headings suggest par rates; set quotes: par, or quotes: spot");
        }
        if (!known && !settings.has("compounding") && says("continuous(ly)?|semi.?annual(ly)?|half.?yearly")) {
            throw settings.whole()
                    .fatal("the file's headings suggest that its rates are not annual; set compounding: continuous,"
                            + " half_yearly or annual");
        }
        for (String other : List.of("nominal", "real", "inflation")) {
            if (says(other) && !says(role)) {
                files.warn(
                        file.name(),
                        "the " + role + " curve is read from rates that the file calls " + other
                                + ". Check the file, its sheet and its column.");
            }
        }
    }

    private boolean says(String words) {
        return Pattern.compile("(?<!\\p{L})(" + words + ")(?!\\p{L})")
                .matcher(caption.replace("%", " % "))
                .find();
    }

    private String description(CurveQuotes quotes, RateUnits units) {
        String name = choice.curve().name();
        String compounding = quotes.compounding() == Compounding.CONTINUOUS
                ? "continuous"
                : Words.key(quotes.compounding()).replace('_', '-');
        return table.grid.description() + ", " + table.publisher.layout + "; the " + role + " curve"
                + (name.isEmpty() ? "" : " is " + Fault.quote(name))
                + date().map(date -> " of " + date + (CurveReader.date(settings).isPresent() ? "" : " (the latest)"))
                        .orElse(", with no date")
                + ": " + quotes.rates().size() + " " + Words.key(quotes.kind()) + " rates " + units.phrase + ", with "
                + compounding + (quotes.kind() == CurveQuotes.Kind.PAR ? " coupons" : " compounding") + ", from "
                + Words.number(quotes.rates().firstKey()) + " to "
                + Words.number(quotes.rates().lastKey()) + " years"
                + (table.publisher == Publisher.UNKNOWN && !settings.has("quotes") && !settings.has("compounding")
                        ? " (set quotes or compounding if they are otherwise)"
                        : "");
    }
}

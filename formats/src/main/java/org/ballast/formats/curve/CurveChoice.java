package org.ballast.formats.curve;

import com.fasterxml.jackson.databind.node.TextNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ballast.formats.Fault;
import org.ballast.formats.Spelling;
import org.ballast.formats.history.DateParser;
import org.ballast.formats.settings.Section;
import org.ballast.formats.table.GridCell;
import org.ballast.formats.table.Table;

/** The one curve of a table that the settings {@code column} and {@code date} pick. */
record CurveChoice(ListedCurve curve, Optional<LocalDate> date) {
    private static final int NAMES_SHOWN = 8;

    /** Of several names, the one that says {@code role} is taken unless the settings give another. */
    static CurveChoice of(CurveTable table, Section settings, String role) {
        List<ListedCurve> all = table.curves();
        if (all.isEmpty()) {
            throw table.grid.fault(0, "there are terms but no rates in it; check the file");
        }
        if (all.stream().allMatch(curve -> curve.name().startsWith("="))) {
            throw table.grid.fault(
                    0,
                    "the headings are formulas that were never worked out, so the rates cannot be trusted; open the workbook in a spreadsheet and save it again");
        }
        List<ListedCurve> named = named(all, settings, role);
        Optional<LocalDate> wanted = CurveReader.date(settings);
        if (named.stream().anyMatch(curve -> curve.date().isEmpty())) {
            wanted.ifPresent(date -> settings.get("date").reject("the file gives this curve no date; remove this"));
            return new CurveChoice(only(named, table), Optional.empty());
        }
        List<LocalDate> days = new DateParser(settings, table.grid.dayZero(), table.grid::fault, "")
                .days(
                        named.stream().map(curve -> curve.date().orElseThrow()).toList(),
                        table.publisher == Publisher.US_TREASURY);
        NavigableMap<LocalDate, List<ListedCurve>> byDate = new TreeMap<>();
        for (int i = 0; i < days.size(); i++) {
            byDate.computeIfAbsent(days.get(i), unused -> new ArrayList<>()).add(named.get(i));
        }
        LocalDate date = wanted.orElse(byDate.lastKey());
        List<ListedCurve> found = byDate.get(date);
        if (found == null) {
            throw settings.get("date")
                    .fatal("the file has no curve for " + date + "; use the nearest, "
                            + Stream.of(byDate.lowerKey(date), byDate.higherKey(date))
                                    .filter(Objects::nonNull)
                                    .map(String::valueOf)
                                    .collect(Collectors.joining(" or ")));
        }
        settings.get("date").dependent().echo(TextNode.valueOf(date.toString()));
        return new CurveChoice(only(found, table), Optional.of(date));
    }

    private static List<ListedCurve> named(List<ListedCurve> all, Section settings, String role) {
        List<String> names = all.stream().map(ListedCurve::name).distinct().toList();
        List<String> likely =
                names.stream().filter(name -> Table.key(name).contains(role)).toList();
        if (!settings.has("column") && names.size() == 1) {
            return all;
        }
        if (!settings.has("column") && likely.size() != 1) {
            throw settings.whole()
                    .fatal("the file holds " + names.size() + " curves; choose one with the setting column: "
                            + names.stream()
                                    .limit(NAMES_SHOWN)
                                    .map(Fault::quote)
                                    .collect(Collectors.joining(", ", "", names.size() > NAMES_SHOWN ? "..." : "")));
        }
        String wanted = (settings.has("column")
                        ? settings.get("column")
                        : settings.get("column").or(likely.get(0)))
                .text();
        List<ListedCurve> named = all.stream()
                .filter(curve -> Table.key(curve.name()).equals(Table.key(wanted)))
                .toList();
        if (named.isEmpty()) {
            throw settings.get("column")
                    .fatal("the file has no curve headed " + Fault.quote(wanted) + "; "
                            + Spelling.advice(
                                    wanted,
                                    names.stream()
                                            .filter(name -> !name.isEmpty())
                                            .toList()));
        }
        return named;
    }

    /** A curve may be listed twice, if with the same rates. */
    private static ListedCurve only(List<ListedCurve> curves, CurveTable table) {
        GridCell first = curves.get(0).rates().get(0);
        for (ListedCurve other : curves) {
            if (!texts(other).equals(texts(curves.get(0)))) {
                GridCell second = other.rates().get(0);
                throw table.grid.fault(
                        second.row().number(),
                        "no heading or date tells the curve that starts at cell " + second.name()
                                + " from the one at cell " + first.name() + "; label them, or remove one");
            }
        }
        return curves.get(0);
    }

    private static List<String> texts(ListedCurve curve) {
        return curve.rates().stream().map(GridCell::text).toList();
    }
}

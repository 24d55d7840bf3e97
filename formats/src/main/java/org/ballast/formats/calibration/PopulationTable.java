package org.ballast.formats.calibration;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ballast.formats.Fault;
import org.ballast.formats.files.RowFilter;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;
import org.ballast.formats.table.Row;
import org.ballast.formats.table.Table;

/** Deaths or exposures by year and age, from a long table or a text file of the Human Mortality Database. */
final class PopulationTable {
    static final int MAX_AGE = 130;
    static final int FIRST_YEAR = 1000;
    static final int LAST_YEAR = 2999;

    private static final List<String> YEARS = List.of("year", "calendar_year", "period", "time");
    private static final List<String> AGES = List.of("age", "ages", "x");
    private static final List<String> SEXES = List.of("female", "male", "total");
    private static final Set<String> MISSING = Set.of("", ".", "..", "-", ":", "na", "n/a", "#n/a", "nan");
    private static final double LARGEST = 1e10;

    private static final Pattern OPEN_AGE =
            Pattern.compile("(\\d{1,3}) ?(\\+|and over|plus)", Pattern.CASE_INSENSITIVE);

    /** A number, which is NaN if it is marked as missing, and the line that it is on. */
    record Count(double value, int line) {}

    final Table table;
    final NavigableSet<Integer> ages = new TreeSet<>();
    /** The ages that stand for all those above them too, as 110+ does. */
    final Set<Integer> openAges = new TreeSet<>();

    private final NavigableMap<Integer, Map<Integer, Count>> byYear = new TreeMap<>();
    private final int yearColumn;
    private final int ageColumn;
    private final int column;

    /** The headings are those that the column may have if the setting names none. */
    PopulationTable(Setting setting, StudyFiles files, List<String> headings) {
        Section section = setting.section("file", "sheet", "decimal", "column", "only");
        Optional<String> named = section.get("column").ifGiven(Setting::text);
        table = Table.open(
                files.file(section.get("file")),
                StudyFiles.options(section),
                Stream.of(List.of("year", "age"), named.map(List::of).orElse(headings))
                        .flatMap(List::stream)
                        .toList());
        yearColumn = first(YEARS, "the years; head one year, and give a row for each year and age");
        ageColumn = first(AGES, "the ages; head one age, and give a row for each year and age");
        column =
                named.map(table::require).orElseGet(() -> first(headings, "the " + headings.get(0) + "; " + choices()));
        RowFilter filter = new RowFilter(section.get("only").section(), table);
        section.build(() -> table.forEach(row -> {
            if (filter.keeps(row)) {
                read(row);
            }
        }));
        if (byYear.isEmpty()) {
            throw section.get("only").fatal("no row of " + table.name() + " has those values; check their spelling");
        }
    }

    private int first(List<String> headings, String lack) {
        return headings.stream()
                .mapToInt(table::find)
                .filter(place -> place >= 0)
                .findFirst()
                .orElseThrow(() -> table.headerFault("no column gives " + lack));
    }

    private String choices() {
        return table.columns().containsAll(SEXES)
                ? "set column to Female, Male or Total"
                : "set column to one of " + String.join(", ", table.columns());
    }

    private void read(Row row) {
        if (row.text(ageColumn).matches("(?i)total|all( ages)?")) {
            return;
        }
        for (int place : new int[] {yearColumn, ageColumn}) {
            if (row.text(place).matches("\\d+ ?(-|\u2013|to) ?\\d+")) {
                throw table.fault(
                        row.line(),
                        Fault.quote(row.text(place)) + " is a group, and the fit needs single ages and years; from the"
                                + " Human Mortality Database take the files named 1x1");
            }
        }
        int year = row.whole(yearColumn, FIRST_YEAR, LAST_YEAR);
        Matcher open = OPEN_AGE.matcher(row.text(ageColumn));
        int age =
                open.matches() ? Math.min(Integer.parseInt(open.group(1)), MAX_AGE) : row.whole(ageColumn, 0, MAX_AGE);
        double value = MISSING.contains(row.text(column).toLowerCase(Locale.ROOT))
                ? Double.NaN
                : row.number(column, 0, LARGEST);
        if (!row.isSound()) {
            return;
        }
        ages.add(age);
        if (open.matches()) {
            openAges.add(age);
        }
        Count earlier = byYear.computeIfAbsent(year, unused -> new HashMap<>()).put(age, new Count(value, row.line()));
        if (earlier != null) {
            throw table.fault(
                    row.line(),
                    "age " + age + " in " + year + " is also on line " + earlier.line()
                            + "; remove one, or if the table"
                            + " holds several populations choose one, as with only: {sex: male}");
        }
    }

    NavigableSet<Integer> years() {
        return byYear.navigableKeySet();
    }

    Optional<Count> find(int age, int year) {
        return Optional.ofNullable(byYear.getOrDefault(year, Map.of()).get(age));
    }

    Count at(int age, int year) {
        return find(age, year)
                .orElseThrow(() -> table.fault(
                        0,
                        "there is no row for age " + age + " in " + year
                                + "; add it, or leave it out with ages or years"));
    }

    String heading() {
        return table.columns().get(column);
    }

    /** Whether this and another are columns for different sexes. */
    boolean isOfOtherSexThan(PopulationTable other) {
        return SEXES.contains(heading())
                && SEXES.contains(other.heading())
                && !heading().equals(other.heading());
    }
}

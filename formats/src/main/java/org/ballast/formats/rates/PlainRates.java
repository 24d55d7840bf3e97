package org.ballast.formats.rates;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.engine.mortality.Mortality;
import org.ballast.formats.Fault;
import org.ballast.formats.files.RowFilter;
import org.ballast.formats.settings.Section;
import org.ballast.formats.table.CellGrid;
import org.ballast.formats.table.Row;
import org.ballast.formats.table.Table;
import org.ballast.formats.table.TableOptions;

/** Parses a table with a row for each age or band of ages. Several may stand side by side, or one under another. */
final class PlainRates {
    /**
     * What the study says of a plain table.
     *
     * @param headings of its columns of ages and of rates; the usual ones are tried where none is given
     * @param per the number of lives that its rates are for
     */
    record Options(Map<String, String> headings, double per, Optional<Section> only) {
        static final Options USUAL = new Options(Map.of(), 1, Optional.empty());
    }

    /** Headings by their letters, the likeliest first. */
    private static final List<String> AGES = List.of(
            "age",
            "x",
            "agex",
            "ages",
            "ageyears",
            "agelastbirthday",
            "exactage",
            "agegroup",
            "ageband",
            "ageinterval",
            "issueage",
            "entryage",
            "ageatentry",
            "selectage",
            "attainedage");

    static final List<String> GROUP_RATES = List.of("nqx", "5qx", "qxn");
    static final List<String> SURVIVORS =
            List.of("lx", "survivors", "numberofsurvivors", "numbersurviving", "lives", "numberoflives");
    private static final List<String> RATES = Stream.of(
                    List.of(
                            "rate",
                            "q",
                            "qx",
                            "mortality",
                            "improvement",
                            "mortalityrate",
                            "probabilityofdying",
                            "probabilityofdeath",
                            "deathprobability"),
                    GROUP_RATES,
                    SURVIVORS)
            .flatMap(List::stream)
            .toList();

    private static final Pattern SELECT_YEAR = Pattern.compile("(?:duration|dur|year|select|qx)?(\\d{1,2})");
    private static final Pattern ULTIMATE = Pattern.compile("ult(imate)?");

    private static final String YEARS = "(?:\\h?(?:years?|yrs?|y))?";
    private static final Pattern OPEN = Pattern.compile("(?i)(?:(\\d{1,3})" + YEARS
            + "\\h?(?:\\+|plus|(?:and|or|&) (?:over|older|above|more|up))" + YEARS + "|(?:>=|\\u2265)\\h?(\\d{1,3}))");
    private static final Pattern BAND =
            Pattern.compile("(?i)(\\d{1,3})\\h?(?:[-\\u2013\\u2014]|to)\\h?(\\d{1,3})" + YEARS);
    private static final Pattern INFANTS = Pattern.compile("(?i)(?:<|under|less than)\\h?1" + YEARS);

    private final RateFile rates;
    private final Table table;
    private final double per;
    private final int age;
    /** The duration of each column of select rates. */
    private final Map<Integer, Integer> selectYears = new TreeMap<>();

    private final Map<Integer, RatePart> parts = new HashMap<>();

    private PlainRates(RateFile rates, Table table, int age, double per) {
        this.rates = rates;
        this.table = table;
        this.age = age;
        this.per = per;
    }

    static void parse(RateFile rates, CellGrid grid, TableOptions options, Options given) {
        List<String> ages = wanted(given, "age", AGES);
        List<String> values = wanted(given, "rate", RATES);
        List<String> headings = grid.rows().stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> ages.contains(Table.letters(cell)) || values.contains(Table.letters(cell)))
                .distinct()
                .toList();
        Table table =
                Table.open(rates.file, options, headings.isEmpty() ? List.of(ages.get(0), values.get(0)) : headings);
        List<Integer> ageColumns = columns(table, given, "age", ages);
        if (ageColumns.isEmpty()) {
            throw table.missing("age");
        }
        List<Integer> rateColumns = columns(table, given, "rate", values);
        Optional<RowFilter> filter = given.only().map(only -> new RowFilter(only, table));
        List<Integer> ultimate = IntStream.range(0, table.columns().size())
                .filter(c ->
                        ULTIMATE.matcher(Table.letters(table.columns().get(c))).matches())
                .boxed()
                .toList();
        boolean select = !given.headings().containsKey("rate")
                && ultimate.size() == 1
                && rateColumns.stream().allMatch(c -> table.columns().get(c).contains("["));
        if (rateColumns.isEmpty() && !select) {
            throw table.missing("rate");
        }
        List<Integer> read = select ? ultimate : rateColumns;
        for (int rate : read) {
            int age = ageColumns.stream().filter(c -> c < rate).reduce(ageColumns.get(0), Math::max);
            PlainRates reader = new PlainRates(rates, table, age, given.per());
            if (select) {
                reader.findSelectYears(rate);
            }
            reader.read(rate, filter);
        }
        rates.layout = table.description() + ", rates from " + table.columns().get(read.get(0));
    }

    private static List<String> wanted(Options given, String field, List<String> usual) {
        return Optional.ofNullable(given.headings().get(field))
                .map(heading -> List.of(Table.letters(heading)))
                .orElse(usual);
    }

    /** Every column under the heading given, or under the first of the usual ones that the table has. */
    private static List<Integer> columns(Table table, Options given, String field, List<String> wanted) {
        String named = given.headings().get(field);
        List<String> keys =
                named == null ? table.columns().stream().map(Table::letters).toList() : table.columns();
        return (named == null ? wanted.stream() : Stream.of(Table.key(named)))
                .map(heading -> IntStream.range(0, keys.size())
                        .filter(c -> keys.get(c).equals(heading))
                        .boxed()
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private void findSelectYears(int ultimate) {
        for (int c = age + 1; c < ultimate; c++) {
            String heading = Table.letters(table.columns().get(c));
            Matcher year = SELECT_YEAR.matcher(heading.equals("qx") ? "0" : heading);
            if (!year.matches()) {
                throw table.headerFault(
                        "the column " + Fault.quote(table.columns().get(c))
                                + " is not a select year; head them 1, 2, 3, or name the rates under columns: {rate: ...}");
            }
            selectYears.put(c, Integer.parseInt(year.group(1)));
        }
    }

    private void read(int rate, Optional<RowFilter> filter) {
        List<Row> remarks = new ArrayList<>();
        table.forEachIncludingRemarks(row -> {
            if (Table.key(row.text(age)).equals(table.columns().get(age))) {
                // The header again begins another table, and the rows just above it were its title.
                parts.clear();
                remarks.clear();
            } else if (!row.isNumber(age)
                    && (isBand(row.text(age)) ? !row.has(rate) : !row.isNumber(rate) || row.isTotal())) {
                if (!parts.isEmpty() && row.has(age) && !isBand(row.text(age))) {
                    remarks.add(row);
                }
            } else if (row.fitsHeader() && filter.map(only -> only.keeps(row)).orElse(true)) {
                remarks.forEach(remark -> remark.reject(
                        age, Fault.quote(remark.text(age)) + " stands among the ages; complete the row or remove it"));
                remarks.clear();
                selectYears.forEach((column, year) -> enter(row, column, part(-1, column, "age", "duration"), year));
                enter(row, rate, part(rate, rate, "age"), 0);
            }
        });
    }

    private static boolean isBand(String label) {
        return Stream.of(OPEN, BAND, INFANTS)
                .anyMatch(form -> form.matcher(label).matches());
    }

    private RatePart part(int key, int column, String... axes) {
        return parts.computeIfAbsent(key, absent -> {
            RatePart part = rates.newPart(axes);
            part.heading = Table.letters(table.columns().get(column));
            return part;
        });
    }

    private void enter(Row row, int column, RatePart part, int duration) {
        Matcher open = OPEN.matcher(row.text(age));
        Matcher band = BAND.matcher(row.text(age));
        OptionalInt last = OptionalInt.empty();
        int first;
        if (open.matches()) {
            first = Integer.parseInt(open.group(open.group(1) == null ? 2 : 1));
            last = OptionalInt.of(Mortality.OLDEST);
        } else if (band.matches()) {
            first = Integer.parseInt(band.group(1));
            last = OptionalInt.of(Integer.parseInt(band.group(2)));
        } else {
            first = INFANTS.matcher(row.text(age)).matches() ? 0 : row.whole(age, 0, Mortality.OLDEST);
        }
        if (first > last.orElse(first) || last.orElse(first) > Mortality.OLDEST) {
            row.reject(
                    age,
                    Fault.quote(row.text(age)) + " is not a band of ages from 0 to " + Mortality.OLDEST
                            + "; correct it");
        }
        double value = row.has(column) ? row.number(column, -1e9, 1e9) : Double.NaN;
        if (row.isSound() && row.has(column)) {
            rates.put(part, row.line(), duration, first, value / per);
            // An American life table writes the single age 40 as 40-41.
            boolean wide = last.orElse(first) > first + 1;
            part.banded |= wide && band.matches();
            if (first == part.firstColumn().lastKey()) {
                part.lastAge = wide ? last : OptionalInt.empty();
            }
        }
    }
}

package org.ballast.formats.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ballast.formats.Faults;
import org.ballast.formats.InputFile;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.settings.NodeParser;
import org.ballast.formats.settings.Setting;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HistoryReaderTest {
    /** The months of 2020, each with its own number as its value. */
    private static final String MONTHS = IntStream.rangeClosed(1, 12)
            .mapToObj(month -> LocalDate.of(2020, month, 1) + "," + month + "\n")
            .collect(Collectors.joining("", "observation_date,x\n", ""));

    private static History read(String settings, Map<String, byte[]> files) {
        StudyBundle bundle = new StudyBundle("spec.yaml", settings.getBytes(UTF_8), files);
        Faults faults = new Faults();
        Setting root = Setting.root(NodeParser.parse(new InputFile("spec.yaml", bundle.text())), faults, used -> {});
        return faults.require(
                () -> StudyFiles.in(bundle).history(root.section(), Step.QUARTER, name -> Aggregate.LAST));
    }

    private static History read(String table, String more) {
        return read("series: [{name: x, file: a.csv, " + more + "}]", Map.of("a.csv", table.getBytes(UTF_8)));
    }

    private static void assertReads(History history, String first, double... values) {
        assertThat(history.label(0)).isEqualTo(first);
        assertThat(history.series().get(0).values()).containsExactly(values, within(1e-12));
    }

    private static void assertRefuses(String table, String more, String... words) {
        assertThatThrownBy(() -> read(table, more))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2019 Q4|2020 Q1",
                "2019Q4|2020q1",
                "Q4 2019|Q1-2020",
                "4Q19|1Q20",
                "19Q4|20Q1",
                "2019-10-01|2020-01-01",
                "31/12/2019|31/03/2020",
                "12/31/2019|3/31/2020",
                "31.12.2019|31.03.2020",
                "Dec-19|Mar-20",
                "2019 DEC|2020 MAR",
                "December 2019|March 2020",
                "31-Dec-19|31-Mar-20",
                "Dec 31st, 2019|Mar 31st, 2020",
                "2019M12|2020M03",
                "2019-12|2020-03",
                "201912|202003",
                "20191231|20200331",
                "2019.12|2020.03",
                "2019.75|2020",
                "43830|43921",
                "2019-12-31T00:00:00Z|2020-03-31 00:00"
            })
    void readsTheUsualSpellings(String dates) {
        assertReads(read("date;x\n" + dates.replace("|", ";1\n") + ";2\n", ""), "2019 Q4", 1, 2);
    }

    @ParameterizedTest
    @CsvSource({
        "01/01/2020|01/04/2020|01/07/2020, dates: day_first",
        "2020.1|2020.2|2020.3, dates: year_quarter",
        "2020-1|2020-2|2020-3, dates: year_quarter"
    })
    void readsAnAmbiguousSpellingWhenTold(String dates, String setting) {
        assertReads(read("date,x\n" + dates.replace("|", ",1\n") + ",2\n", setting), "2020 Q1", 1, 1, 2);
    }

    @Test
    void asksWhereDatesAreAmbiguous() {
        assertRefuses("date,x\n01/01/2020,1\n01/04/2020,2\n", "", "line 3", "dates: day_first", "dates: month_first");
        assertRefuses("date,x\n2020-1,1\n2020-2,2\n", "", "dates: year_month", "dates: year_quarter");
        String century = "date,x\nDec-38,1\nDec-39,2\nDec-40,3\n";
        assertRefuses(century, "", "earliest_year");
        assertReads(read(century, "earliest_year: 1938"), "1938", 1, 2, 3);
    }

    @Test
    void makesQuartersOfMonths() {
        assertReads(read(MONTHS, ""), "2020 Q1", 3, 6, 9, 12);
        assertReads(read(MONTHS, "aggregate: mean, units: percent"), "2020 Q1", 0.02, 0.05, 0.08, 0.11);
        assertReads(read(MONTHS.replace(",12", ",."), "transform: growth"), "2020 Q2", 1, 0.5);
    }

    @Test
    void alignsFilesByDateAndNotByRow() {
        String quarters = "year,quarter,y,z\n2021,1,9,1\n2020,4,8,4\n2020,3,2,4\n2020,2,1,4\n";
        History history = read("""
                series:
                - {name: x, file: a.csv}
                - {name: y, file: b.csv, divide_by: z, transform: log_difference}
                """, Map.of("a.csv", MONTHS.getBytes(UTF_8), "b.csv", quarters.getBytes(UTF_8)));
        assertReads(history, "2020 Q3", 9, 12);
        assertThat(history.series().get(1).values())
                .containsExactly(new double[] {Math.log(2), Math.log(4)}, within(1e-12));
    }

    @Test
    void passesOverAPreambleAndKeepsAnnualRowsApartFromMonthly() {
        String table = """
                "Title","An index: 2000=100"
                "CDID","X"
                "Base","2000"
                "Release date","01-02-2021"
                "Notes",
                "2019","50"
                "2020","60"
                "2020 JAN","1"
                "2020 FEB","2"
                "2020 MAR","3"
                Source: made up
                """;
        assertReads(read(table, ""), "2020 Q1", 3);
        assertReads(read(table, "rows: annual"), "2019", 50, 60);
    }

    @Test
    void holdsARateUntilItChanges() {
        String changes = "Date Changed,x\n20-Aug-01,1\n1-Feb-01,2\n15-Nov-00,5\n";
        assertReads(read(changes, ""), "2000 Q4", 5, 2, 2, 1);
        assertReads(read(changes, "aggregate: mean"), "2001 Q1", (31 * 5 + 59 * 2) / 90.0, 2, (50 * 2 + 42) / 92.0);
        assertRefuses(changes.replace(" Changed", ""), "dates: day_first", "changes_only");
    }

    @Test
    void asksWhetherARunOfZerosIsMissing() {
        String padded = MONTHS.replaceAll(",1[012]", ",0.0");
        assertRefuses(padded, "", "line 13", "missing: 0");
        assertReads(read(padded, "missing: 0"), "2020 Q1", 3, 6, 9);
        assertReads(read(padded, "missing: none"), "2020 Q1", 3, 6, 9, 0);
    }

    @Test
    void namesTheLineOfAFault() {
        assertRefuses(MONTHS.replace(",6", ",."), "", "line 6", "2020 Q2 without a value");
        assertRefuses(MONTHS.replace("05-01", "04-01"), "", "line 6", "on line 5");
        assertRefuses(MONTHS.replace("05-01", "13-01"), "", "line 6", "is not a date");
        assertRefuses(MONTHS.replace(",5", ",five"), "", "line 6", "is not a number");
        assertRefuses(MONTHS.replace(",6", ",-6"), "transform: log", "line 7", "above zero");
    }

    @Test
    void readsTheDatesOfAWorkbook() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Rates");
            sheet.value(0, 1, "End of quarter");
            sheet.value(0, 2, "x");
            for (int row = 1; row <= 3; row++) {
                sheet.value(row, 1, LocalDate.of(1999, 12, 31).plusMonths(3L * row));
                sheet.value(row, 2, row / 8.0);
            }
        }
        assertReads(
                read(
                        "series: [{name: x, file: a.xlsx, compounding: half_yearly}]",
                        Map.of("a.xlsx", bytes.toByteArray())),
                "2000 Q1",
                0.12890625,
                0.265625,
                0.41015625);
    }
}

package org.ballast.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ballast.formats.Fault;
import org.ballast.formats.InputFile;
import org.ballast.formats.InvalidInputException;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static final TableOptions NO_OPTIONS = new TableOptions(Optional.empty(), Optional.empty());
    private static final List<Double> AMOUNTS = List.of(1234.5, -103.0, 0.05);

    private static List<Double> amounts(byte[] bytes, TableOptions options) {
        Table table = Table.open(new InputFile("t.csv", bytes), options, List.of("year", "sum_assured"));
        int column = table.require("sum_assured");
        List<Double> amounts = new ArrayList<>();
        table.forEach(row -> amounts.add(row.number(column, -1e12, 1e12)));
        return amounts;
    }

    private static List<Double> amounts(String text) {
        return amounts(text.getBytes(UTF_8), NO_OPTIONS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "year,sum_assured\n1,1234.5\n2,-103\n3,0.05",
                "\uFEFFYear , Sum Assured ,\r\n1,\"1,234.50\",\r\n,,\r\n2,(103),\r\n3, 5% ,\r\n",
                "sep=;\nBook at year end;;\n\nyear;sum assured\n1;1.234,5\n2;\u2212103\n3;0,05\n\nSource: made up, for a test.\n",
                "\"note, with a comma\"\tSUM-ASSURED\tyear\nx\t\u00A31 234.5\t1\n\t-1.03E2\t2\n\t.05\t3\n"
            })
    void anOrdinaryFileReadsAsACleanOne(String text) {
        assertThat(amounts(text)).isEqualTo(AMOUNTS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void soDoesEachEncoding(String charset) {
        assertThat(amounts(
                        "year,sum_assured,soci\u00e9t\u00e9\n1,\u00A31234.5\n2,-103\n3,0.05\n"
                                .getBytes(Charset.forName(charset)),
                        NO_OPTIONS))
                .isEqualTo(AMOUNTS);
    }

    /** Long enough to be read on two threads. */
    private static String longTable() {
        return IntStream.range(0, 100_000)
                .mapToObj(i -> i + "," + i + ".5\n")
                .collect(Collectors.joining("", "year,sum_assured\n", ""));
    }

    @Test
    void aLongFileIsReadWholeAndInOrder() {
        assertThat(amounts(longTable()))
                .isEqualTo(IntStream.range(0, 100_000).mapToObj(i -> i + 0.5).toList());
    }

    @Test
    void aLongFileHasItsFaultsPlaced() {
        assertThatThrownBy(() -> amounts(longTable().replace(",60000.5", ",a").replace(",99999.5", ",b")))
                .hasMessageMatching("(?s).*line 60002.*line 100001.*");
        assertThatThrownBy(() -> amounts(longTable().replace(",60000.5", ",\"1\"2")))
                .hasMessageContainingAll("line 60002", "quotation mark");
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 60_000, 100_001})
    void aReaderThatGivesUpIsGivenNoMoreRows(int last) {
        Table table = Table.open(new InputFile("t.csv", longTable().getBytes(UTF_8)), NO_OPTIONS, List.of("year"));
        List<Integer> lines = new ArrayList<>();
        assertThatThrownBy(() -> table.forEach(row -> {
                    lines.add(row.line());
                    if (row.line() == last) {
                        throw table.fault(last, "too many rows");
                    }
                }))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("too many rows");
        assertThat(lines).hasSize(last - 1);
    }

    @Test
    void aNumberThatCouldBeEitherWaitsForTheSetting() {
        String text = "year;sum_assured\n1;1.234\n";
        assertThatThrownBy(() -> amounts(text)).hasMessageContainingAll("line 2", "decimal: comma");
        assertThat(amounts(text.getBytes(UTF_8), new TableOptions(Optional.empty(), Optional.of(DecimalMark.COMMA))))
                .containsExactly(1234.0);
    }

    @Test
    void everyBadRowIsReportedByLineAndColumn() {
        InvalidInputException refusal = catchThrowableOfType(
                InvalidInputException.class,
                () -> amounts("year,Sum assured\n1,NaN\n2,5\n3,\n4,1,200\nsubtotal\n5,1e999\n"));
        assertThat(refusal.faults()).extracting(Fault::line).containsExactly(2, 4, 5, 6, 7);
        assertThat(refusal.faults().get(0).message()).contains("column 'Sum assured'");
    }

    @Test
    void aTotalIsLeftOutOnlyIfItIsTheLastRowAndTheOnlyOne() {
        assertThat(amounts("year,sum_assured\n1,2\n2,3\nTotal,5\nSource: made up\n"))
                .containsExactly(2.0, 3.0);
        assertThat(amounts("year,sum_assured\n1,2\nTotal,2\n2,3\n")).containsExactly(2.0, 2.0, 3.0);
        assertThat(amounts("year,sum_assured\n1,2\nTotal,2\nTotal,3\n")).containsExactly(2.0, 2.0, 3.0);
    }

    @Test
    void aWorkbookIsReadFromTheSheetThatHoldsTheTable() throws IOException {
        assertThat(amounts(workbook("Book"), NO_OPTIONS)).isEqualTo(AMOUNTS);
        byte[] twice = workbook("2025", "2026");
        assertThatThrownBy(() -> amounts(twice, NO_OPTIONS)).hasMessageContaining("sheet setting");
        assertThat(amounts(twice, new TableOptions(Optional.of("2026"), Optional.empty())))
                .isEqualTo(AMOUNTS);
        assertThatThrownBy(() -> amounts(Arrays.copyOf(twice, 900), NO_OPTIONS))
                .isInstanceOf(InvalidInputException.class);
    }

    private static byte[] workbook(String... sheets) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            workbook.newWorksheet("Notes").value(0, 0, "Read me first");
            for (String name : sheets) {
                Worksheet sheet = workbook.newWorksheet(name);
                sheet.value(2, 1, "Year");
                sheet.value(2, 2, "Sum assured");
                for (int row = 0; row < AMOUNTS.size(); row++) {
                    sheet.value(3 + row, 1, row);
                    sheet.value(3 + row, 2, AMOUNTS.get(row));
                }
            }
        }
        return bytes.toByteArray();
    }

    @Property(tries = 200, seed = "1")
    void numbersRoundTripInAnyCountrysSpelling(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Locale locale = List.of(Locale.UK, Locale.GERMANY, Locale.FRANCE, Locale.forLanguageTag("de-CH"))
                .get(random.nextInt(4));
        List<Double> amounts = random.longs(5, -999_999_999, 999_999_999)
                .mapToObj(pence -> pence / 100.0)
                .toList();
        String format = "1;%" + (random.nextBoolean() ? "," : "") + (random.nextBoolean() ? "(" : "") + ".2f\n";
        assertThat(amounts("year;sum_assured\n"
                        + amounts.stream()
                                .map(amount -> String.format(locale, format, amount))
                                .collect(Collectors.joining())))
                .isEqualTo(amounts);
    }
}

package org.ballast.formats.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.ballast.formats.study.Studies;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;

class ReportWorkbookTest {
    private static final String NAME = "=1+1<b>&[x]/'";
    private static final Map<String, byte[]> FILES =
            Studies.run(Studies.read(Studies.with("objectives: [{criterion: mean, name: \"" + NAME + "\"}]")));

    private static ReadableWorkbook open() throws IOException {
        return new ReadableWorkbook(
                new ByteArrayInputStream(FILES.get(Outputs.WORKBOOK)), new ReadingOptions(true, false));
    }

    @Test
    void numbersAreWholeAndFormattedAndNamesStayText() throws IOException {
        JsonNode optimum = Json.read(FILES.get(Outputs.RESULT)).at("/optima/0");
        try (ReadableWorkbook book = open()) {
            Row row = book.findSheet("1 Optimal mixes").orElseThrow().read().get(3);
            assertThat(row.getCell(0).getType()).isEqualTo(CellType.STRING);
            assertThat(row.getCell(0).asString()).isEqualTo(NAME);
            assertThat(row.getCell(4).asNumber().doubleValue()).isEqualTo(1);
            assertThat(row.getCell(4).getDataFormatString()).isEqualTo("#,##0%");
            assertThat(row.getCell(7).asNumber().doubleValue())
                    .isCloseTo(optimum.at("/nominal/mean").asDouble(), withinPercentage(1e-12));
        }
    }

    @Test
    void everyTableOfThePageHasASheetWithALawfulName() throws IOException {
        String page = new String(FILES.get(Outputs.REPORT), UTF_8);
        try (ReadableWorkbook book = open()) {
            assertThat(book.getSheets().skip(1).map(Sheet::getName))
                    .hasSize(page.split("<section class=\"exhibit\">", -1).length - 1)
                    .allMatch(name -> name.matches("[^\\[\\]/\\\\:*?']{1,31}"));
        }
    }

    @Test
    void itHoldsNoTimeOfWriting() throws IOException {
        List<String> parts = new ArrayList<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(FILES.get(Outputs.WORKBOOK)))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.add(entry.getName());
                assertThat(entry.getTimeLocal()).isEqualTo("2000-01-01T00:00");
                assertThat(new String(zip.readAllBytes(), UTF_8)).doesNotContainPattern("\\d{4}-\\d\\d-\\d\\dT");
            }
        }
        assertThat(parts).contains("docProps/core.xml");
    }
}

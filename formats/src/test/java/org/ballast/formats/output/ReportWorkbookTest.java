package org.ballast.formats.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import org.ballast.formats.output.result.MixDocument;
import org.ballast.formats.study.Studies;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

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
            Row row = book.getSheets()
                    .filter(sheet -> sheet.getName().endsWith(" Optimal mixes"))
                    .findFirst()
                    .orElseThrow()
                    .read()
                    .get(3);
            assertThat(row.getCell(0).getType()).isEqualTo(CellType.STRING);
            assertThat(row.getCell(0).asString()).isEqualTo(NAME);
            assertThat(row.getCell(4).asNumber().doubleValue()).isEqualTo(1);
            assertThat(row.getCell(4).getDataFormatString()).isEqualTo("#,##0%");
            assertThat(row.getCell(6).asNumber().doubleValue())
                    .isCloseTo(optimum.at("/nominal/mean").asDouble(), withinPercentage(1e-12));
        }
    }

    @Test
    void everyTableOfThePageHasASheetWithALawfulName() throws IOException {
        String page = new String(FILES.get(Outputs.REPORT), UTF_8);
        try (ReadableWorkbook book = open()) {
            assertThat(book.getSheets()
                            .map(Sheet::getName)
                            .filter(name -> name.matches("\\d.*") && !name.endsWith("Terms")))
                    .hasSize(page.split("class=\"exhibit", -1).length - 1);
            assertThat(book.getSheets().map(Sheet::getName))
                    .doesNotHaveDuplicates()
                    .allMatch(name -> name.matches("[^\\[\\]/\\\\:*?']{1,31}"));
        }
    }

    @Test
    void theYearlyProjectionIsThatOfTheCashflows() throws IOException {
        NamedCsvRecord last =
                CsvReader.builder().ofNamedCsvRecord(new String(FILES.get(Outputs.CASHFLOWS), UTF_8)).stream()
                        .filter(line -> line.getField("figure").equals("portfolio_return"))
                        .reduce((earlier, later) -> later)
                        .orElseThrow();
        try (ReadableWorkbook book = open()) {
            List<Row> rows = book.findSheet("Years 1 11bx").orElseThrow().read();
            int column = 2 + Integer.parseInt(last.getField("year"));
            assertThat(rows.get(2).getCellText(column)).isEqualTo(last.getField("year"));
            Map.of("mean", "mean", "5% point", "p5", "median", "p50", "95% point", "p95")
                    .forEach((label, heading) -> {
                        var cell = rows.stream()
                                .filter(row -> row.getCellText(0).equals("Portfolio return")
                                        && row.getCellText(1).equals(label))
                                .findFirst()
                                .orElseThrow()
                                .getCell(column);
                        assertThat(cell.asNumber().doubleValue())
                                .isCloseTo(Double.parseDouble(last.getField(heading)), within(1e-13));
                        assertThat(cell.getDataFormatString()).isEqualTo("0.0%");
                    });
        }
    }

    @Test
    void everyPictureOfThePageIsAWellFormedChartThatASheetReaches() throws Exception {
        Map<String, Document> parts = xmlParts();
        List<String> reached = new ArrayList<>();
        parts.forEach((name, part) -> {
            if (name.startsWith("xl/drawings/_rels/")) {
                elements(part, "Relationship")
                        .forEach(link -> reached.add(link.getAttribute("Target").replace("..", "xl")));
            }
        });
        assertThat(reached)
                .hasSize(new String(FILES.get(Outputs.REPORT), UTF_8).split("<figure", -1).length - 1)
                .allMatch(parts::containsKey);
        assertThat(elements(parts.get("[Content_Types].xml"), "Override").stream()
                        .map(type -> type.getAttribute("PartName").substring(1)))
                .containsAll(reached);
        assertThat(elements(parts.get("xl/worksheets/sheet2.xml"), "drawing")).hasSize(1);
    }

    @Test
    void theFirstChartReadsTheOptimalMixFromCells() throws Exception {
        Map<String, Double> drawn = new HashMap<>();
        try (ReadableWorkbook book = open()) {
            List<Row> data = book.findSheet("Chart data").orElseThrow().read();
            for (Element series : elements(xmlParts().get("xl/charts/chart1.xml"), "ser")) {
                NodeList ranges = series.getElementsByTagNameNS("*", "f");
                assertThat(firstCell(data, ranges.item(0))).startsWith("Advised");
                drawn.put(
                        series.getElementsByTagNameNS("*", "v")
                                .item(0)
                                .getTextContent()
                                .replace(' ', '_'),
                        Double.valueOf(firstCell(data, ranges.item(1))));
            }
        }
        assertThat(drawn)
                .isEqualTo(((MixDocument) ResultJson.read(FILES.get(Outputs.RESULT)))
                        .optima()
                        .get(0)
                        .best()
                        .mix());
    }

    private static String firstCell(List<Row> rows, org.w3c.dom.Node range) {
        Matcher cell = Pattern.compile("'Chart data'!\\$([A-Z])\\$(\\d+).*").matcher(range.getTextContent());
        assertThat(cell.matches()).isTrue();
        return rows.stream()
                .filter(row -> row.getRowNum() == Integer.parseInt(cell.group(2)))
                .findFirst()
                .orElseThrow()
                .getCellText(cell.group(1).charAt(0) - 'A');
    }

    private static Map<String, Document> xmlParts() throws Exception {
        DocumentBuilder parser = DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder();
        Map<String, Document> parts = new HashMap<>();
        for (Map.Entry<String, byte[]> part :
                ReproducibleZip.unpack(FILES.get(Outputs.WORKBOOK)).entrySet()) {
            parts.put(part.getKey(), parser.parse(new ByteArrayInputStream(part.getValue())));
        }
        return parts;
    }

    private static List<Element> elements(Document part, String name) {
        NodeList found = part.getElementsByTagNameNS("*", name);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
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

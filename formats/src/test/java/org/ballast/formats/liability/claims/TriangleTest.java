package org.ballast.formats.liability.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.engine.work.Setup;
import org.ballast.formats.study.LoadedStudy;
import org.ballast.formats.study.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TriangleTest {
    private static final int[][] PAID = {{100, 170, 200, 210}, {120, 215, 240}, {90, 150}, {130}};
    /** By the chain ladder. */
    private static final double RESERVE = (240 + (150 + 130 * 535.0 / 310) * 440 / 385) * 210 / 200 - 240 - 150 - 130;

    private static LoadedStudy read(String settings, String text) {
        return Studies.read(
                Studies.with(
                        "liabilities: {model: claims_runoff, family: poisson, initial_assets: 1, superimposed_inflation: 0, tail: 1, triangle: {file: t.csv, "
                                + settings + "}}"),
                "t.csv",
                text);
    }

    private static String rows(BiFunction<Integer, Integer, String> row) {
        return IntStream.range(0, 4)
                .boxed()
                .flatMap(j -> IntStream.range(0, 4 - j).mapToObj(i -> row.apply(i, j) + "\n"))
                .collect(Collectors.joining());
    }

    static Stream<String> cumulativeLayouts() {
        return Stream.of(
                "origin,dev,value\n" + rows((i, j) -> (2020 + i) + "," + (j + 1) + "," + PAID[i][j]),
                "paid,development,origin\n"
                        + rows((i, j) -> PAID[i][j] + "," + (2020 + i + j) + "-12-31," + (2020 + i)),
                "Accident year;Lag;Claims\n" + rows((i, j) -> (i + 1) + ";" + 12 * (j + 1) + ";" + PAID[i][j] + ",0"),
                "100;170;200;210\n120;215;240;\n90;150;;\n130;;;\n",
                "2020,100,170,200,210\n2021,120,215,240\n2022,90,150\n2023,130\n",
                "Paid claims\n\n,10,11,8,9\n2023,,,130,\n2022,NA,,90,150\n2021,240,,120,215\n2020,200,210,100,170\nSource: a test\n",
                "origin,2020,2021,2022,2023\n2020,100,170,200,210\n2021,,120,215,240\n2022,,,90,150\n2023,,,,130\n",
                "origin,0,1,2,3\n2019,0,0,0,0\n2020,100,170,200,210\n2021,120,215,240\n2022,90,150\n2023,130\n",
                "GRCODE,AccidentYear,DevelopmentYear,DevelopmentLag,IncurLoss_B,CumPaidLoss_B,EarnedPremNet_B\n"
                        + rows((i, j) -> "7," + (2020 + i) + "," + (2020 + i + j) + "," + (j + 1) + ",300," + PAID[i][j]
                                + ",400"),
                "Line,UW Year,Age (months),Incremental paid,Cumulative paid\n"
                        + rows((i, j) -> "fire," + (2020 + i) + "/" + (21 + i) + "," + 12 * (j + 1) + ","
                                + increment(i, j) + "," + PAID[i][j]),
                "origin,valuation date,amount\n"
                        + rows((i, j) -> "1/1/" + (2020 + i) + ",31/12/" + (2020 + i + j) + "," + PAID[i][j]),
                "origin,valuation date,amount\n"
                        + rows((i, j) -> "AY" + (2020 + i) + "," + (44_196 + 365 * (i + j)) + "," + PAID[i][j]),
                "Valued at,2023-12-31\nAY,Dev 1,Dev 2,Dev 3,Dev 4\n2020,100,170,200,210\n2021,120,215,240,-\n2022,90,150,-,-\n2023,130,-,-,-\n",
                "\"\",origin,X12,X24,X36,X48\n1,2020,100,170,200,210\n2,2021,120,215,240,NA\n3,2022,90,150,NA,NA\n4,2023,130,NA,NA,NA\n",
                "1,2,3,4\n2020,100,170,200,210\n2021,120,215,240\n2022,90,150\n2023,130\n",
                "1,2,3,4\n100,170,200,210\n120,215,240\n90,150\n130\n",
                "lag,2020,2021,2022,2023\n1,100,120,90,130\n2,170,215,150\n3,200,240\n4,210\n",
                "origin,2020,2021,2022,2023\n2020,100,170,200,210\n2021,0,120,215,240\n2022,0,0,90,150\n2023,0,0,0,130\n");
    }

    private static int increment(int i, int j) {
        return PAID[i][j] - (j == 0 ? 0 : PAID[i][j - 1]);
    }

    private static double reserve(LoadedStudy loaded) {
        return Studies.basis(loaded).amount("reserve");
    }

    @ParameterizedTest
    @MethodSource("cumulativeLayouts")
    void everyLayoutGivesTheChainLaddersReserve(String text) {
        LoadedStudy loaded = read("values: cumulative", text);
        assertThat(reserve(loaded)).isCloseTo(RESERVE, within(1e-8));
        assertThat(loaded.warnings()).allMatch(warning -> warning.contains("'cumulative_paid'"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            cumulative  | 6 cells after   | o,1,2,3,4/2020,100,170,200,210/2021,120,215,240,0/2022,90,150,0,0/2023,130,0,0,0
            cumulative  | 6 cells after   | o,1,2,3,4/2020,100,170,200,210/2021,120,215,240,240/2022,90,150,150,150/2023,130,130,130,130
            incremental | 6 cells after   | 100,70,30,10/120,95,25,0/90,60,0,0/130,0,0,0
            incremental | 10 cells after  | o,1,2,3,4/2020,100,70,30,10/2021,120,95,25,-/2022,90,60,-,-/2023,130,-,-,-/2024,-,-,-,-
            incremental | 'Grand Total'   | o,1,2,3,4,Grand Total/2020,100,70,30,10,210/2021,120,95,25,,240/2022,90,60,,,150/2023,130,,,,130/Grand Total,440,225,55,10,730
            cumulative  | 'Premium'       | o,Premium,1,2,3,4/2020,500,100,170,200,210/2021,500,120,215,240/2022,500,90,150/2023,500,130/LDF,,1.7,1.1,1.05
            cumulative  | '1. Prior'      | o,2020,2021,2022,2023/1. Prior,000,40,50,55/2. 2020,100,170,200,210/3. 2021,XXX,120,215,240/4. 2022,XXX,XXX,90,150/5. 2023,XXX,XXX,XXX,130
            cumulative  | '2019 & prior'  | 2019 & prior,900,950,960,965/2020,100,170,200,210/2021,120,215,240/2022,90,150/2023,130
            incremental | 'Total'         | ay,dev,paid/1,1,100/1,2,70/1,3,30/1,4,10/1,Total,210/2,1,120/2,2,95/2,3,25/3,1,90/3,2,60/4,1,130/Total,,730
            """)
    void whatIsNoPartOfTheTriangleIsLeftOutAndNamed(String values, String named, String text) {
        LoadedStudy loaded = read("values: " + values, text.replace('/', '\n'));
        assertThat(reserve(loaded)).isCloseTo(RESERVE, within(1e-8));
        assertThat(loaded.warnings()).singleElement().asString().contains(named);
    }

    /** The labels serve as origins and as dates of development, so the run-off takes three steps. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1.5  | 2011-S1,2011-S2,2012-S1,2012-S2
            1.5  | H2 2011,H1 2012,H2 2012,H1 2013
            1.5  | 2011.1,2011.2,2012.1,2012.2
            0.75 | 202403,202406,202409,202412
            0.75 | 20233,20234,20241,20242
            0.75 | 1/4/2024,1/7/2024,1/10/2024,1/1/2025
            0.75 | 4/1/2024,7/1/2024,10/1/2024,1/1/2025
            0.75 | 28.06.2024,30.09.2024,31.12.2024,31.03.2025
            0.25 | Nov-23,Dec-23,Jan-24,Feb-24
            0.25 | 202311,202312,202401,202402
            3    | 2009/10,2010/11,2011/12,2012/13
            """)
    void labelsGiveTheLengthOfAStep(double years, String labels) {
        String[] label = labels.split(",", -1);
        Setup setup = Studies.read(
                        Studies.with(
                                "economy: {model: normal, step: quarter, assets: {cash: {mean: 1%, sd: 0}}}",
                                "liabilities: {model: claims_runoff, family: poisson, initial_assets: 1, triangle: {file: t.csv, values: cumulative}}"),
                        "t.csv",
                        "origin,development,amount\n"
                                + rows((i, j) -> label[i] + "," + label[i + j] + "," + PAID[i][j]))
                .study()
                .setups()
                .get(0);
        assertThat(setup.sampling().years()).isEqualTo(years);
        assertThat(setup.liabilities().basis(setup.generate(0, 1)).amount("reserve"))
                .isCloseTo(RESERVE, within(1e-8));
    }

    @Test
    void aSkippedOriginKeepsTheOthersInTheirPlaces() {
        LoadedStudy loaded = read("values: cumulative", "2020,100,170,200,210\n2021,120,215,240\n2023,130\n");
        assertThat(reserve(loaded)).isCloseTo((240 + 130 * 440.0 / 220) * 210 / 200 - 240 - 130, within(1e-8));
        assertThat(loaded.warnings()).singleElement().asString().contains("origin 2022");
    }

    @Test
    void numberedStepsShorterThanTheOriginsAreToldByTheShape() {
        String body =
                "\n2020,50,100,140,170,190,200,205,210\n2021,70,120,180,215,230,240\n2022,40,90,130,150\n2023,60,130\n";
        LoadedStudy loaded = read("values: cumulative", "origin,1,2,3,4,5,6,7,8" + body);
        assertThat(reserve(loaded)).isCloseTo(RESERVE, within(1e-8));
        assertThat(loaded.warnings()).anyMatch(warning -> warning.contains("develop by half-years"));
        assertThat(reserve(read("values: cumulative", "origin,6m,12m,18m,24m,30m,36m,42m,48m" + body)))
                .isEqualTo(reserve(loaded));
    }

    @Test
    void singlePaymentsAreAddedByCalendarYear() {
        String text = "Claim,Date of loss,Payment date,Amount paid\n"
                + rows((i, j) -> "A" + i + ",1" + i + "/02/" + (2020 + i) + ",2" + j + "/03/" + (2020 + i + j) + ",7\n"
                        + "B" + i + ",2" + i + "/09/" + (2020 + i) + ",1" + j + "/12/" + (2020 + i + j) + ","
                        + (increment(i, j) - 7));
        LoadedStudy loaded = read("values: incremental", text);
        assertThat(reserve(loaded)).isCloseTo(RESERVE, within(1e-8));
        assertThat(loaded.warnings()).anyMatch(warning -> warning.contains("summed by calendar years"));
        assertThat(read("values: incremental", text.replaceAll("/12/2023", "/09/2023"))
                        .warnings())
                .anyMatch(warning -> warning.contains("last payment is in 2023-09"));
        assertThat(read("values: incremental", text + "C,15/05/2022,15/05/2020,9\n")
                        .warnings())
                .anyMatch(warning -> warning.contains("before their origin"));
    }

    @Test
    void aListingHasPaidNothingWhereItHasNoRow() {
        String listing = "origin,dev,amount\n1,1,60\n1,1,40\n1,2,70\n1,3,30\n2,1,120\n3,1,90\n";
        assertThat(reserve(read("values: incremental", listing)))
                .isCloseTo(reserve(read("values: incremental", "100,70,30\n120,0\n90\n")), within(1e-8));
        assertThatThrownBy(() -> read("values: cumulative", listing))
                .hasMessageContainingAll("line 3", "values: incremental");
    }

    @Test
    void datesThatCouldBeEitherWaitForTheSetting() {
        String text = "origin,payment date,amount\n"
                + rows((i, j) -> (2020 + i) + "," + (11 + i % 2) + "/" + (12 - j) + "/" + (2020 + i + j) + ","
                        + increment(i, j));
        assertThatThrownBy(() -> read("values: incremental", text)).hasMessageContaining("dates: day_first");
        assertThat(reserve(read("values: incremental, dates: month_first", text)))
                .isCloseTo(RESERVE, within(1e-8));
    }

    @Test
    void aFullSquareIsCutAtTheOriginNamed() {
        String text =
                "o,1,2,3,4\n2020,100,170,200,210\n2021,120,215,240,255\n2022,90,150,170,180\n2023,130,230,260,270\n";
        assertThatThrownBy(() -> read("values: cumulative", text)).hasMessageContaining("as_at");
        assertThat(reserve(read("values: cumulative, as_at: 2023", text))).isCloseTo(RESERVE, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            line 3 | o,1,2,3/2020,100,170,200/2O21,120,215/2022,90
            line 5 | o,1,2,3/2020,100,170,200/2021,120,215/2022,90/2020,300,310,320
            line 2 | o,1,2,3/2020,100,170,200,470/2021,120,215/2022,90
            line 1 | o,1,2,4/2020,100,170,200/2021,120,215/2022,90
            line 4 | o,1,2,3/2020,100,170,200/2021,120,215/2022,"90/2023,5
            """)
    void aDamagedTriangleIsRefusedAtItsLine(String line, String text) {
        assertThatThrownBy(() -> read("values: cumulative", text.replace('/', '\n')))
                .hasMessageContaining(line);
    }

    @Test
    void warnsWhenTheValuesLookLikeTheOtherKind() {
        assertThat(read("values: incremental", "10,20,25,27,28\n11,21,27,30\n12,20,26\n9,19\n13\n")
                        .warnings())
                .singleElement()
                .asString()
                .contains("look cumulative");
    }

    @Test
    void oneLineOfBusinessIsPickedFromSeveral() {
        String text = "origin,dev,value,lob\n"
                + rows((i, j) -> (2020 + i) + "," + j + "," + (PAID[i][j] - (j == 0 ? 0 : PAID[i][j - 1])) + ",motor")
                + rows((i, j) -> (2020 + i) + "," + j + ",7,fire");
        assertThatThrownBy(() -> read("values: incremental", text)).hasMessageContainingAll("line 12", "only:");
        assertThat(Studies.basis(read("values: incremental, only: {lob: motor}", text))
                        .amount("reserve"))
                .isCloseTo(RESERVE, within(1e-8));
        assertThat(reserve(read("values: incremental, only: {lob: [motor, fire]}", text)))
                .isCloseTo(
                        reserve(read("values: incremental", "107,77,37,17\n127,102,32\n97,67\n137\n")), within(1e-8));
    }

    @Test
    void aQuarterlyTriangleRunsByQuartersWhereTheEconomyDoes() {
        String text = "origin,development,amount\n"
                + rows((i, j) -> "2020Q" + (i + 1) + ",Q" + (i + j + 1) + " 2020," + PAID[i][j]);
        JsonNode result = Studies.result(
                Studies.with(
                        "economy: {model: normal, step: quarter, assets: {cash: {mean: 1%, sd: 0}}}",
                        "liabilities: {model: claims_runoff, family: poisson, initial_assets: 1, triangle: {file: t.csv, values: cumulative}}"),
                "t.csv",
                text);
        assertThat(result.at("/study/scenarios/years").asDouble()).isEqualTo(0.75);
        assertThat(result.at("/portfolios/0/annualised_return").asDouble())
                .isCloseTo(Math.pow(1.01, 4) - 1, within(1e-12));
        assertThat(read("values: cumulative", text).warnings())
                .singleElement()
                .asString()
                .contains("paid at its end");
    }

    @Test
    void missingEarlyCellsGiveTheChainLadderOnTheKnownPairs() {
        LoadedStudy loaded = read(
                "values: cumulative",
                "origin,1,2,3,4\n2019,,,180,190\n2020,,170,200,210\n2021,120,215,240\n2022,90,150\n2023,130\n");
        assertThat(reserve(loaded))
                .isCloseTo((240 + (150 + 130 * 365.0 / 210) * 440 / 385) * 400 / 380 - 240 - 150 - 130, within(1e-8));
        assertThat(loaded.warnings()).singleElement().asString().contains("3 past cells");
    }
}

package org.ballast.formats.liability.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.formats.study.LoadedStudy;
import org.ballast.formats.study.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TriangleTest {
    private static final int[][] PAID = {{100, 170, 200, 210}, {120, 215, 240}, {90, 150}, {130}};
    /** By the chain ladder. */
    private static final double RESERVE = (240 + (150 + 130 * 535.0 / 310) * 440 / 385) * 210 / 200 - 240 - 150 - 130;

    private static LoadedStudy read(String settings, String text) {
        return Studies.read(
                Studies.with(
                        "liabilities: {model: claims_runoff, family: poisson, initial_assets: 1, triangle: {file: t.csv, "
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
                "origin,0,1,2,3\n2019,0,0,0,0\n2020,100,170,200,210\n2021,120,215,240\n2022,90,150\n2023,130\n");
    }

    @ParameterizedTest
    @MethodSource("cumulativeLayouts")
    void everyLayoutGivesTheChainLaddersReserve(String text) {
        assertThat(Studies.basis(read("values: cumulative", text)).amount("reserve"))
                .isCloseTo(RESERVE, within(1e-8));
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
    void missingEarlyCellsAreLeftOutAndPaddingIsRefused() {
        assertThat(read(
                                "values: cumulative",
                                "origin,1,2,3,4\n2019,,150,180,190\n2020,100,170,200,210\n2021,120,215,240\n2022,90,150\n2023,130\n")
                        .warnings())
                .singleElement()
                .asString()
                .contains("1 past cells");
        assertThatThrownBy(() -> read("values: incremental", "100,70,30\n120,95,0\n90,0,0\n"))
                .hasMessageContaining("leave those blank");
    }
}

package org.ballast.formats.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ballast.engine.curve.YieldCurve;
import org.ballast.engine.economy.CurveModel;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.work.Setup;
import org.ballast.formats.output.ScenarioCsv;
import org.ballast.formats.study.LoadedStudy;
import org.ballast.formats.study.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileCurveTest {
    private static final String HEADER = "scenario,year,price_index,cash_return,";

    private static LoadedStudy read(String settings, String text) {
        return Studies.read(
                Studies.with("economy: {model: file, file: e.csv" + settings + "}", "scenarios: {}"), "e.csv", text);
    }

    private static Setup setup(LoadedStudy loaded) {
        return loaded.study().setups().get(0);
    }

    private static String export(Setup setup, int count) {
        StringWriter text = new StringWriter();
        new ScenarioCsv(text, setup.economy().market(), setup.sampling()).write(setup.generate(0, count));
        return text.toString();
    }

    private static double[] logDiscounts(ScenarioBlock block, String curve, int time, int term) {
        double[] row = new double[block.size()];
        block.logDiscount(row, curve, time, term);
        return row;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Nominal Spot 33,nominal_spot_2.5,nominal_spot_7Y,real_spot_6M | ''
            A,B,C,D | , columns: {nominal_spot: {33: A, 2.5: B, 7: C}, real_spot: {6M: D}}
            """)
    void forwardRatesAreFlatBetweenAnyTermsAndAnExportKeepsThem(String headings, String mapping) {
        Setup given = setup(read(mapping, HEADER + headings + "\n1,0,1,,0,0,0,0\n1,1,1,0,5%,-0.01,0.03,0.02\n"));
        YieldCurve expected = YieldCurve.ofLogDiscounts(
                new double[] {2.5, 7, 33},
                new double[] {-2.5 * Math.log(0.99), -7 * Math.log(1.03), -33 * Math.log(1.05)});
        for (Setup setup : List.of(given, setup(read("", export(given, 1))))) {
            ScenarioBlock block = setup.generate(0, 1);
            for (int term = 0; term <= 150; term++) {
                assertThat(logDiscounts(block, CurveModel.NOMINAL, 1, term)[0])
                        .isCloseTo(expected.logDiscount(term), within(1e-13));
                assertThat(logDiscounts(block, CurveModel.REAL, 1, term)[0])
                        .isCloseTo(-term * Math.log(1.02), within(1e-13));
            }
        }
    }

    /** Level payments for 60 years, on a curve with a bend at a term that is not exported. */
    @Test
    void aMarketReadsBackToTheAccuracyOfTheTermsExported() {
        Setup market = setup(Studies.read(Studies.with(
                "economy: {model: market, nominal_curve: {rates: {1: 3%, 10: 4%, 35: 4.5%, 50: 4.3%}}, assets: {cash: {type: cash}}}",
                "scenarios: {count: 50, years: 10}")));
        ScenarioBlock exact = market.generate(0, 50);
        ScenarioBlock read = setup(read("", export(market, 50))).generate(0, 50);
        for (String curve : List.of(CurveModel.NOMINAL, CurveModel.REAL)) {
            for (int t = 0; t <= 10; t++) {
                assertThat(logDiscounts(read, curve, t, 80))
                        .containsExactly(logDiscounts(exact, curve, t, 80), within(1e-13));
                assertThat(annuity(read, curve, t)).isCloseTo(annuity(exact, curve, t), withinPercentage(0.3));
            }
        }
    }

    @Test
    void aBalanceSheetHasTheSameLiabilitiesOnItsExportedScenarios() {

        String[] sections = {
            "economy: {model: market, nominal_curve: {rates: {1: 3%, 10: 4%, 30: 4.5%, 50: 4.3%}}, assets: {cash: {type: cash}}}",
            "scenarios: {count: 50, years: 10, fresh: 0}",
            "liabilities: {model: balance_sheet, assets: 600, cash_flows: {file: p.csv}}"
        };
        String flows = IntStream.rangeClosed(1, 60)
                .mapToObj(year -> year + ",10,10\n")
                .collect(Collectors.joining("", "year,fixed,index_linked\n", ""));
        String study = Studies.with(sections);
        String text = export(setup(Studies.read(study, "p.csv", flows)), 50);
        sections[0] = "economy: {model: file, file: e.csv}";
        JsonNode exact = Studies.result(study, "p.csv", flows);
        JsonNode read = Studies.result(Studies.with(sections), "p.csv", flows, "e.csv", text);
        assertThat(read.at("/basis/liabilities").asDouble())
                .isPositive()
                .isCloseTo(exact.at("/basis/liabilities").asDouble(), withinPercentage(1e-10));
        // The assets are the same, so the funding level differs only by the closing liabilities.
        String funding = "/portfolios/0/balance_sheet/funding_level";
        assertThat(read.at(funding).asDouble())
                .isPositive()
                .isCloseTo(exact.at(funding).asDouble(), withinPercentage(0.3));
    }

    private static double annuity(ScenarioBlock block, String curve, int time) {
        return IntStream.rangeClosed(1, 60)
                .mapToDouble(term -> Math.exp(logDiscounts(block, curve, time, term)[49]))
                .sum();
    }

    @Test
    void scenariosThatStartFromDifferentCurvesGetAWarning() {
        assertThat(read("", HEADER + "nominal_spot_5\n1,0,1,,0.03\n1,1,1,0,0\n2,0,1,,0.04\n2,1,1,0,0\n")
                        .warnings())
                .anyMatch(warning -> warning.contains("'nominal_spot_5' differs between scenarios at time 0"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            real_spot_1,real_spot_12M | 0,0   | are for the same term
            real_spot_1,real_spot_0   | 0,0   | column 'real_spot_0' passes the limit
            real_spot_1,real_spot_2   | 0,2.5 | line 2: column 'real_spot_2': '2.5' would be 250%
            real_spot_1,real_spot_2   | ,0    | line 2: column 'real_spot_1': the cell is blank
            """)
    void aFaultNamesItsColumn(String headings, String cells, String message) {
        assertThatThrownBy(() -> read("", HEADER + headings + "\n1,0,1,," + cells + "\n1,1,1,0,0,0\n"))
                .hasMessageContaining(message);
    }
}

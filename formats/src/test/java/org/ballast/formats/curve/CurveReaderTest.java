package org.ballast.formats.curve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.ballast.formats.Workbooks.workbook;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.ballast.engine.curve.Compounding;
import org.ballast.engine.curve.CurveQuotes;
import org.ballast.engine.curve.YieldCurve;
import org.ballast.engine.economy.market.MarketEconomy;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.study.LoadedStudy;
import org.ballast.formats.study.Studies;
import org.ballast.formats.study.StudyReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files are invented, in the publishers' layouts. A slash between spaces stands for a new line. */
class CurveReaderTest {
    private static final String EIOPA = " / ,Main menu,Atlantis,Lyonesse"
            + " / ,,ATL_31_03_2031_SWP_LLP_2_EXT_40_UFR_3.30,LY_31_03_2031_OIS_LLP_2_EXT_40_UFR_3.30"
            + " / ,Coupon_freq,1,2 / ,LLP,2,3 / ,UFR,3.3,3.3 / ,VA / ,1,0.011,0.21 / ,2,0.012,0.22 / ,3,0.013,0.23";
    private static final String BANK = ",UK nominal spot curve /  / Maturity / years:,0.5,1,1.5,2 / #VALUE!,,9,9,9"
            + " / 47939,,3.1,3.2,3.3 / 47940 / 47941,4,4.1,4.2,4.3 / 47942";
    private static final String TREASURY =
            "Date,1 Mo,1.5 Month,6 Mo,1 Yr,2 Yr,10 Yr" + " / 01/03/2031,9,,3,3.1,3.2,4 / 01/02/2031,9,,2,2.1,2.2,3";

    private static byte[] text(String rows) {
        return rows.replace(" / ", "\n").getBytes(UTF_8);
    }

    private static LoadedStudy study(String curve, byte[] file) {
        String study = Studies.with("economy: {model: market, nominal_curve: {" + curve
                + "}, assets: {a: {type: cash}, b: {type: growth}}}");
        return StudyReader.read(new StudyBundle("s.yaml", study.getBytes(UTF_8), Map.of("c", file)));
    }

    private static YieldCurve curve(LoadedStudy loaded) {
        return ((MarketEconomy) loaded.study().setups().get(0).economy())
                .parameters()
                .nominalCurve();
    }

    private static YieldCurve typed(String curve) {
        return curve(study(curve, new byte[0]));
    }

    @ParameterizedTest
    @ValueSource(strings = {"file: c", "file: c, units: percent"})
    void cellsShownAsPercentagesReadAsTheyDoInText(String settings) throws IOException {
        String rows = "term,rate (%) / 1,3.6% / 10,18.25%";
        for (byte[] file : List.of(workbook("Curve", rows), text(rows))) {
            assertThat(curve(study(settings, file)).spot(10)).isCloseTo(0.1825, within(1e-15));
        }
    }

    @Test
    void readsEiopasWorkbookAndItsSheetSavedAsText() throws IOException {
        byte[] workbook = workbook(
                "Main_Menu", "47938", "RFR_spot_no_VA", EIOPA, "RFR_spot_with_VA", EIOPA.replace("0.012", "0.014"));
        for (byte[] file : List.of(workbook, text(EIOPA))) {
            LoadedStudy loaded = study("file: c, column: lyonesse", file);
            assertThat(curve(loaded).spot(2)).isCloseTo(0.22, within(1e-15));
            assertThat(loaded.readings().get(0))
                    .contains("EIOPA", "'Lyonesse' of 2031-03-31", "as fractions", "annual");
            assertThatThrownBy(() -> study("file: c", file)).hasMessageContaining("column: 'Atlantis', 'Lyonesse'");
        }
        assertThat(curve(study("file: c, column: Atlantis, sheet: RFR_spot_with_VA", workbook))
                        .spot(2))
                .isCloseTo(0.014, within(1e-15));
    }

    @Test
    void readsTheBankOfEnglandsContinuousRatesPastItsHolidays() throws IOException {
        byte[] workbook = workbook("2. fwd curve", BANK.replace("spot", "forward"), "4. spot curve", BANK);
        for (byte[] file : List.of(workbook, text(BANK))) {
            LoadedStudy latest = study("file: c", file);
            assertThat(curve(latest).logDiscount(1.5)).isCloseTo(-0.063, within(1e-15));
            assertThat(latest.readings().get(0)).contains("2031-04-03 (the latest)", "in percent", "continuous");
            assertThat(latest.settings().at("/economy/nominal_curve/date").asText())
                    .isEqualTo("2031-04-03");
            assertThat(curve(study("file: c, date: 2031-04-01", file)).logDiscount(0.5))
                    .isCloseTo(-0.0155, within(1e-15));
            assertThatThrownBy(() -> study("file: c, date: 2031-04-02", file))
                    .hasMessageContaining("no curve for 2031-04-02; use the nearest, 2031-04-01 or 2031-04-03");
        }
        assertThatThrownBy(() -> study("file: c, sheet: 2. fwd curve", workbook))
                .hasMessageContaining("forward rates");
        assertThat(study("file: c", text(BANK.replace("nominal", "implied inflation")))
                        .warnings())
                .anyMatch(warning -> warning.contains("that the file calls inflation"));
    }

    @Test
    void readsTheTreasurysParYieldsFromSixMonths() {
        LoadedStudy loaded = study("file: c, date: 2031-01-02", text(TREASURY));
        assertThat(curve(loaded).spots())
                .isEqualTo(CurveQuotes.of(
                                CurveQuotes.Kind.PAR,
                                Compounding.HALF_YEARLY,
                                Map.of(0.5, 0.02, 1, 0.021, 2, 0.022, 10, 0.03))
                        .bootstrap()
                        .spots());
        assertThat(loaded.readings().get(0)).contains("4 par rates in percent, with half-yearly coupons");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            term,rate / 0.5,0.031 / 2,0.032 / 10,0.041                                  |
            0.5,0.031 / 2,0.032 / 10,0.041                                              |
            rate,term / pa,years / 3.1E-02,5.0E-01 / 0.032,2 / 0.041,10                 |
            6M,2Y,10Y,date,note / 0.031,0.032,0.041,47939,final                         |
            10,0.041 / 0.5,0.031 / 2,0.032 / 0,0                                        |
            6M;3,1 / 2Y;3,2 / 10Y;4,1                                                   | units: percent
            Our curve /  / Tenor;Rate / 6 Mo;3,1% / 2 Yr;3,2% / 10 Yr;4,1% / Source: us |
            Maturity (months),Yield (%) / 6,3.1 / 24,3.2 / 120,4.1                      |
            id,years,real,nominal / a,0.5,0,0.031 / b,2,0,0.032 / c,10,0,0.041          |
            term,bp / 0.5,310 / 1,N/A / 2,320 / 10,410 / 200,1                          | gaps: skip, last_term: 10
            0.5,2,10 / 0.031,0.032,0.041                                                |
            term,6M,2Y,10Y / ours,0.031,0.032,0.041 / theirs,0,0,0                      | column: ours
            as of,Y0.5,Y2,Y10 / 3 Jan 2031,0.031,0.032,0.041 / 2 Jan 2031,0,0,0         |
            day,0.5,2,10 / 01/02/2031,0.031,0.032,0.041                                 | dates: day_first, date: 2031-02-01
            term,2031-01-31,2030-12-31 / 0.5,0.031,0 / 2,0.032,0 / 10,0.041,0           |
            date,term,rate / 2030-12-31,2,0 / 2031-01-31,0.5,0.031 / 2031-01-31,2,0.032 / 2031-01-31,10,0.041 |
            """)
    void anyTableOfTheSameRatesGivesTheSameCurve(String rows, String settings) {
        assertThat(curve(study("file: c" + (settings == null ? "" : ", " + settings), text(rows)))
                        .spots())
                .isEqualTo(typed("rates: {6M: 3.1%, 2: 0.032, 10: 4.1%}").spots());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            term,rate / 1,0.03 / 2, / 5,0.04            | line 3: cell B3: the curve has a gap at term 2
            term,rate / 1,0.03 / 2,0.03 / 5,            | cell B4: the curve has a gap at term 5
            term,rate / 1,0.03 / 12M,0.03               | cell A3: the term '12M' repeats that of cell A2
            date,1,2,5,5 / 2031-01-31,0.1,0.1,0.1,0.1   | cell E1: the term '5' repeats that of cell D1
            date,1,,5 / 2031-01-31,0.1,0.1,0.1          | cell C1: '' is not a term
            date,1,2 / 2031-01-31,0.1,0.1,0.1           | cell D2 has no term above it
            term,rate / 1,0.1 / 2,0.6                   | cell B3: '0.6' looks like a percentage; set units: percent
            term,rate (%) / 1,0.03 / 2,0.04             | cell B3: '0.04' is the largest rate and looks like a fraction
            term,rate / 1,0.03 / 2,O.04                 | cell B3: 'O.04' is not a number
            term,rate / 1,0.03 / two,0.04               | cell A3: 'two' is not a term
            term,rate / NaN,0.03 / 2,0.04               | cell A2: 'NaN' is not a term
            one,0.03 / 2,0.04 / 3,0.04                  | cell A1: 'one' is not a term
            term,rate / 1,3% / 360,4%                   | cell A3: the term is past the limit
            term,rate / 1,3% / 2,400%                   | cell B3: '400%' would be 400%
            term,swap rate / 1,0.03                     | set quotes: par, or quotes: spot
            term,continuous / 1,0.03                    | set compounding
            term,rate,rate / 1,0.03,0.04                | cell C2 from the one at cell B2
            1,2 / 2,3                                   | set terms: across or terms: down
            day,1,2 / 01/02/2031,0.03,0.04              | set dates: day_first or dates: month_first
            term,=A9 / 1,0.01                           | formulas that were never worked out
            name,size / a,0.37                          | no row or column looks like the terms
            """)
    void aFileThatIsWrongOrAmbiguousIsRefusedWithItsPlaceOrSetting(String rows, String message) {
        assertThatThrownBy(() -> study("file: c", text(rows)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aGapInsideAPublishersCurveIsRefusedAndOneAtItsEndGetsAWarning() {
        assertThat(study("file: c", text(TREASURY.replace("3.2,4", "3.2,"))).warnings())
                .anyMatch(warning -> warning.contains("no rates past term 2"));
        assertThatThrownBy(() -> study("file: c", text(TREASURY.replace("3.1", ""))))
                .hasMessageContaining("cell E2: the curve has a gap at term 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            rates: {1: 3.1}                       | rates.1: 3.1 would be 310%
            rates: {1: 0.5}                       | rates.1: 0.5 looks like a percentage
            rates: {1: 3%, 12M: 3%}               | rates.12M: this term is given twice
            rates: {0: 3%}                        | '0' is not a term
            rates: {}                             | this is empty
            quotes: par                           | give the nominal curve as
            rates: {1: 3%}, date: 1/2/2031        | write it as 2026-06-30
            rates: {9: 3%}, extrapolate: {method: forward_convergence, ufr: 3%}    | needs a rate at term 20
            rates: {30: 3%}, extrapolate: {method: forward_convergence, ufr: 3%, weights: {20: 0.5}} | add up to 0.5
            """)
    void typedRatesAreChecked(String curve, String message) {
        assertThatThrownBy(() -> typed(curve))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theAdjustmentComesBeforeTheExtrapolation() {
        for (String method : List.of("smith_wilson", "forward_convergence")) {
            YieldCurve curve = typed("rates: {10: 2%, 20: 2%, 50: 9%}, last_term: 20, adjustment: -0.1%,"
                    + " extrapolate: {method: " + method + ", ufr: 4%}");
            assertThat(curve.spot(20)).isCloseTo(0.019, within(1e-12));
            assertThat(curve.forwardIntensity(140, 150)).isCloseTo(StrictMath.log(1.04), within(1e-6));
        }
    }
}

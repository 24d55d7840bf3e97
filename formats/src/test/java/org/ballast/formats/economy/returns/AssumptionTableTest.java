package org.ballast.formats.economy.returns;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ballast.engine.economy.Covariance;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.returns.GaussianReturns;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.Workbooks;
import org.ballast.formats.study.LoadedStudy;
import org.ballast.formats.study.Studies;
import org.ballast.formats.study.StudyReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AssumptionTableTest {
    private static final String FIGURES = "asset,mean,sd/cash,0.02,0.01/bonds,0.04,0.07/shares,0.075,0.16/";
    private static final String MATRIX =
            ",shares,gold,cash,bonds/shares,1/gold,0.5,1/cash,-0.1,0,1/bonds,0.3,0,0.25,1/";

    private static LoadedStudy read(String settings, byte[] first, String second) {
        String study = Studies.with("economy: {model: lognormal, " + settings + "}", "search: {mixes: [{cash: 1}]}");
        return StudyReader.read(
                new StudyBundle("s.yaml", study.getBytes(UTF_8), Map.of("a", first, "b", text(second))));
    }

    private static LoadedStudy read(String settings, String table) {
        return read("assumptions: {file: a" + settings + "}", text(table), "");
    }

    private static byte[] text(String lines) {
        return lines.replace('/', '\n').getBytes(UTF_8);
    }

    private static GaussianReturns economy(LoadedStudy loaded) {
        return (GaussianReturns) loaded.study().setups().get(0).economy();
    }

    private static void assertIsTheUsualTable(LoadedStudy loaded) {
        GaussianReturns economy = economy(loaded);
        Covariance spread = economy.spread();
        assertThat(economy.market().assets()).containsExactly("cash", "bonds", "shares");
        assertThat(economy.means()).containsExactly(0.02, 0.04, 0.075);
        assertThat(new double[] {
                    spread.sd(0),
                    spread.sd(2),
                    spread.correlation(0, 1),
                    spread.correlation(0, 2),
                    spread.correlation(2, 1)
                })
                .containsExactly(0.01, 0.16, 0.25, -0.1, 0.3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "class,er,sd,shares,cash,bonds/cash,0.02,0.01,-0.1,1,0.25/bonds,0.04,0.07,0.3,0.25,1/shares,0.075,0.16,1,-0.1,0.3",
                "Asset;Volatility;Expected return;Cash;Bonds;Shares/cash;1%;2%;1;0,25;-0,1/bonds;7%;4%;;1;0,3/shares;16%;7,5%;;;1",
                "name,mean,sd,cash,bonds/cash,0.02,0.01,-/bonds,0.04,0.07,0.25/shares,0.075,0.16,-0.1,0.3",
                "Risk and return/,,,Return (%),,Standard,Correlations/No,Group,Asset,Compound,Arithmetic,deviation,1,2,3/Safe"
                        + "/1,Debt,cash,1.9,2,1,100/2,Debt,bonds,3.8,4,7,25,100/Risky/3,Equity,shares,6.3,7.5,16,(10),30,100/Source:,us",
                FIGURES + "/Correlations/" + MATRIX,
                FIGURES + ",1,2,3/cash,1/bonds,0.25,1/shares,-0.1,0.3,1"
            })
    void everyLayoutReadsAlike(String table) {
        assertIsTheUsualTable(read("", table));
    }

    @Test
    void correlationsMayBeInASecondFileOrSheet() throws IOException {
        assertIsTheUsualTable(read("assumptions: {file: a}, correlations: {file: b}", text(FIGURES), MATRIX));
        byte[] workbook = Workbooks.workbook(
                "Notes",
                "Invented",
                "Matrix",
                MATRIX.replace("/", " / "),
                "Returns",
                FIGURES.replace("mean", "Return %").replace("/", " / "));
        assertIsTheUsualTable(read("assumptions: {file: a}", workbook, ""));
        assertIsTheUsualTable(
                read("assumptions: {file: a, sheet: Returns}, correlations: {sheet: Matrix}", workbook, ""));
        byte[] shownInPercent = Workbooks.workbook("One", "asset,mean,sd / cash,2%,1% / bonds,4%,7% / shares,7.5%,16%");
        assertIsTheUsualTable(
                read("assumptions: {file: a, units: percent}, correlations: {file: b}", shownInPercent, MATRIX));
        assertThat(read("", FIGURES).warnings()).anyMatch(warning -> warning.contains("the assets are independent"));
    }

    @Test
    void rowsAreChosenAndTypedFiguresOverrideThem() {
        String table =
                "name,mean,sd,1,2,3/T-bills,0.02,0.01,1/U.S. inflation,0.025,0.015,0.4,1/cash,0.03,0.02,0.1,0.2,1";
        assertThat(economy(read("", table)).means()).containsExactly(0.02, 0.03, 0.025);
        GaussianReturns chosen = economy(read(
                "assumptions: {file: a, rows: {inflation: U.S. inflation, cash: T-bills}}, assets: {cash: {mean: 1%, yield: 1%}}",
                text(table), ""));
        assertThat(chosen.means()).containsExactly(0.01, 0.025);
        assertThat(chosen.spread().correlation(0, 1)).isEqualTo(0.4);
        assertThat(chosen.market().supplies("cash_yield")).isTrue();
    }

    @Test
    void geometricMeansAreTheRatesAtWhichScenariosCompound() {
        int count = 40_000;
        for (LoadedStudy loaded : List.of(
                read(", means: geometric", "name,mean,sd/cash,0.06,0.2"),
                read("", "name,compound return,sd/cash,0.06,0.2"),
                read("means: geometric, assets: {cash: {mean: 6%, sd: 20%}}", text(""), ""))) {
            double[] growth =
                    economy(loaded).generate(Sampling.of(1, 1), 0, count).growth(1, 0);
            assertThat(Arrays.stream(growth).map(Math::log).average().orElseThrow())
                    .isCloseTo(Math.log(1.06), within(4 * 0.2 / Math.sqrt(count)));
        }
    }

    @Test
    void roundedCorrelationsMoveToTheNearestWithAWarning() {
        LoadedStudy loaded = read("", "name,mean,sd,1,2,3/cash,0.02,0.01,1/b,0.03,0.1,0.9,1/c,0.03,0.1,0.6,0.9,1");
        Covariance spread = economy(loaded).spread();
        // On the edge of the definite matrices, the angles between the assets add up.
        assertThat(spread.correlation(0, 2)).isCloseTo(2 * Math.pow(spread.correlation(0, 1), 2) - 1, within(1e-5));
        assertThat(loaded.warnings())
                .anyMatch(warning -> warning.matches(".*largest change is 0.004\\d, for .* from 0.9 to 0.895\\d."));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            n,mean,sd/cash,2,1/b,7,16                             | cell B2: '2' looks like a percentage
            n,mean %,sd/cash,0.02,0.01/b,0.07,16                  | cell C3: '16' looks like a percentage
            n,mean,sd/cash,0.02,/b,0.07,0.1                       | cell C2: it is blank
            n,mean,sd/cash,0.02,-0.1                              | cell C2: '-0.1' would be -10%
            n,mean,sd/cash,0,0/b,0,0/Cash,0,0                     | cell A4: 'Cash' has a second row
            n,10y return,20y return,sd/cash,0,0,0                 | name one of '10y return', '20y return' under columns: {mean
            n,mean,spread/cash,0,0                                | no column of standard deviations
            n,mean,sd,cash,b/cash,0,0,1,0.5/b,0,0,0.2,1           | cell D3: the correlation of 'cash' and 'b' is 0.2 here and 0.5 in cell E2
            n,mean,sd,cash,b/cash,0,0,1/b,0,0,,1                  | there is no correlation for 'cash' and 'b'
            n,mean,sd,cash,b/cash,0,0,1/b,0,0,25,1                | cell D3: '25' cannot be a correlation
            n,mean,sd,cash,b/cash,0,0,0.04/b,0,0,0.01,0.09        | cell D2: the correlation of 'cash' with itself
            n,mean,sd/cash,0,0,1/b,0,0,0.9,1/c,0,0,0.9,-0.9,1     | needs a change of 0.4000
            """)
    void aFaultNamesItsCellOrSetting(String table, String message) {
        assertThatThrownBy(() -> read("", table))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }
}

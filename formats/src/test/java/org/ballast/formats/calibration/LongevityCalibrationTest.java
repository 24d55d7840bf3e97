package org.ballast.formats.calibration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import java.util.Map;
import org.ballast.formats.Faults;
import org.ballast.formats.InputFile;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.output.Json;
import org.ballast.formats.settings.NodeParser;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LongevityCalibrationTest {
    private static final double[] K = {5, 4, 2.5, 1, -1, -2, -4, -5.5};
    private static final double[] B = {0.4, 0.3, 0.2, 0.1};
    private static final String LONG = "deaths: {file: d}\nexposures: {file: d}\n";

    private static double deaths(int x, int t) {
        return 1e6 * StrictMath.exp(-4 + 0.1 * x + B[x] * K[t]);
    }

    /** A row for each year from 2001 and each age from 60, of which the last is written as given. */
    private static String rows(String format, String lastAge) {
        StringBuilder text = new StringBuilder();
        for (int t = 0; t < K.length; t++) {
            for (int x = 0; x < B.length; x++) {
                text.append(String.format(Locale.ROOT, format, 2001 + t, x == 3 ? lastAge : 60 + x, deaths(x, t)));
            }
        }
        return text.toString();
    }

    private static String table() {
        return "Year,Age,Deaths,Exposure\n" + rows("%d,%s,%.8f,1000000\n", "63");
    }

    private static Calibration calibrate(String settings, String deaths, String exposures) {
        return Calibration.of(new StudyBundle(
                "spec.yaml",
                ("model: lee_carter\n" + settings).getBytes(UTF_8),
                Map.of("d", deaths.getBytes(UTF_8), "e", exposures.getBytes(UTF_8))));
    }

    private static double figure(Calibration calibration, String path) {
        return Json.read(requireNonNull(calibration.files().get("result.json")))
                .at(path)
                .asDouble(Double.NaN);
    }

    @Test
    void writesWhatABalanceSheetIncludes() {
        Calibration fitted = calibrate(LONG, table(), "");
        Section written = Setting.root(
                        NodeParser.parse(
                                new InputFile("l", requireNonNull(fitted.files().get(Calibration.LONGEVITY)))),
                        new Faults(),
                        used -> {})
                .section();
        assertThat(written.keys()).containsExactly("model", "volatility", "drift", "sensitivity");
        assertThat(written.get("drift").number(-9, 9)).isCloseTo(-1.5, within(1e-8));
        assertThat(written.get("volatility").number(0, 9)).isCloseTo(Math.sqrt(1.0 / 6), within(1e-8));
        assertThat(written.get("sensitivity").section().get("61").number(0, 1)).isCloseTo(0.3, within(1e-8));
        assertThat(fitted.warnings()).isEmpty();
    }

    @Test
    void readsAlignedTextAndStopsBeforeItsOpenAge() {
        String head =
                "Norland, Deaths (period 1x1), \tLast modified: never\r\n\r\n  Year     Age    Female   Male   Total\r\n";
        String deaths = head + rows("  %d     %s      .    %.8f   9.00\r\n", "63+");
        String exposures = head + rows("  %d     %s      1.00    1000000.00   9.00\r\n", "63+");
        String settings = "deaths: {file: d, column: Male}\nexposures: {file: e, column: Male}\n";

        assertThat(figure(calibrate(settings, deaths, exposures), "/drift")).isCloseTo(-1.5 * 0.9, within(1e-8));
        assertThat(calibrate(settings + "ages: {to: 63}", deaths, exposures).warnings())
                .singleElement()
                .asString()
                .contains("63+");
        assertThatThrownBy(() -> calibrate(LONG, deaths, exposures)).hasMessageContaining("Female, Male or Total");
        assertThatThrownBy(() -> calibrate(settings.replace("d, column: Male", "d, column: Total"), deaths, exposures))
                .hasMessageContaining("the same column");
    }

    @Test
    void choosesOnePopulationAndSomeYears() {
        String panel =
                "sex,year,age,deaths,exposure\n" + rows("F,%d,%s,7,900\n", "63") + rows("M,%d,%s,%.8f,1000000\n", "63");
        Calibration men = calibrate(LONG.replace("d}", "d, only: {sex: M}}") + "years: {from: 2003}", panel, "");
        assertThat(figure(men, "/drift")).isCloseTo(-8.0 / 5, within(1e-8));
        assertThatThrownBy(() -> calibrate(LONG, panel, "")).hasMessageContainingAll("line 34", "line 2", "only:");
    }

    @Test
    void warnsOfAMissingValueAnEpidemicAndASmallPopulation() {
        assertThat(calibrate(LONG, table().replaceFirst("2003,61,[^,]*", "2003,61,."), "")
                        .warnings())
                .singleElement()
                .asString()
                .contains("1 cell", "age 61 in 2003");
        assertThat(calibrate(LONG, table().replaceAll("(2008,.*),1000000", "$1,200000"), "")
                        .warnings())
                .anyMatch(each -> each.contains("more than usual in 2008"));
        assertThat(calibrate(LONG, "year,age,deaths,exposure\n" + rows("%d,%s,%.8fe-3,1000\n", "63"), "")
                        .warnings())
                .singleElement()
                .asString()
                .contains("chance alone");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2004,62,          | #2004,62,         | no row for age 62 in 2004
            2004,62,          | 2004,60-64,       | single ages
            2004,62,          | 2004,62,-         | line 16: column 'Deaths'
            Deaths,Exposure   | Exposure,Deaths   | swapped
            Year,Age          | Year,Band         | no column gives the ages
            """)
    void refusesWithTheRemedy(String right, String wrong, String message) {
        assertThatThrownBy(() -> calibrate(LONG, table().replace(right, wrong), ""))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }
}

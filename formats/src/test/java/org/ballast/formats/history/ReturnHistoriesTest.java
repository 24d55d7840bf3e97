package org.ballast.formats.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.study.MixStudy;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.study.LoadedStudy;
import org.ballast.formats.study.StudyReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Dated returns, as the bootstrap and the empirical economy take them. */
class ReturnHistoriesTest {
    /** Each year has six months of 2% and six of -1%. */
    private static final double YEAR = StrictMath.pow(1.02 * 0.99, 6) - 1;

    private static String months(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
    }

    /** From November 2018 to January 2022, so three years are whole. */
    private static String monthly(String lead) {
        return months(39, m -> lead + LocalDate.of(2018, 11, 28).plusMonths(m) + (m % 2 == 0 ? ",0.02" : ",-0.01"));
    }

    private static LoadedStudy read(String model, String more, String table) {
        String series = "file: r.csv, column: Return, " + more;
        String study = "economy: {model: " + model
                + (model.equals("bootstrap")
                        ? ", series: [{name: fund, " + series + "}]}"
                        : ", assets: {fund: {" + series + "}}}")
                + "\nscenarios: {years: 5}\nliabilities: {model: asset_fund}\nobjectives: [{name: most, criterion: mean}]";
        return StudyReader.read(new StudyBundle(
                "s.yaml",
                study.getBytes(StandardCharsets.UTF_8),
                Map.of("r.csv", table.getBytes(StandardCharsets.UTF_8))));
    }

    /** The different returns that the first year can have, rising. */
    private static double[] outcomes(LoadedStudy loaded) {
        ScenarioBlock block = ((MixStudy) loaded.study()).setup().economy().generate(Sampling.of(1, 1), 0, 200);
        return Arrays.stream(block.growth(1, 0))
                .map(growth -> Math.rint(1e12 * (growth - 1)) / 1e12)
                .sorted()
                .distinct()
                .toArray();
    }

    private static String warnings(LoadedStudy loaded) {
        return String.join("\n", loaded.warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"bootstrap", "empirical"})
    void monthsAreCompoundedToWholeYearsWithAWarningUnlessAskedFor(String model) {
        String table = "Date,Return\n" + monthly("");
        LoadedStudy unasked = read(model, "", table);
        LoadedStudy asked = read(model, "aggregate: compound", table);

        assertThat(outcomes(unasked)).containsExactly(new double[] {YEAR}, within(1e-11));
        assertThat(warnings(unasked)).contains("monthly values", "aggregate: compound");
        assertThat(outcomes(asked)).containsExactly(outcomes(unasked));
        assertThat(warnings(asked)).doesNotContain("monthly");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bootstrap", "empirical"})
    void soAreQuartersAndWorkingDays(String model) {
        String quarters = "Year,Quarter,Return\n"
                + months(8, q -> (2020 + q / 4) + "," + (q % 4 + 1) + (q % 2 == 0 ? ",5%" : ",-2%"));
        assertThat(outcomes(read(model, "", quarters)))
                .containsExactly(new double[] {StrictMath.pow(1.05 * 0.98, 2) - 1}, within(1e-11));
        String days = LocalDate.of(2021, 1, 1)
                .datesUntil(LocalDate.of(2022, 3, 1))
                .filter(day -> day.getDayOfWeek().getValue() < 6)
                .map(day -> day + ",0.0002\n")
                .collect(Collectors.joining("", "Day,Return\n", ""));
        assertThat(outcomes(read(model, "", days)))
                .containsExactly(new double[] {StrictMath.pow(1.0002, 261) - 1}, within(1e-11));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bootstrap", "empirical"})
    void yearlyRatesThatAreQuotedEachMonthAreNotCompounded(String model) {
        LoadedStudy loaded = read(
                model,
                "",
                "Date,Return\n" + months(36, m -> LocalDate.of(2019, 1, 1).plusMonths(m) + (m < 24 ? ",3%" : ",4%")));
        assertThat(outcomes(loaded)).containsExactly(0.03, 0.04);
        assertThat(warnings(loaded)).contains("look like rates a year");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bootstrap", "empirical"})
    void summaryRowsAreNoReturns(String model) {
        for (String foot : List.of(
                "Average,0.02\nTotal,0.06",
                "2019-2021,0.06",
                ",0.06",
                "Moyenne,0.02",
                "Mean 2019 to 2021,0.02\n3 years,0.06")) {
            assertThat(outcomes(read(model, "", "Year,Return\n2019,0.01\n2020,0.01\n2021,0.04\n" + foot)))
                    .as(foot)
                    .containsExactly(0.01, 0.04);
        }
        String subtotals = "Date,Return\n" + monthly("").replace("2020-01-28", "2019 total,0.06\n2020-01-28");
        assertThat(outcomes(read(model, "", subtotals))).containsExactly(new double[] {YEAR}, within(1e-11));
    }

    @Test
    void aMisspeltDateIsNoSummary() {
        for (String rows : List.of("2019,0.01\n2020,0.01\n2O21,0.04", "2019,0.01\n,0.01\n2021,0.04")) {
            assertThatThrownBy(() -> read("bootstrap", "", "Year,Return\n" + rows))
                    .hasMessageContaining("is not a date");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bootstrap", "empirical"})
    void oneCountryOfAPanelIsChosenWithOnly(String model) {
        String panel =
                "Country,TIME_PERIOD,Return\n" + monthly("Norland,").replace("0.0", "0.00") + monthly("Estmark,");
        assertThat(outcomes(read(model, "only: {country: estmark}", panel)))
                .containsExactly(new double[] {YEAR}, within(1e-11));
        assertThatThrownBy(() -> read(model, "", panel))
                .hasMessageContainingAll("line 41", "only: {country: 'Norland'}");
        assertThatThrownBy(() -> read(model, "only: {country: Sudavia}", panel))
                .hasMessageContaining("check their spelling");
        assertThat(warnings(read(model, "", "Country,Year,Return\nA,2019,0.01\nA,2020,0.02\nB,2021,0.03\n")))
                .contains("several histories");
    }

    @Test
    void anEmpiricalColumnWithNoDatesIsTakenAsItStands() {
        for (String table : List.of(
                "Return\n0.01\n0.04",
                "Case,Return\nlow,0.01\nmax,0.04",
                "Year,Return\n1,0.01\n2,0.04",
                "Run ID,Return\n40001,0.01\n40002,0.04",
                "Year,Other,Year,Return\n2020,1,2001,0.01\n2020,2,2002,0.04",
                "Other,Return\n0.5,0.01\n-0.1,0.04")) {
            LoadedStudy loaded = read("empirical", "", table);
            assertThat(outcomes(loaded)).as(table).containsExactly(0.01, 0.04);
            assertThat(warnings(loaded)).as(table).doesNotContain("r.csv");
        }
        assertThat(outcomes(read("empirical", "aggregate: none", "Date,Return\n" + monthly(""))))
                .containsExactly(-0.01, 0.02);
    }

    @ParameterizedTest
    @ValueSource(strings = {"01/%02d/%d,%s", "%d/1/%d,%s"})
    void theFirstsOfMonthsAreKnownInEitherOrder(String format) {
        String table = "Date,Return\n"
                + months(24, m -> format.formatted(m % 12 + 1, 2020 + m / 12, m % 2 == 0 ? "0.02" : "-0.01"));
        assertThat(outcomes(read("empirical", "", table))).containsExactly(new double[] {YEAR}, within(1e-11));
    }

    @Test
    void monthsThatCannotBeDatedAreWarnedOf() {
        assertThat(warnings(read("empirical", "", "Month,Return\n1,0.01\n2,0.04")))
                .contains("speaks of months");
        assertThat(warnings(read("empirical", "", "Date,Return\n01/01/2020,0.01\n01/02/2020,0.04")))
                .contains("dates: day_first");
        assertThat(warnings(read("empirical", "", "Year,Return\n2020,0.01\n2020,0.04")))
                .contains("several rows for one date");
    }
}

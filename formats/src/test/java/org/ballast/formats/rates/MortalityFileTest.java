package org.ballast.formats.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.engine.liability.wholelife.WholeLife;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.study.LoadedStudy;
import org.ballast.formats.study.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MortalityFileTest {
    private static String table(String axes, int scaling, String values) {
        return "<Table><MetaData><ScalingFactor>" + scaling + "</ScalingFactor>"
                + Stream.of(axes.split(" "))
                        .map(axis -> "<AxisDef id=\"" + axis + "\"/>")
                        .collect(Collectors.joining()) + "</MetaData><Values>" + values + "</Values></Table>\n";
    }

    private static String byAge(int from, int to, IntFunction<String> rate) {
        return "<Axis>"
                + IntStream.rangeClosed(from, to)
                        .mapToObj(age -> "<Y t=\"" + age + "\">" + rate.apply(age) + "</Y>")
                        .collect(Collectors.joining())
                + "</Axis>";
    }

    private static String file(String type, String... tables) {
        return "<?xml version=\"1.0\"?>\n<XTbML><ContentClassification><ContentType>" + type
                + "</ContentType></ContentClassification>\n" + String.join("", tables) + "</XTbML>";
    }

    private static double ultimate(int age) {
        return 1e-3 * Math.pow(1.1, age - 40);
    }

    private static final String ULTIMATE = table("Age", 0, byAge(20, 100, age -> Double.toString(ultimate(age))));

    /** Select rates of 70% and 97% of the ultimate, with the second year's in the row of the given offset. */
    private static String select(int offset) {
        return table(
                "Age Duration",
                0,
                IntStream.rangeClosed(20, 90)
                        .mapToObj(age -> "<Axis t=\"" + age + "\">"
                                + byAge(
                                        1,
                                        2,
                                        year -> Double.toString(
                                                year == 1 ? 0.7 * ultimate(age) : 0.97 * ultimate(age + 1 - offset)))
                                + "</Axis>")
                        .collect(Collectors.joining()));
    }

    private static LoadedStudy read(String settings, String text) {
        return Studies.read(
                Studies.with("liabilities: {model: whole_life, age: 50, interest: 4%, mortality: {file: m.xml"
                        + settings + "}}"),
                "m.xml",
                text);
    }

    private static double premium(String settings, String text) {
        return Studies.basis(read(settings, text)).amount("premium");
    }

    @Test
    void everyLayoutOfOneTableGivesOnePremium() {
        double expected = new WholeLife(
                        (age, year) ->
                                age + year > 100 ? 1 : ultimate(age + year) * (year == 0 ? 0.7 : year == 1 ? 0.97 : 1),
                        50,
                        1000,
                        0.04,
                        3)
                .basis(null)
                .amount("premium");
        String yearByYear = table("Age", 0, byAge(20, 90, age -> Double.toString(0.7 * ultimate(age))))
                + table("Age", 3, byAge(20, 91, age -> age > 90 ? "" : Double.toString(970 * ultimate(age + 1))));
        assertThat(new double[] {
                    premium("", file("Insured Lives Mortality", select(0), ULTIMATE)),
                    premium(", select_age: attained", file("", select(1), ULTIMATE)),
                    premium("", "\n\n" + file("", yearByYear, ULTIMATE))
                })
                .containsExactly(new double[] {expected, expected, expected}, within(1e-10));
    }

    @Test
    void theSocietysCsvAndAPlainTableAgreeWithTheXml() {
        String ages = IntStream.rangeClosed(20, 100)
                .mapToObj(age -> age + "," + ultimate(age) + ",\n")
                .collect(Collectors.joining());
        String selected = IntStream.rangeClosed(20, 90)
                .mapToObj(age -> age + "," + 0.7 * ultimate(age) + "," + 0.97 * ultimate(age + 1) + "\n")
                .collect(Collectors.joining());
        String axes = "\"Row, Column (if applicable)->id:\",Age";
        String society =
                "Table Name:,Made up,\nContent Type:,Insured Lives Mortality,\n\nTable # ,1,\nScaling Factor:,0,\n"
                        + axes + ",Duration\nRow\\Column,1,2\n" + selected + "\nTable # ,2,\n" + axes
                        + ",\nRow\\Column,1,\n" + ages;
        assertThat(premium("", society)).isEqualTo(premium("", file("", select(0), ULTIMATE)));
        assertThat(premium("", "Age,qx\n" + ages)).isEqualTo(premium("", file("", ULTIMATE)));
        assertThatThrownBy(() -> read("", society.replace("Insured Lives Mortality", "Projection Scale")))
                .hasMessageContainingAll("line 2", "not of mortality");
    }

    /** The rates grow by equal ratios, so interpolation gives them back. */
    @Test
    void fiveYearlyAgesAndRatesPerThousandWaitForTheirSettings() {
        String text = "alter;tote\n"
                + IntStream.rangeClosed(4, 20)
                        .mapToObj(i -> 5 * i + ";"
                                + Double.toString(1000 * ultimate(5 * i)).replace('.', ',') + "\n")
                        .collect(Collectors.joining());
        String columns = ", columns: {age: alter, rate: tote}";
        assertThatThrownBy(() -> read(columns, text)).hasMessageContaining("per: 1000");
        assertThatThrownBy(() -> read(columns + ", per: 1000", text))
                .hasMessageContainingAll("age 51", "interpolate: true");
        assertThat(premium(columns + ", per: 1000, interpolate: true", text))
                .isCloseTo(premium("", file("", ULTIMATE)), within(1e-10));
    }

    @Test
    void aScaleImprovesEachAgeToTheYearInWhichItIsReached() {
        String study = Studies.with(
                "liabilities: {model: whole_life, age: 50, interest: 4%, mortality: {file: m.xml, improvement: {file: s.xml, base_year: 2020, start_year: 2026}}}");
        ToDoubleFunction<String> improved =
                scale -> Studies.basis(Studies.read(study, "m.xml", file("", ULTIMATE), "s.xml", scale))
                        .amount("premium");
        ToDoubleFunction<IntToDoubleFunction> expected = factor -> new WholeLife(
                        (age, year) -> age + year > 100 ? 1 : ultimate(age + year) * factor.applyAsDouble(year),
                        50,
                        1000,
                        0.04,
                        3)
                .basis(null)
                .amount("premium");
        String byYear = IntStream.of(20, 21)
                .mapToObj(age -> "<Axis t=\"" + age + "\">" + byAge(2021, 2022, year -> year == 2021 ? "-0.03" : "0.02")
                        + "</Axis>")
                .collect(Collectors.joining());

        assertThat(improved.applyAsDouble(file("Projection Scale", table("Age", 0, byAge(20, 90, age -> "0.01")))))
                .isCloseTo(expected.applyAsDouble(year -> Math.pow(0.99, 6 + year)), within(1e-10));
        assertThat(improved.applyAsDouble(file("Projection Scale", table("Age Year", 0, byYear))))
                .isCloseTo(expected.applyAsDouble(year -> 1.03 * Math.pow(0.98, 5 + year)), within(1e-10));
        assertThatThrownBy(() -> improved.applyAsDouble(file("Annuitant Mortality", ULTIMATE)))
                .hasMessageContaining("not of mortality improvement");
    }

    @Test
    void warnsWhereTheRatesSuggestTheOtherReading() {
        assertThat(read("", file("", select(0), ULTIMATE)).warnings()).isEmpty();
        assertThat(read("", file("", select(1), ULTIMATE)).warnings())
                .singleElement()
                .asString()
                .contains("select_age: attained");
        assertThat(read(", select_age: attained", file("", select(0), ULTIMATE)).warnings())
                .singleElement()
                .asString()
                .contains("select_age: entry");
    }

    @Test
    void refusesWhatIsNotMortality() {
        assertThatThrownBy(() -> read("", file("Termination Voluntary", ULTIMATE)))
                .hasMessageContainingAll("m.xml, line 2", "not of mortality");
        assertThatThrownBy(() -> read("", file("", table("Age", 0, byAge(20, 100, age -> "1.5")))))
                .hasMessageContaining("from 0 to 1");
        assertThatThrownBy(() -> read("", file("", ULTIMATE).substring(0, 900))).hasMessageContaining("cut short");
    }

    @Test
    void anEntityIsNeverResolved(@TempDir Path folder) throws IOException {
        Path rate = Files.writeString(folder.resolve("rate"), "0.5");
        String text = file("", table("Age", 0, byAge(20, 100, age -> "&q;")))
                .replace("<XTbML>", "<!DOCTYPE XTbML [<!ENTITY q SYSTEM \"" + rate.toUri() + "\">]><XTbML>");
        assertThatThrownBy(() -> read("", text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("entity");
    }
}

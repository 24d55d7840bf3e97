package org.ballast.formats.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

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

    private static String plain(String header, int step, IntFunction<String> row) {
        return header + "\n"
                + IntStream.iterate(20, age -> age <= 100, age -> age + step)
                        .mapToObj(age -> row.apply(age) + "\n")
                        .collect(Collectors.joining());
    }

    private static double survivors(int age) {
        return IntStream.range(20, age).mapToDouble(each -> 1 - ultimate(each)).reduce(1e5, (a, b) -> a * b);
    }

    private static double premium(IntToDoubleFunction rateAtAge) {
        return new WholeLife((age, year) -> rateAtAge.applyAsDouble(age + year), 50, 1000, 0.04, 3)
                .basis(null)
                .amount("premium");
    }

    private static String described(String description, String table) {
        return table.replace("<MetaData>", "<MetaData><TableDescription>" + description + "</TableDescription>");
    }

    static Stream<Arguments> spellingsOfOneTable() {
        String lx = plain("Age x,l(x)", 1, age -> age + "," + survivors(age)) + "101," + survivors(101) + "\n";
        String rates = plain("age,qx", 1, age -> age + "," + ultimate(age));
        String heavier = plain("age,qx", 1, age -> age + "," + 2 * ultimate(age));
        return Stream.of(
                Arguments.of("", lx),
                Arguments.of("", lx + "102,0\n103,0\n"),
                Arguments.of(", columns: {rate: men}", lx.replace("l(x)", "men")),
                Arguments.of(
                        "",
                        file("Life Table", table("Age", 0, byAge(20, 101, age -> Double.toString(survivors(age)))))),
                Arguments.of("", file("Group Life", ULTIMATE)),
                Arguments.of("", rates + "101+,1\n"),
                Arguments.of(
                        "",
                        plain("Age (years),qx,lx", 1, age -> age + "\u2013" + (age + 1) + "," + ultimate(age) + ",1")
                                + "101 and over,1,1\nSource: made up\n"),
                Arguments.of(", table: 2", "Men\n" + heavier + "\nWomen\n" + rates),
                Arguments.of(
                        ", table: 2",
                        plain("Men,,,Women\nage,qx,,age,qx", 1, age -> age + ",0.5,," + age + "," + ultimate(age))),
                Arguments.of(
                        ", only: {sex: F}",
                        plain("sex,age,qx", 1, age -> "M," + age + ",0.5\nF," + age + "," + ultimate(age))),
                Arguments.of(
                        ", only: {year: 2020}",
                        plain(
                                "Nowhere, life tables\n\n  Year   Age   mx   qx",
                                1,
                                age -> "  2019  " + age + "  0.7  0.5\n  2020  " + age + "  0.7  " + ultimate(age))),
                Arguments.of(
                        ", table: 3", file("", select(0), table("Age", 0, byAge(20, 100, age -> "0.5")), ULTIMATE)));
    }

    @ParameterizedTest
    @MethodSource("spellingsOfOneTable")
    void eachSpellingOfOneTableGivesItsPremium(String settings, String text) {
        assertThat(premium(settings, text)).isCloseTo(premium(age -> age > 100 ? 1 : ultimate(age)), within(1e-9));
    }

    @Test
    void survivorsCannotRise() {
        assertThatThrownBy(() -> read("", "age,lx\n50,1000\n51,900\n52,950\n53,0\n"))
                .hasMessageContainingAll("line 4", "age 52");
    }

    @Test
    void anOpenAgesRateHoldsFromThenOn() {
        String text = plain("age,qx", 1, age -> age + (age == 100 ? "+," : ",") + ultimate(age));
        assertThat(premium("", text)).isCloseTo(premium(age -> ultimate(Math.min(age, 100))), within(1e-10));
        assertThat(read("", text).warnings()).singleElement().asString().contains("100 and over");
    }

    @Test
    void anAbridgedTableKeepsEachGroupsChanceOfSurvival() {
        IntToDoubleFunction group = age -> age == 100 ? 1 : 1 - survivors(age + 5) / survivors(age);
        double expected = premium(age -> 1 - Math.pow(1 - group.applyAsDouble(age - age % 5), 0.2));
        for (String text : List.of(
                plain("age,nqx", 5, age -> age + "," + group.applyAsDouble(age)),
                plain("age,lx", 5, age -> age + "," + survivors(age)),
                plain(
                        "age,qx",
                        5,
                        age -> age + (age == 100 ? "+," : "-" + (age + 4) + ",") + group.applyAsDouble(age)))) {
            assertThat(premium("", text)).isCloseTo(expected, within(1e-9));
            assertThat(read("", text).warnings()).singleElement().asString().contains("read as an abridged table");
        }
        String unmarked = plain("age,qx", 5, age -> age + "," + group.applyAsDouble(age));
        assertThat(read(", interpolate: true", unmarked).warnings())
                .singleElement()
                .asString()
                .contains("set abridged: true");
        assertThat(premium(", abridged: true", unmarked)).isCloseTo(expected, within(1e-9));
    }

    @Test
    void lightRatesForBandsOfAgesAreYearly() {
        String text = plain("age band,rate", 5, age -> age + " to " + (age + 4) + "," + ultimate(age));
        assertThat(premium("", text)).isCloseTo(premium(age -> age > 104 ? 1 : ultimate(age - age % 5)), within(1e-10));
        assertThat(read("", text).warnings()).singleElement().asString().contains("read as yearly");
    }

    @Test
    void ofSeveralTablesTheFirstIsUsedAndTheOthersNamed() {
        String lighter = table("Age", 0, byAge(20, 90, age -> Double.toString(0.7 * ultimate(age))));
        String text = file("", described("Women", lighter), described("Men", ULTIMATE));
        assertThat(premium("", text)).isEqualTo(premium("", file("", lighter)));
        assertThat(read("", text).warnings()).singleElement().asString().contains("table: 2 for 'Men'");
        assertThat(read(", table: 2", text).warnings()).isEmpty();
        String select = file(
                "",
                described("Select and ultimate. Select", lighter),
                described("Select and ultimate. Ultimate", ULTIMATE));
        assertThat(read("", select).warnings()).isEmpty();
        assertThat(premium("", select))
                .isEqualTo(premium(", table: [1, 2]", text))
                .isCloseTo(premium(age -> age > 100 ? 1 : ultimate(age) * (age == 50 ? 0.7 : 1)), within(1e-10));
        assertThatThrownBy(() -> read(", table: 3", text)).hasMessageContaining("table: 1 for 'Women'");
    }

    @Test
    void ultimateRatesInTheRowOfEntryAreMovedToTheAttainedAge() {
        String text = plain(
                "Issue age,1,2,Ult.,Attained age",
                1,
                age -> age + "," + 0.7 * ultimate(age) + "," + 0.8 * ultimate(age + 1) + "," + ultimate(age + 2) + ","
                        + (age + 2));
        assertThat(premium("", text))
                .isCloseTo(
                        premium(age -> age > 102 ? 1 : ultimate(age) * (age == 50 ? 0.7 : age == 51 ? 0.8 : 1)),
                        within(1e-10));
        assertThat(read("", text).warnings()).singleElement().asString().contains("ultimate_age: attained");
        assertThat(premium(", ultimate_age: entry", text)).isEqualTo(premium("", text));
        assertThat(premium(", ultimate_age: attained", text)).isGreaterThan(1.05 * premium("", text));
    }

    @Test
    void anEntrantPastTheSelectAgesTakesTheUltimateRates() {
        String study =
                Studies.with("liabilities: {model: whole_life, age: 92, interest: 4%, mortality: {file: m.xml}}");
        LoadedStudy loaded = Studies.read(study, "m.xml", file("", select(0), ULTIMATE));
        assertThat(Studies.basis(loaded).amount("premium"))
                .isEqualTo(Studies.basis(Studies.read(study, "m.xml", file("", ULTIMATE)))
                        .amount("premium"));
        assertThat(loaded.warnings()).singleElement().asString().contains("stop at entry age 90");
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

package org.ballast.formats.liability.office;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.Function;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.study.LoadedStudy;
import org.ballast.formats.study.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelPointTest {
    private static final String CLEAN =
            "product,age,sex,term,duration,sum_assured,annuity,premium,count\nsave,40,M,20,5,10000,,360,3\nsave,45,F,15,10,20000,,,2\npension,65,F,,2,,1000,,4\n";

    private static LoadedStudy read(String settings, String book) {
        return Studies.read(
                Studies.with("liabilities: {model: life_office, opening_assets: 9e4, in_force: {file: b.csv" + settings
                        + "}, products: ["
                        + "{name: save, type: endowment, mortality_by_class: {M: " + Studies.LAW
                        + ", F: {law: gompertz_makeham, b: 2e-5, c: 1.1}}},"
                        + "{name: pension, type: level_annuity, mortality: " + Studies.LAW + "}]}"),
                "b.csv",
                book);
    }

    @Test
    void columnsAreMappedAndSplitRowsAddUp() {
        String own = "Plan;Entry age;Gender;Term;Months;SA;Income;Monthly;Status\n"
                + "SAVE;40;m;20;60;10000;;30;live\n".repeat(3) + "save;45;F;15;120;20000;;;live\n".repeat(2)
                + "pension;65;F;;24;;1000;;live\n".repeat(4) + "save;30;M;10;12;99999;;;lapsed\n";
        LoadedStudy mapped = read(
                ", columns: {product: Plan, age: Entry age, sex: Gender, duration: Months, sum_assured: SA, annuity: Income, premium: Monthly},"
                        + " duration_in: months, premium_per: month, only: {Status: live}",
                own);
        for (String figure : List.of("statutory_reserve", "realistic_reserve", "opening_assets")) {
            assertThat(Studies.basis(mapped).amount(figure))
                    .isCloseTo(Studies.basis(read("", CLEAN)).amount(figure), withinPercentage(1e-10));
        }
        assertThat(mapped.warnings()).anyMatch(warning -> warning.contains("1 of 10 rows"));
    }

    @Test
    void policiesYetToBeWrittenAreLeftOutWithAWarning() {
        LoadedStudy loaded = read("", CLEAN + "save,40,M,20,-2,10000,,,1\n");
        assertThat(Studies.basis(loaded).amount("model_points")).isEqualTo(3);
        assertThat(loaded.warnings()).singleElement().asString().contains("1 rows have a negative duration");
    }

    private static String office(String type, String assets) {
        return Studies.with(
                "economy: {model: normal, assets: {fund: {mean: 4%, sd: 0, yield: 4%}}}",
                "liabilities: {model: life_office, " + assets
                        + "new_business: closed, in_force: {file: b.csv}, realistic: {nominal_yield: fund, real_yield: fund},"
                        + " dividends: {accumulate_in: fund}, products: [{type: " + type
                        + ", initial_expense: 0, renewal_expense: 0, initial_commission: 0,"
                        + " renewal_commission: 0, mortality: {law: gompertz_makeham, b: 0, c: 1}}]}");
    }

    /** Nobody dies, so the payout is the capital and two premiums with interest, less the maturity. */
    @Test
    void aFileOfNewPoliciesOnlyNeedsItsOpeningAssets() {
        String book = "age,term,duration,sum_assured,premium\n40,2,0,1000,500\n";
        JsonNode result = Studies.result(office("endowment", "opening_assets: 300, "), "b.csv", book);
        assertThat(result.at("/portfolios/0/nominal/mean").asDouble())
                .isCloseTo((800 * 1.04 + 500) * 1.04 - 1000, withinPercentage(1e-9));
        assertThat(result.get("warnings").toString()).contains("every policy is new");
        assertThatThrownBy(() -> Studies.read(office("endowment", ""), "b.csv", book))
                .hasMessageContaining("give opening_assets");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "99", "999", "9999", "-1", "60", "WL", "Whole life", "N/A"})
    void aPlaceholderTermIsForLife(String term) {
        Function<String, LoadedStudy> read = cell -> Studies.read(
                office("whole_life", ""), "b.csv", "age,term,duration,sum_assured\n40," + cell + ",5,1000\n");
        assertThat(Studies.basis(read.apply(term)).amount("statutory_reserve"))
                .isEqualTo(Studies.basis(read.apply("")).amount("statutory_reserve"));
        assertThat(read.apply(term).warnings().stream().anyMatch(warning -> warning.contains("placeholders")))
                .isEqualTo(term.matches("-?[1-9]\\d*"));
        assertThatThrownBy(() -> read.apply("20")).hasMessageContaining("has no term");
    }

    @Test
    void theClassChoosesTheTable() {
        assertThat(Studies.basis(read("", CLEAN.replace("45,F", "45,M"))).amount("realistic_reserve"))
                .isNotEqualTo(Studies.basis(read("", CLEAN)).amount("realistic_reserve"));
    }

    @Test
    void allBadRowsAreReportedTogetherByRowAndColumn() {
        String bad = CLEAN + "sav,40,M,20,5,1,,,1\nsave,forty,X,20,25,1,,,-1\npension,119,M,,9,,1,,1\n";
        assertThat(catchThrowableOfType(InvalidInputException.class, () -> read("", bad))
                        .faults())
                .extracting(fault -> fault.line() + " "
                        + fault.message().substring(0, fault.message().indexOf(':')))
                .containsExactly(
                        "5 column 'product'",
                        "6 column 'age'",
                        "6 column 'count'",
                        "6 column 'sex'",
                        "6 column 'term'",
                        "7 column 'age'");
    }

    @Test
    void aFeatureThatIsNotModelledIsNamed() {
        assertThat(read(", ignore: branch", CLEAN.replace("count\n", "count,policy_id,dependant_age,colour,branch\n"))
                        .warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("not modelled", "second lives (dependant_age)"),
                        warning -> assertThat(warning).contains("not used: colour."));
    }
}

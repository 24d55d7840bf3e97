package org.ballast.formats.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.ballast.engine.measure.Limit;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.provider.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The settings that every liability model takes: dealing costs, and objectives and limits on any figure. */
class FiguresAndCostsTest {
    @ParameterizedTest
    @ValueSource(strings = {"asset-fund", "cash-flows", "claims", "open-fund", "pension", "whole-life"})
    void everyModelTakesDealingCosts(String example) {
        StudyBundle plain = Examples.bundle(example);
        String asset = StudyReader.read(plain).study().setups().get(0).assets().get(0);
        String text = new String(plain.text(), UTF_8)
                .replace("\nliabilities:\n", "\nliabilities:\n  dealing_costs: {" + asset + ": 1%}\n");
        LoadedStudy loaded = StudyReader.read(new StudyBundle("s.yaml", text.getBytes(UTF_8), plain.files()));
        assertThat(loaded.study().setups().get(0).dealingCosts().rates()).startsWith(0.01, 0.0);
        assertThat(loaded.warnings()).noneMatch(warning -> warning.contains("dealing"));
    }

    @Test
    void anImplausibleCostIsWarnedOf() {
        assertThat(warnings("liabilities: {model: asset_fund, dealing_costs: {equities: 0.5}}"))
                .contains("equities takes 50% of each trade");
    }

    @Test
    void costsOfAFundThatNeverTradesAreWarnedOf() {
        String fund = "liabilities: {model: asset_fund, holding: buy_and_hold, dealing_costs: {equities: 1%}}";
        assertThat(warnings(fund)).contains("never trades");
        assertThat(warnings(fund, "held: {cash: 100%}")).doesNotContain("never trades");
    }

    @Test
    void aLimitMayBeOnALaterObjective() {
        LoadedStudy loaded = Studies.read(
                Studies.with(
                        "objectives: [{criterion: mean, limits: {figure: objectives.tail, min: 2}}, {name: tail, criterion: cvar, level: 5%}]"));
        Limit limit =
                loaded.study().setups().get(0).objectives().get(0).limits().get(0);
        assertThat(limit.name()).isEqualTo("objectives.tail");
        assertThat(limit.least()).isEqualTo(2);
        assertThat(limit.most()).isInfinite();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            liabilities: {model: asset_fund, dealing_cost: {cash: 1%}}             | did you mean 'dealing_costs'?
            liabilities: {model: asset_fund, dealing_costs: {equity: 1%}}          | the nearest is 'equities'
            liabilities: {model: asset_fund, dealing_costs: {cash: 1}}             | write 1% if that is meant
            objectives: {criterion: highest, figure: real.meen}                    | did you mean 'real.mean'?
            objectives: {criterion: highest}                                       | figure: this is missing
            objectives: {criterion: lowest, figure: nominal.sd, terms: real}       | path gives its terms
            objectives: {criterion: mean, limits: {figure: mix.cahs, max: 0.1}}    | did you mean 'mix.cash'?
            objectives: {criterion: mean, limits: {figure: ruin}}                  | needs a min or a max
            objectives: {criterion: mean, limits: {figure: real.sd, min: 2, max: 1}} | no higher than the max
            objectives: {criterion: mean, limits: {figure: ruin, max: 5}}          | write 5% if that is meant
            """)
    void aBadSettingIsRefusedWithItsRemedy(String section, String message) {
        assertThatThrownBy(() -> Studies.read(Studies.with(section)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    private static String warnings(String... sections) {
        return String.join("\n", Studies.read(Studies.with(sections)).warnings());
    }
}

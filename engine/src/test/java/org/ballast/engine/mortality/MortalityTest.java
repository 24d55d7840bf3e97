package org.ballast.engine.mortality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MortalityTest {
    private static final List<Map<Integer, Double>> SELECT =
            List.of(Map.of(50, 0.001, 51, 0.002), Map.of(50, 0.003, 51, 0.004));
    private static final Map<Integer, Double> ULTIMATE = Map.of(52, 0.005, 53, 0.006);

    @Test
    void aLawIntegratesItsForce() {
        double integral = IntStream.range(0, 1000)
                .mapToDouble(i -> 2e-4 + 3e-5 * Math.pow(1.1, 60 + (i + 0.5) / 1000))
                .average()
                .orElseThrow();
        Mortality law = new GompertzMakeham(2e-4, 3e-5, 1.1, List.of(0.5), 110);
        assertThat(law.rate(59, 1)).isCloseTo(1 - Math.exp(-integral), within(1e-10));
        assertThat(law.rate(60, 0)).isCloseTo(1 - Math.exp(-integral / 2), within(1e-10));
        assertThat(law.rates(100, 99)).hasSize(11).endsWith(1);
    }

    @Test
    void selectRowsAreByEntryOrAttainedAge() {
        assertThat(MortalityTable.of(SELECT, ULTIMATE, MortalityTable.SelectAge.ENTRY)
                        .rates(50, 99))
                .containsExactly(0.001, 0.003, 0.005, 0.006, 1);
        assertThat(MortalityTable.of(SELECT, ULTIMATE, MortalityTable.SelectAge.ATTAINED)
                        .rate(50, 1))
                .isEqualTo(0.004);
    }

    @Test
    void aGapIsAnErrorAndNotADeath() {
        assertThatThrownBy(() -> MortalityTable.of(SELECT, ULTIMATE, MortalityTable.SelectAge.ENTRY)
                        .rate(40, 0))
                .hasMessageContaining("entry at age 40");
        assertThatThrownBy(() -> MortalityTable.of(SELECT, Map.of(), MortalityTable.SelectAge.ENTRY)
                        .rate(50, 2))
                .hasMessageContaining("ultimate rate at age 52");
    }

    @Test
    void interpolationIsSuggestedOnlyWhereItWouldFillTheGap() {
        MortalityTable selectOnly =
                MortalityTable.of(List.of(Map.of(50, 0.001, 55, 0.002)), Map.of(), MortalityTable.SelectAge.ENTRY);
        assertThatThrownBy(() -> selectOnly.rate(52, 0)).hasMessageContaining("interpolate: true");
        assertThatThrownBy(() -> selectOnly.rate(49, 0)).hasMessageEndingWith("use a table that covers it");
        assertThatThrownBy(() -> selectOnly.interpolated().rate(52, 1))
                .hasMessage("the mortality table has no ultimate rate at age 53; use a table that covers it");
    }
}

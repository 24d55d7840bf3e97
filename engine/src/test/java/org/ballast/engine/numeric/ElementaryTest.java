package org.ballast.engine.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;

class ElementaryTest {
    private final double[] out = new double[1];
    private final double[] scratch = new double[1];

    @Property(seed = "1")
    void exponentialIsRightToFourUnitsInTheLastPlace(@ForAll @DoubleRange(min = -690, max = 690) @Scale(8) double x) {
        Elementary.exp(out, new double[] {x}, scratch);
        assertThat(out[0]).isCloseTo(StrictMath.exp(x), within(4 * Math.ulp(StrictMath.exp(x))));
    }

    @Property(seed = "1")
    void logarithmUndoesIt(@ForAll @DoubleRange(min = -600, max = 600) @Scale(8) double power) {
        double x = StrictMath.exp(power);
        Elementary.log(out, new double[] {x}, scratch);
        assertThat(out[0]).isCloseTo(StrictMath.log(x), within(1e-15 * Math.max(1, Math.abs(power))));
    }

    @Property(seed = "1")
    void decayKeepsItsStatedError(@ForAll @DoubleRange(min = 0, max = 100) @Scale(6) double x) {
        Elementary.decay(out, new double[] {7 + 3 * x}, 7, 1.0 / 3);
        assertThat(out[0]).isCloseTo(StrictMath.exp(-x), within(1e-13));
    }
}

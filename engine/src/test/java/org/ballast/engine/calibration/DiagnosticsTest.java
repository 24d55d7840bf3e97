package org.ballast.engine.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DiagnosticsTest {
    @Test
    void alternatingResidualsHaveTheirClosedForms() {
        Residuals residuals = new Residuals(
                "x", IntStream.range(0, 12).mapToDouble(t -> t % 2 * 2 - 1).toArray(), 1);
        // The autocorrelation at lag k is (n - k) / n in size, and the kurtosis is 1.
        double q = 14.0 / 12 * (11 + 10 + 9);
        assertThat(residuals.ljungBox().statistic()).isCloseTo(q, within(1e-10));
        assertThat(residuals.ljungBox().pValue()).isCloseTo(Math.exp(-q / 2), within(1e-14));
        assertThat(residuals.jarqueBera().statistic()).isCloseTo(2, within(1e-10));
        assertThat(residuals.jarqueBera().pValue()).isCloseTo(Math.exp(-1), within(1e-10));
    }

    @Test
    void regressesOutcomesOnForecasts() {
        ForecastRegression line = ForecastRegression.of(new double[] {0, 1, 2, 3}, new double[] {1, 1, 3, 3});
        assertThat(line.slope().value()).isCloseTo(0.8, within(1e-12));
        assertThat(line.slope().standardError()).isCloseTo(Math.sqrt(0.08), within(1e-12));
        assertThat(line.rSquared()).isCloseTo(0.8, within(1e-12));
        assertThat(line.rmse()).isCloseTo(Math.sqrt(0.5), within(1e-12));
    }

    @Test
    void aConstantForecastExplainsNothing() {
        ForecastRegression line = ForecastRegression.of(new double[] {0.1, 0.1, 0.1}, new double[] {1, 2, 6});
        assertThat(line.intercept().value()).isEqualTo(3);
        assertThat(line.rSquared()).isZero();
    }
}

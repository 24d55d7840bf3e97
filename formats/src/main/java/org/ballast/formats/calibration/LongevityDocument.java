package org.ballast.formats.calibration;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.ballast.engine.measure.Estimate;
import org.ballast.formats.calibration.CalibrationDocument.ResidualsEntry;
import org.ballast.formats.output.result.ResultDocument;

/**
 * The {@code result.json} of a Lee-Carter fit.
 *
 * @param observations the cells of age and year that were fitted
 * @param shocks the steps of k, less the drift and over the volatility
 * @param forecast by level of k, such as "5%", for the last year and each one after it
 */
record LongevityDocument(
        int format,
        @Override JsonNode study,
        String model,
        Estimate drift,
        Estimate volatility,
        double deviance,
        int observations,
        int parameterCount,
        double dispersion,
        List<AgeEntry> ages,
        List<YearEntry> years,
        List<CohortEntry> cohorts,
        ResidualsEntry shocks,
        Map<String, List<ForecastEntry>> forecast,
        @Override List<String> warnings)
        implements ResultDocument {

    /**
     * The rates are central rates of death.
     *
     * @param residuals deviance residuals, by year
     */
    record AgeEntry(
            int age, Estimate a, Estimate b, double[] observedRates, double[] fittedRates, double[] residuals) {}

    /** The life expectancy is within the ages fitted, on that year's fitted rates. */
    record YearEntry(int year, Estimate k, double lifeExpectancy) {}

    record CohortEntry(int born, double actualOverExpected) {}

    record ForecastEntry(int year, double k, double lifeExpectancy) {}
}

package org.ballast.engine.liability.balancesheet;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ballast.engine.Require;
import org.ballast.engine.economy.market.CreditQuality;

/**
 * The parameters of Solvency II's standard formula for market and longevity risk.
 *
 * @param spreadBands for each credit quality, the loss for each five years of duration from zero. The last goes on
 */
public record StandardFormula(
        InterestShocks interest, Map<Parameter, Double> parameters, Map<CreditQuality, List<SpreadBand>> spreadBands) {
    /** The loss of value at the start of a band, and what each year of duration in it adds. */
    public record SpreadBand(double start, double slope) {}

    /** The shocks, as shares of value, and the correlations. Those of interest hold when a fall in rates is the worse. */
    public enum Parameter {
        /** Added to both equity shocks. */
        SYMMETRIC_ADJUSTMENT(0),
        EQUITY_TYPE_1(0.39),
        EQUITY_TYPE_2(0.49),
        PROPERTY(0.25),
        /** The fall in every rate of death. */
        LONGEVITY(0.2),
        EQUITY_TYPES_CORRELATION(0.75),
        INTEREST_EQUITY_CORRELATION(0.5),
        INTEREST_PROPERTY_CORRELATION(0.5),
        INTEREST_SPREAD_CORRELATION(0.5),
        EQUITY_PROPERTY_CORRELATION(0.75),
        EQUITY_SPREAD_CORRELATION(0.75),
        PROPERTY_SPREAD_CORRELATION(0.5),
        MARKET_LONGEVITY_CORRELATION(0.25);

        private final double standard;

        Parameter(double standard) {
            this.standard = standard;
        }
    }

    public StandardFormula {
        Require.that(
                parameters.size() == Parameter.values().length && spreadBands.size() == CreditQuality.values().length,
                "give every parameter, and bands for every credit quality");
        parameters = Map.copyOf(parameters);
        spreadBands = Map.copyOf(spreadBands);
    }

    public static StandardFormula of(InterestShocks.Regime regime) {
        Map<Parameter, Double> parameters = new EnumMap<>(Parameter.class);
        Arrays.stream(Parameter.values()).forEach(parameter -> parameters.put(parameter, parameter.standard));
        if (regime == InterestShocks.Regime.SOLVENCY_2_2027) {
            parameters.put(Parameter.INTEREST_SPREAD_CORRELATION, 0.25);
        }
        Map<CreditQuality, List<SpreadBand>> bands = new EnumMap<>(CreditQuality.class);
        Arrays.stream(CreditQuality.values()).forEach(quality -> bands.put(quality, standardBands(quality)));
        return new StandardFormula(InterestShocks.of(regime), parameters, bands);
    }

    /** Delegated Regulation (EU) 2015/35, article 176. */
    private static List<SpreadBand> standardBands(CreditQuality quality) {
        double[] percent = switch (quality) {
            case STEP_0 -> new double[] {0, 0.9, 4.5, 0.5, 7, 0.5, 9.5, 0.5, 12, 0.5};
            case STEP_1 -> new double[] {0, 1.1, 5.5, 0.6, 8.5, 0.5, 11, 0.5, 13.5, 0.5};
            case STEP_2 -> new double[] {0, 1.4, 7, 0.7, 10.5, 0.5, 13, 0.5, 15.5, 0.5};
            case STEP_3 -> new double[] {0, 2.5, 12.5, 1.5, 20, 1, 25, 1, 30, 0.5};
            case STEP_4 -> new double[] {0, 4.5, 22.5, 2.5, 35, 1.8, 44, 0.5, 46.6, 0.5};
            case STEP_5, STEP_6 -> new double[] {0, 7.5, 37.5, 4.2, 58.5, 0.5, 61, 0.5, 63.5, 0.5};
            case UNRATED -> new double[] {0, 3, 15, 1.7, 23.5, 1.2, 29.5, 1.2, 35.5, 0.5};
        };
        return IntStream.range(0, percent.length / 2)
                .mapToObj(band -> new SpreadBand(percent[2 * band] / 100, percent[2 * band + 1] / 100))
                .toList();
    }

    public double get(Parameter parameter) {
        return requireNonNull(parameters.get(parameter));
    }

    /** The share of its value that a bond loses. A duration under one year counts as one. */
    double spreadLoss(CreditQuality quality, double duration) {
        List<SpreadBand> bands = requireNonNull(spreadBands.get(quality));
        double years = Math.max(duration, 1);
        int band = Math.min((int) Math.ceil(years / 5), bands.size()) - 1;
        return Math.min(bands.get(band).start() + bands.get(band).slope() * (years - 5 * band), 1);
    }
}

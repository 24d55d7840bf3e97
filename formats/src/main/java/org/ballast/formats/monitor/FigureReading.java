package org.ballast.formats.monitor;

import java.util.Optional;
import org.ballast.engine.Quantity;
import org.ballast.engine.measure.Estimate;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Money;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.output.result.MixDocument;
import org.jspecify.annotations.Nullable;

/**
 * A figure of the mix now held, set against a monitor's limit on it.
 *
 * @param value absent if the figure does not exist
 * @param breach what is wrong, if the limit is broken
 */
public record FigureReading(
        String figure,
        @Nullable Double value,
        @Nullable Double valueSe,
        @Nullable String breach) {
    public static FigureReading of(MixDocument result, MonitorRules.FigureLimit limit) {
        Quantity figure = result.figure(limit.figure());
        Estimate held = result.held().orElseThrow().figure(limit.figure());
        Optional<Double> min = Optional.ofNullable(limit.min());
        Optional<Double> max = Optional.ofNullable(limit.max());
        boolean kept = held.value() >= min.orElse(Double.NEGATIVE_INFINITY)
                && held.value() <= max.orElse(Double.POSITIVE_INFINITY);
        Money money = result.labels().money();
        String breach = "The held mix's " + Phrases.inSentence(figure.label())
                + (Double.isNaN(held.value())
                        ? " does not exist"
                        : " is " + money.words(CellFormats.of(held, figure.unit())))
                + ", and should be " + Phrases.bounds(min, max, figure.unit(), money) + ".";
        return new FigureReading(
                limit.figure(), finite(held.value()), finite(held.standardError()), kept ? null : breach);
    }

    /** Null for a number that does not exist, as a monitor's records have it. */
    public static @Nullable Double finite(double number) {
        return Double.isFinite(number) ? number : null;
    }
}

package org.ballast.engine.liability;

import java.util.function.ToDoubleFunction;
import org.ballast.engine.Quantity;
import org.ballast.engine.strategy.Strategy;

/**
 * A number that a model gives each portfolio, which the result holds and a study can aim at or limit. All but an
 * {@link Exact} one are statistics of a row of {@link Outcomes#own}.
 */
public sealed interface ModelFigure {
    /** Its key is its path in the result, such as {@code pension_scheme.funding_level}. */
    Quantity quantity();

    /** For a probability, the row holds 1 or 0. */
    record Mean(@Override Quantity quantity, int row) implements ModelFigure {}

    record StandardDeviation(@Override Quantity quantity, int row) implements ModelFigure {}

    /** The value that only the given share of scenarios exceed. */
    record UpperQuantile(@Override Quantity quantity, int row, double share) implements ModelFigure {}

    /** One that follows from the strategy and the opening balance sheet, with no sampling error. NaN if it has none. */
    record Exact(@Override Quantity quantity, ToDoubleFunction<Strategy> value) implements ModelFigure {}
}

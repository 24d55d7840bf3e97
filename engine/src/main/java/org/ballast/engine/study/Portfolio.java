package org.ballast.engine.study;

import org.ballast.engine.Figure;
import org.ballast.engine.measure.Score;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.strategy.Strategy;

/**
 * A strategy and how it did.
 *
 * @param label what the search calls it, and anything else that it knows of it
 * @param mix what it holds in the first year
 * @param rule for a dynamic strategy, the mixes and dials chosen; otherwise empty
 */
public record Portfolio(Figure.Group label, Strategy strategy, Mix mix, Figure.Group rule, Score score) {}

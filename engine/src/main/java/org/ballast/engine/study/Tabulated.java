package org.ballast.engine.study;

import org.ballast.engine.Figure;

/** A portfolio, with the liability model's own tables for it. */
public record Tabulated(Portfolio portfolio, Figure.Group tables) {}

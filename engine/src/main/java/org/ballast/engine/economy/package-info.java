/** Economies: a seed and a scenario number give a path of prices, returns and yields. */
@NullMarked
package org.ballast.engine.economy;

import org.jspecify.annotations.NullMarked;

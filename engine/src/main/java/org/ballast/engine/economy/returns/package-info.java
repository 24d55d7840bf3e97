/** Economies that draw each step's returns afresh: from a law, from a table, or from history. */
@NullMarked
package org.ballast.engine.economy.returns;

import org.jspecify.annotations.NullMarked;

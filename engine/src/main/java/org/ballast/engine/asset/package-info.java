/** The asset side of a projection: weights, rules, dealing costs, growth and swaps. */
@NullMarked
package org.ballast.engine.asset;

import org.jspecify.annotations.NullMarked;

/** The asset side of a projection: weights, rules, dealing costs and growth. */
@NullMarked
package org.ballast.engine.asset;

import org.jspecify.annotations.NullMarked;

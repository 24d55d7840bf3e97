/** Payments valued on each date's yield curve, with swaps, risk measures and capital. */
@NullMarked
package org.ballast.engine.liability.balancesheet;

import org.jspecify.annotations.NullMarked;

/** Reads the economies that build their assets from time series. */
@NullMarked
package org.ballast.formats.economy.series;

import org.jspecify.annotations.NullMarked;

/** The economies of Service and Sun (2004): a process for some series, and assets built from those series. */
@NullMarked
package org.ballast.engine.economy.series;

import org.jspecify.annotations.NullMarked;

/** An economy of Gaussian rates and inflation that fits today's curves. */
@NullMarked
package org.ballast.engine.economy.market;

import org.jspecify.annotations.NullMarked;

/** The settings and the exhibits of the economy that fits today's curves. */
@NullMarked
package org.ballast.formats.economy.market;

import org.jspecify.annotations.NullMarked;

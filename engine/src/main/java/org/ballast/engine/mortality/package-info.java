/** Select-and-ultimate rates of mortality, from tables and from laws. */
@NullMarked
package org.ballast.engine.mortality;

import org.jspecify.annotations.NullMarked;

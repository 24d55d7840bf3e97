/** Arithmetic on rows of scenarios, with the same bits on every processor. */
@NullMarked
package org.ballast.engine.numeric;

import org.jspecify.annotations.NullMarked;

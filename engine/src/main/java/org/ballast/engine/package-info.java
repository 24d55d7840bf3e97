/** The mathematics of Ballast. Start at {@code study.Solver}. */
@NullMarked
package org.ballast.engine;

import org.jspecify.annotations.NullMarked;

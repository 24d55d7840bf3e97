/** A whole study, the solver that works it out, and its result. */
@NullMarked
package org.ballast.engine.study;

import org.jspecify.annotations.NullMarked;

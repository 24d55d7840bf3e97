/** Yield curves, from typed rates and from files as their publishers issue them. */
@NullMarked
package org.ballast.formats.curve;

import org.jspecify.annotations.NullMarked;

/** Reads a cash-flow match. */
@NullMarked
package org.ballast.formats.match;

import org.jspecify.annotations.NullMarked;

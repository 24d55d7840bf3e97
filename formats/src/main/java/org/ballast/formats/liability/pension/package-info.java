/** Reads a pension scheme. */
@NullMarked
package org.ballast.formats.liability.pension;

import org.jspecify.annotations.NullMarked;

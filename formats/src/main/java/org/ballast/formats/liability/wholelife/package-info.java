/** Reads a whole life assurance. */
@NullMarked
package org.ballast.formats.liability.wholelife;

import org.jspecify.annotations.NullMarked;

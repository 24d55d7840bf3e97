/** Reads a life office, its products and its model points. */
@NullMarked
package org.ballast.formats.liability.office;

import org.jspecify.annotations.NullMarked;

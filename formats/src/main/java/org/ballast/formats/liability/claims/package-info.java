/** Reads a claims run-off and its triangle. */
@NullMarked
package org.ballast.formats.liability.claims;

import org.jspecify.annotations.NullMarked;

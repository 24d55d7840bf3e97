/** Reads given cash flows. */
@NullMarked
package org.ballast.formats.liability.cashflows;

import org.jspecify.annotations.NullMarked;

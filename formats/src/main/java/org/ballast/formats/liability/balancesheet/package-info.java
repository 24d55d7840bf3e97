/** The settings, files and exhibits of {@code model: balance_sheet}. */
@NullMarked
package org.ballast.formats.liability.balancesheet;

import org.jspecify.annotations.NullMarked;

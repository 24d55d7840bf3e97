/** Reads a fund with no liabilities. */
@NullMarked
package org.ballast.formats.liability.assetfund;

import org.jspecify.annotations.NullMarked;

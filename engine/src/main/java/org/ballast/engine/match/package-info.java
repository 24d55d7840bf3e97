/** Matching assets to liabilities, after Wise (1984): the portfolio with the least mean square ultimate surplus. */
@NullMarked
package org.ballast.engine.match;

import org.jspecify.annotations.NullMarked;

/** A sum invested to the horizon, with no explicit liabilities: Ong (1995), chapter 4. */
@NullMarked
package org.ballast.engine.liability.fund;

import org.jspecify.annotations.NullMarked;

/** Reads the economies that draw each step's returns afresh. */
@NullMarked
package org.ballast.formats.economy.returns;

import org.jspecify.annotations.NullMarked;

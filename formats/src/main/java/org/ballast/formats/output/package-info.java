/** Writes results. Every file but {@code result.json} is made from that one and the cashflows, wherever the study ran. */
@NullMarked
package org.ballast.formats.output;

import org.jspecify.annotations.NullMarked;

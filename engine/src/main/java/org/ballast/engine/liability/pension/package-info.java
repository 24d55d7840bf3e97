/** A final-salary pension scheme over a few years: its funding level, discontinuance position and contribution rate. */
@NullMarked
package org.ballast.engine.liability.pension;

import org.jspecify.annotations.NullMarked;

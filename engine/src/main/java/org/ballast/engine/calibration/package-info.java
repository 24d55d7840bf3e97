/** Fits economies to history, and judges the fits. Every fit is conditional on the first few observations. */
@NullMarked
package org.ballast.engine.calibration;

import org.jspecify.annotations.NullMarked;

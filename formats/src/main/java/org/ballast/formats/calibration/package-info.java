/** A calibration from end to end: its settings in, and an economy file, a result and a report out. */
@NullMarked
package org.ballast.formats.calibration;

import org.jspecify.annotations.NullMarked;

/** A monitor's file, and the updates that change its study. */
@NullMarked
package org.ballast.formats.monitor;

import org.jspecify.annotations.NullMarked;

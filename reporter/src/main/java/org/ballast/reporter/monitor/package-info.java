/** Monitors: studies that run again as their inputs change, and raise alerts about the mix now held. */
@NullMarked
package org.ballast.reporter.monitor;

import org.jspecify.annotations.NullMarked;

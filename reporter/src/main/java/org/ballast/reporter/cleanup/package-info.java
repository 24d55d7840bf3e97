/** Keeps the compacted topics from growing without a bound. */
@NullMarked
package org.ballast.reporter.cleanup;

import org.jspecify.annotations.NullMarked;

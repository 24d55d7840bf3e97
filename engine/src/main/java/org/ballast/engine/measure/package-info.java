/** Small summaries of outcomes that merge, and the criteria that judge a strategy by them. */
@NullMarked
package org.ballast.engine.measure;

import org.jspecify.annotations.NullMarked;

/** Interest and inflation, reduced to the means and covariances of what cash flows accumulate to. */
@NullMarked
package org.ballast.engine.match.outlook;

import org.jspecify.annotations.NullMarked;

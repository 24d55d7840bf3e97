/** The run-off of a general insurer's outstanding claims, as in Service and Sun (2004). */
@NullMarked
package org.ballast.engine.liability.claims;

import org.jspecify.annotations.NullMarked;

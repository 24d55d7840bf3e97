/** Payments worked out elsewhere, met from initial assets. */
@NullMarked
package org.ballast.engine.liability.flows;

import org.jspecify.annotations.NullMarked;

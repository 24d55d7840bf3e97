/** What the fund holds: a mix of assets, or a rule that changes it over time. */
@NullMarked
package org.ballast.engine.strategy;

import org.jspecify.annotations.NullMarked;

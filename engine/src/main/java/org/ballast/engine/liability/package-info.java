/** Liability models: what a strategy pays out in each scenario, and whether it is ruined. Each model is a sub-package. */
@NullMarked
package org.ballast.engine.liability;

import org.jspecify.annotations.NullMarked;

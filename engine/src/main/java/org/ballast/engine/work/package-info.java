/** Cuts an evaluation into items that any worker can take, and merges their answers in an order that no worker affects. */
@NullMarked
package org.ballast.engine.work;

import org.jspecify.annotations.NullMarked;

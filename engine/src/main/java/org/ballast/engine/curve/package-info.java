/** Today's yield curves, from the rates that markets quote. */
@NullMarked
package org.ballast.engine.curve;

import org.jspecify.annotations.NullMarked;

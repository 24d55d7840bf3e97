/** The cash flows that a match is made of: what is owed, and what each instrument pays. */
@NullMarked
package org.ballast.engine.match.flow;

import org.jspecify.annotations.NullMarked;

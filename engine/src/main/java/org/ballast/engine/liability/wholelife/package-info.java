/** A block of whole-life policies, judged against the fund that their premium basis expects. */
@NullMarked
package org.ballast.engine.liability.wholelife;

import org.jspecify.annotations.NullMarked;

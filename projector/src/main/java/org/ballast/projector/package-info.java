/** The projector: work items in, answers out. */
@NullMarked
package org.ballast.projector;

import org.jspecify.annotations.NullMarked;

/** Who may ask what of the reporter, and from where. */
@NullMarked
package org.ballast.reporter.access;

import org.jspecify.annotations.NullMarked;

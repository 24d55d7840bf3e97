/** What goes in and what comes out. This package has what all the readers share: the input, and what can be wrong with it. */
@NullMarked
package org.ballast.formats;

import org.jspecify.annotations.NullMarked;

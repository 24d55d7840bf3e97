/** The reporter: it accepts studies, knows how each stands, and writes the files that each ends with. */
@NullMarked
package org.ballast.reporter;

import org.jspecify.annotations.NullMarked;

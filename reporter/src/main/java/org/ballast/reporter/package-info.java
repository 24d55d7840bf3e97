/** The reporter: it accepts studies, tracks their status, and writes the files that each ends with. */
@NullMarked
package org.ballast.reporter;

import org.jspecify.annotations.NullMarked;

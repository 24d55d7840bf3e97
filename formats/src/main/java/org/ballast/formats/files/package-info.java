/** The files that a study names. */
@NullMarked
package org.ballast.formats.files;

import org.jspecify.annotations.NullMarked;

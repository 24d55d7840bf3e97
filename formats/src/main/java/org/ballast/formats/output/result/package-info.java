/** The records that are written to {@code result.json} and read back from it. */
@NullMarked
package org.ballast.formats.output.result;

import org.jspecify.annotations.NullMarked;

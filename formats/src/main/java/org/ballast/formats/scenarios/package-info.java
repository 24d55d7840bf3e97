/** Reads other generators' scenarios, which may be larger than memory. */
@NullMarked
package org.ballast.formats.scenarios;

import org.jspecify.annotations.NullMarked;

/** Reads the Wilkie model. */
@NullMarked
package org.ballast.formats.economy.wilkie;

import org.jspecify.annotations.NullMarked;

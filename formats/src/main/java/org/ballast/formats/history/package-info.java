/** Reads dated series as their publishers save them, and aligns them by date. */
@NullMarked
package org.ballast.formats.history;

import org.jspecify.annotations.NullMarked;

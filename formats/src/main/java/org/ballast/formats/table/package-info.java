/** Reads a table as people save them, as CSV or XLSX. What is ambiguous is refused, with the setting that decides it. */
@NullMarked
package org.ballast.formats.table;

import org.jspecify.annotations.NullMarked;

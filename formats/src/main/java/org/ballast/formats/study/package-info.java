/** Reads a study file and the tables that it names. */
@NullMarked
package org.ballast.formats.study;

import org.jspecify.annotations.NullMarked;

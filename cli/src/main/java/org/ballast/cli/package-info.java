/** The {@code ballast} command. Results go to standard output, and progress and messages to standard error. */
@NullMarked
package org.ballast.cli;

import org.jspecify.annotations.NullMarked;

/** What the commands share. */
@NullMarked
package org.ballast.cli.common;

import org.jspecify.annotations.NullMarked;

/** The commands' dealings with the services. */
@NullMarked
package org.ballast.cli.remote;

import org.jspecify.annotations.NullMarked;

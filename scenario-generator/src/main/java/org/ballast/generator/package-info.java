/** The scenario generator: requests in, blocks out. */
@NullMarked
package org.ballast.generator;

import org.jspecify.annotations.NullMarked;

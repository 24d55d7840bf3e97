/** Searches for the best strategy: ordinary blocking code over a function that it can sample in batches. */
@NullMarked
package org.ballast.engine.search;

import org.jspecify.annotations.NullMarked;

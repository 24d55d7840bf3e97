/** The optimizer: it runs each study's search, with the projectors as its evaluator. */
@NullMarked
package org.ballast.optimizer;

import org.jspecify.annotations.NullMarked;

/** JMH benchmarks. Each reports nanoseconds for one scenario, one year and, where there is one, one mix. */
@NullMarked
package org.ballast.benchmarks;

import org.jspecify.annotations.NullMarked;

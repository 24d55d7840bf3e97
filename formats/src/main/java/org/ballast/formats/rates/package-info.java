/** Published tables of rates by age: mortality, and scales of its improvement. */
@NullMarked
package org.ballast.formats.rates;

import org.jspecify.annotations.NullMarked;

/** What a report says of a search for a mix. */
@NullMarked
package org.ballast.formats.output.mix;

import org.jspecify.annotations.NullMarked;

/** What a report says of a match. */
@NullMarked
package org.ballast.formats.output.match;

import org.jspecify.annotations.NullMarked;

/** Records to and from JSON trees. */
@NullMarked
package org.ballast.formats.output.json;

import org.jspecify.annotations.NullMarked;

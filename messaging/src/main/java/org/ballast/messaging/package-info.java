/** What the services say to each other, and on which topics. The names and components of these records are the wire format. */
@NullMarked
package org.ballast.messaging;

import org.jspecify.annotations.NullMarked;

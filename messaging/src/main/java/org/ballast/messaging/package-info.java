/** The services' messages and topics. The names of the message records, and all components, are the wire format. */
@NullMarked
package org.ballast.messaging;

import org.jspecify.annotations.NullMarked;

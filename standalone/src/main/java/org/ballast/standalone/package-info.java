/** The four services and a Kafka broker in one process, on loopback. */
@NullMarked
package org.ballast.standalone;

import org.jspecify.annotations.NullMarked;

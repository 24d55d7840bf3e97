/** Messages as Kafka records: setting up the topics, writing to them, and reading by position. */
@NullMarked
package org.ballast.messaging.log;

import org.jspecify.annotations.NullMarked;

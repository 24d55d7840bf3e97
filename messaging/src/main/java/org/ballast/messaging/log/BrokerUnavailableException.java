package org.ballast.messaging.log;

import org.jspecify.annotations.Nullable;

/** Kafka did not answer in time. No message is to blame, and trying again may help. */
public final class BrokerUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    BrokerUnavailableException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}

package org.ballast.reporter.access;

import io.vertx.core.http.HttpMethod;

/** What a caller may do. Each right includes those before it. */
public enum Right {
    NONE,
    READ,
    WRITE;

    public static Right neededFor(HttpMethod method) {
        return method.equals(HttpMethod.GET) || method.equals(HttpMethod.HEAD) ? READ : WRITE;
    }

    public boolean includes(Right other) {
        return compareTo(other) >= 0;
    }
}

package org.ballast.reporter.access;

import io.vertx.core.http.HttpMethod;

/** What a caller may do. Each right includes those before it. */
public enum AccessLevel {
    NONE,
    READ,
    WRITE;

    public static AccessLevel neededFor(HttpMethod method) {
        return method.equals(HttpMethod.GET) || method.equals(HttpMethod.HEAD) ? READ : WRITE;
    }

    public boolean includes(AccessLevel other) {
        return compareTo(other) >= 0;
    }
}

package org.ballast.reporter.http;

import jakarta.ws.rs.core.Response;
import org.ballast.formats.output.Outputs;

/** Serves one of a study's files. */
final class OutputResponse {
    /** A report may run its own scripts, but has no origin, and so can reach neither the API nor the pages' token. */
    private static final String POLICY = "sandbox allow-scripts allow-downloads allow-modals; default-src 'none';"
            + " script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'";

    private OutputResponse() {}

    static Response of(String name, byte[] content) {
        return Response.ok(content, Outputs.mediaType(name))
                .header("Content-Security-Policy", POLICY)
                .build();
    }
}

package org.ballast.reporter.pages;

import static java.util.Objects.requireNonNull;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.Cache;

/** Serves the reports' own copy of ECharts beside the pages, which need no token and no other host. */
@Path("/pages/echarts.js")
public final class ChartLibrary {
    private static final String RESOURCE = "/META-INF/resources/_static/echarts/6.0.0/dist/echarts.min.js";

    @GET
    @Produces("text/javascript; charset=utf-8")
    @Cache(maxAge = 3600)
    @Operation(hidden = true)
    public InputStream script() {
        return requireNonNull(ChartLibrary.class.getResourceAsStream(RESOURCE), RESOURCE);
    }
}

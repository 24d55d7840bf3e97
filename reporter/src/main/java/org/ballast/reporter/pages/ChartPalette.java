package org.ballast.reporter.pages;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.ballast.formats.output.Palette;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Serves the reports' colours to the pages, as a module. */
@Path("/pages/palette.js")
public final class ChartPalette {
    @GET
    @Produces("text/javascript; charset=utf-8")
    @Operation(hidden = true)
    public String script() {
        return "export default " + Palette.json();
    }
}

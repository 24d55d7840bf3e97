package org.ballast.reporter.pages;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import org.ballast.formats.InputFile;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.provider.Examples;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The studies that the editor offers to start from. */
@Path("/api/examples")
@Tag(name = "Examples")
public final class ExampleResource {
    /** A study's text, and its tables by name. */
    public record Example(String fileName, String text, Map<String, byte[]> filesBase64) {}

    @GET
    @Operation(summary = "List the example studies")
    public List<String> names() {
        return Examples.names();
    }

    @GET
    @Path("{name}")
    @Operation(summary = "Get an example study, with its tables")
    public Example example(String name) {
        if (!Examples.names().contains(name)) {
            throw new NotFoundException();
        }
        StudyBundle bundle = Examples.bundle(name);
        return new Example(bundle.fileName(), new InputFile(name, bundle.text()).text(), bundle.files());
    }
}

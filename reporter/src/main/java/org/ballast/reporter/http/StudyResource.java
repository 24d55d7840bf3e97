package org.ballast.reporter.http;

import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.output.Outputs;
import org.ballast.reporter.StudyIndex;
import org.ballast.reporter.StudyService;
import org.ballast.reporter.StudyStatus;
import org.ballast.reporter.monitor.MonitorService;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.RestStreamElementType;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** The routes of studies. */
@Path(StudyResource.PATH)
@Tag(name = "Studies")
public final class StudyResource {
    static final String PATH = "/api/studies";
    private static final String SUBMIT = "Submit a study: alone, or as a study part with a file part for each table";
    private static final Duration POLL_INTERVAL = Duration.ofMillis(50);

    private final StudyService service;
    private final StudyIndex index;
    private final UploadReader uploads;
    private final StudyAdmission admission;
    private final MonitorService monitors;

    StudyResource(
            StudyService service,
            StudyIndex index,
            UploadReader uploads,
            StudyAdmission admission,
            MonitorService monitors) {
        this.service = service;
        this.index = index;
        this.uploads = uploads;
        this.admission = admission;
        this.monitors = monitors;
    }

    @POST
    @Consumes({"application/yaml", "application/x-yaml", "text/yaml", MediaType.APPLICATION_JSON})
    @Operation(summary = SUBMIT)
    public RestResponse<StudyStatus> submit(@HeaderParam(StudyAdmission.KEY) @Nullable String key, InputStream body)
            throws IOException {
        return accept(uploads.readStudy(body), key);
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = SUBMIT)
    public RestResponse<StudyStatus> submitWithTables(
            @HeaderParam(StudyAdmission.KEY) @Nullable String key,
            @RequestBody(
                            content =
                                    @Content(
                                            mediaType = MediaType.MULTIPART_FORM_DATA,
                                            schema = @Schema(implementation = UploadReader.Form.class)))
                    MultipartFormDataInput form)
            throws IOException {
        return accept(uploads.multipart(form.getValues()), key);
    }

    private RestResponse<StudyStatus> accept(StudyBundle bundle, @Nullable String key) {
        String id = admission.admit(bundle, key);
        return RestResponse.ResponseBuilder.create(Response.Status.CREATED, status(id))
                .header("Location", PATH + "/" + id)
                .build();
    }

    @GET
    @Operation(summary = "List the studies, newest first. With monitor_runs=false, leave out the runs of monitors")
    public List<StudyStatus> list(@QueryParam("monitor_runs") @DefaultValue("true") String monitorRuns) {
        if (!monitorRuns.matches("true|false")) {
            throw ProblemDocument.refusal(Response.Status.BAD_REQUEST, "give monitor_runs as true or false");
        }
        List<StudyStatus> all = index.list();
        Set<String> leftOut = monitorRuns.equals("true") ? Set.of() : monitors.runStudies();
        return all.stream().filter(study -> !leftOut.contains(study.id())).toList();
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Say how a study stands")
    public StudyStatus status(String id) {
        return index.find(id)
                .orElseThrow(() -> ProblemDocument.refusal(Response.Status.NOT_FOUND, "there is no study " + id));
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Stop a study and erase it")
    public void delete(String id) {
        monitors.holderOf(id).ifPresent(monitor -> {
            throw ProblemDocument.refusal(
                    Response.Status.CONFLICT,
                    "this is the latest study of the monitor " + monitor
                            + "; delete the monitor, or wait for its next run");
        });
        service.delete(status(id).id());
    }

    @POST
    @Path("{id}/cancel")
    @Operation(summary = "Stop a study")
    public StudyStatus cancel(String id) {
        service.cancel(status(id).id());
        return inState(id, StudyStatus.State.CANCELLED, "it is too late to cancel");
    }

    @GET
    @Path("{id}/events")
    @Blocking
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @RestStreamElementType(MediaType.APPLICATION_JSON)
    @Operation(summary = "Follow a study: its status now and at each change, until it ends")
    public Multi<StudyStatus> events(String id) {
        StudyStatus now = status(id);
        Multi<StudyStatus> later = Multi.createFrom()
                .ticks()
                .every(POLL_INTERVAL)
                .onOverflow()
                .drop()
                .map(tick -> index.peek(id))
                .select()
                .first(status -> status.isPresent() && !status.get().state().isFinal())
                .map(Optional::orElseThrow);
        Multi<StudyStatus> last = Multi.createFrom().items(() -> index.peek(id).stream());
        return Multi.createBy()
                .concatenating()
                .streams(Multi.createFrom().item(now), later, last)
                .skip()
                .repetitions();
    }

    @GET
    @Path("{id}/result")
    @Operation(summary = "Get result.json")
    public Response result(String id) {
        return file(id, Outputs.RESULT);
    }

    @GET
    @Path("{id}/report")
    @Operation(summary = "Get report.html")
    public Response report(String id) {
        return file(id, Outputs.REPORT);
    }

    @GET
    @Path("{id}/files/{name}")
    @Operation(summary = "Get one of the files that the study's status lists")
    public Response file(String id, String name) {
        StudyStatus status = inState(id, StudyStatus.State.DONE, "it has no files");
        byte[] content = service.file(id, name)
                .orElseThrow(() -> ProblemDocument.refusal(
                        Response.Status.NOT_FOUND,
                        "the study has no file " + name + "; it has " + String.join(", ", status.files())));
        return OutputResponse.of(name, content);
    }

    private StudyStatus inState(String id, StudyStatus.State wanted, String otherwise) {
        if (!status(id).state().isFinal()) {
            // Another reporter may just have said that it has ended.
            index.catchUp();
        }
        StudyStatus status = status(id);
        if (status.state() != wanted) {
            throw ProblemDocument.refusal(
                    Response.Status.CONFLICT,
                    "the study's state is " + status.state().word() + ", so " + otherwise);
        }
        return status;
    }
}

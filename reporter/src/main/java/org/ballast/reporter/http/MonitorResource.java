package org.ballast.reporter.http;

import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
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
import org.ballast.formats.InputFile;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.monitor.MonitorUpdate;
import org.ballast.formats.output.Outputs;
import org.ballast.reporter.StudyService;
import org.ballast.reporter.monitor.MonitorRun;
import org.ballast.reporter.monitor.MonitorService;
import org.ballast.reporter.monitor.MonitorStatus;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.RestStreamElementType;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** The routes of monitors. */
@Path(MonitorResource.PATH)
@Tag(name = "Monitors")
public final class MonitorResource {
    static final String PATH = "/api/monitors";
    private static final Duration POLL_INTERVAL = Duration.ofMillis(100);

    private final MonitorService service;
    private final StudyService studies;
    private final UploadReader uploads;

    MonitorResource(MonitorService service, StudyService studies, UploadReader uploads) {
        this.service = service;
        this.studies = studies;
        this.uploads = uploads;
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Create a monitor: a study part, and file parts for monitor.yaml and each table")
    public RestResponse<MonitorStatus> create(
            @RequestBody(content = @Content(schema = @Schema(implementation = UploadReader.Form.class)))
                    MultipartFormDataInput form)
            throws IOException {
        try {
            StudyBundle sent = uploads.multipart(form.getValues());
            MonitorStatus status = service.create(StudyBundle.of(sent.study(), sent.allFiles()));
            return RestResponse.ResponseBuilder.create(Response.Status.CREATED, status)
                    .header("Location", PATH + "/" + status.id())
                    .build();
        } catch (MonitorService.CreationRefusedException e) {
            throw ProblemDocument.refusal(
                    e.nameTaken() ? Response.Status.CONFLICT : Response.Status.TOO_MANY_REQUESTS,
                    String.valueOf(e.getMessage()));
        }
    }

    @GET
    @Operation(summary = "List the monitors, by name")
    public List<MonitorStatus> list() {
        return service.list();
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Say how a monitor stands")
    public MonitorStatus status(String id) {
        return found(id, service.find(id));
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Erase a monitor with its runs, and clear its alerts")
    public void delete(String id) {
        service.delete(status(id).id());
    }

    @POST
    @Path("{id}/updates")
    @Consumes({MediaType.APPLICATION_JSON, "application/yaml"})
    @ResponseStatus(202)
    @Operation(summary = "Give a monitor fresh inputs. An update that is empty asks for a run")
    public MonitorStatus update(String id, InputStream body) throws IOException {
        MonitorUpdate update = MonitorUpdate.read(
                new InputFile("update", uploads.readStudy(body).text()));
        return found(id, service.update(id, update));
    }

    @GET
    @Path("{id}/runs")
    @Operation(summary = "List the runs that have ended, newest first, with the inputs that changed")
    public List<MonitorRun> runs(String id, @QueryParam("limit") @DefaultValue("500") String limit) {
        if (!limit.matches("\\d{1,9}")) {
            throw ProblemDocument.refusal(Response.Status.BAD_REQUEST, "give limit as a whole number, such as 100");
        }
        return found(id, service.runs(id)).stream()
                .limit(Integer.parseInt(limit))
                .toList();
    }

    @POST
    @Path("{id}/cancel")
    @Operation(summary = "Stop the run that is under way. The monitor carries on")
    public MonitorStatus cancel(String id) {
        MonitorRun running = status(id).running();
        if (running == null) {
            throw ProblemDocument.refusal(
                    Response.Status.CONFLICT, "no run is under way, so there is nothing to cancel");
        }
        studies.cancel(running.study());
        return status(id);
    }

    @GET
    @Path("{id}/events")
    @Blocking
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @RestStreamElementType(MediaType.APPLICATION_JSON)
    @Operation(summary = "Follow a monitor: its status now and at each change, until it is deleted")
    public Multi<MonitorStatus> events(String id) {
        String name = status(id).id();
        Multi<Long> ticks = Multi.createFrom().ticks().every(POLL_INTERVAL);
        return ticks.onOverflow()
                .drop()
                .map(tick -> service.peek(name))
                .select()
                .first(Optional::isPresent)
                .map(Optional::orElseThrow)
                .skip()
                .repetitions();
    }

    @GET
    @Path("{id}/result")
    @Operation(summary = "Get result.json of the latest run that was done")
    public Response result(String id) {
        return latest(id, Outputs.RESULT);
    }

    @GET
    @Path("{id}/report")
    @Operation(summary = "Get report.html of the latest run that was done")
    public Response report(String id) {
        return latest(id, Outputs.REPORT);
    }

    private Response latest(String id, String file) {
        byte[] content = Optional.ofNullable(status(id).study())
                .flatMap(study -> studies.file(study, file))
                .orElseThrow(() -> ProblemDocument.refusal(
                        Response.Status.CONFLICT, "no run is done, or its study was deleted; wait for the next"));
        return OutputResponse.of(file, content);
    }

    private static <T> T found(String id, Optional<T> answer) {
        return answer.orElseThrow(
                () -> ProblemDocument.refusal(Response.Status.NOT_FOUND, "there is no monitor " + id));
    }
}

package org.ballast.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ballast.engine.measure.Estimate;
import org.ballast.formats.Fault;
import org.ballast.formats.output.NumberText;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Exhibit;
import org.ballast.formats.output.json.RecordJson;

/** Monitors and their runs, for a terminal. The records hold what it shows of the reporter's answers. */
final class MonitorText {
    private static final int CHANGES_SHOWN = 12;
    private static final int TO_THE_MINUTE = "2026-01-01T00:00".length();
    private static final List<String> FIGURES = List.of("held ruin", "loss", "drift", "alerts");

    private record Status(
            String id,
            String state,
            Optional<Reading> reading,
            List<Alert> alerts,
            Optional<Run> lastRun,
            Optional<Refusal> refused) {}

    private record Run(
            long number, String started, String state, Cause cause, Optional<Reading> reading, List<Alert> alerts) {}

    private record Cause(List<Change> changes, Optional<List<CurveMove>> curves) {}

    private record CurveMove(String summary) {}

    private record Change(String setting, Optional<String> from, Optional<String> to) {}

    private record Reading(Map<String, Double> held, Optimum optimum, Estimate ruin, Estimate loss, double drift) {}

    private record Optimum(Map<String, Double> mix, Map<String, Double> mixSe) {}

    private record Alert(String kind, String state, String message) {}

    private record Refusal(String reason) {}

    private MonitorText() {}

    static String list(JsonNode monitors) {
        return monitors.isEmpty()
                ? "There are no monitors; make one with 'ballast monitor create'.\n"
                : table(
                        List.of("monitor", "state", "runs"),
                        RecordJson.readList(monitors, Status.class).stream()
                                .map(status -> cells(
                                        status.reading(),
                                        status.alerts(),
                                        status.id(),
                                        status.state(),
                                        status.lastRun()
                                                .map(Run::number)
                                                .orElse(0L)
                                                .toString())));
    }

    static String runs(JsonNode json) {
        List<Run> runs = RecordJson.readList(json, Run.class);
        return table(
                        List.of("run", "started (UTC)", "state", "changes"),
                        runs.stream()
                                .map(run -> cells(
                                        run.reading(),
                                        run.alerts(),
                                        Long.toString(run.number()),
                                        run.started()
                                                .substring(0, TO_THE_MINUTE)
                                                .replace('T', ' '),
                                        run.state(),
                                        Integer.toString(run.cause().changes().size()))))
                + runs.stream()
                        .flatMap(run -> curveMoves(run)
                                .map(move -> "Run " + run.number() + ": " + Fault.printable(move) + "\n"))
                        .collect(Collectors.joining());
    }

    private static Stream<String> curveMoves(Run run) {
        return run.cause().curves().orElse(List.of()).stream().map(CurveMove::summary);
    }

    private static String table(List<String> headings, Stream<List<String>> rows) {
        return Exhibit.ofText(
                        "",
                        "",
                        Stream.concat(headings.stream(), FIGURES.stream()).toList(),
                        rows.toList())
                .asText();
    }

    private static List<String> cells(Optional<Reading> reading, List<Alert> alerts, String... first) {
        List<String> cells = new ArrayList<>(List.of(first));
        cells.add(CellFormats.percent(reading.map(Reading::ruin).orElse(Estimate.NONE))
                .text());
        cells.add(CellFormats.amount(reading.map(Reading::loss).orElse(Estimate.NONE))
                .text());
        cells.add(NumberText.weight(reading.map(Reading::drift).orElse(Double.NaN), 0));
        cells.add(
                alerts.isEmpty()
                        ? "none"
                        : alerts.stream()
                                .map(alert -> alert.kind() + " " + alert.state())
                                .collect(Collectors.joining(", ")));
        return cells;
    }

    static String status(JsonNode json) {
        Status status = RecordJson.read(json, Status.class);
        List<String> lines = new ArrayList<>();
        lines.add(status.id()
                + status.lastRun()
                        .map(run -> ", run " + run.number() + ": " + run.state())
                        .orElse(" has not finished a run."));
        status.lastRun().stream().flatMap(MonitorText::curveMoves).forEach(move -> lines.add("  Curve      " + move));
        List<Change> changes =
                status.lastRun().map(run -> run.cause().changes()).orElse(List.of());
        changes.stream()
                .limit(CHANGES_SHOWN)
                .forEach(change -> lines.add("  Changed    " + change.setting() + " from "
                        + change.from().orElse("nothing") + " to " + change.to().orElse("nothing")));
        if (changes.size() > CHANGES_SHOWN) {
            lines.add("  Changed    " + (changes.size() - CHANGES_SHOWN) + " more");
        }
        status.reading().ifPresent(reading -> {
            double mixError = reading.optimum().mixSe().values().stream().reduce(0.0, Math::max);
            lines.add("  Held       " + NumberText.mix(reading.held(), 0));
            lines.add("  Optimum    " + NumberText.mix(reading.optimum().mix(), mixError));
            lines.add("  Held ruin  " + CellFormats.percent(reading.ruin()));
            lines.add("  Loss       " + CellFormats.amount(reading.loss()) + " against the optimum");
        });
        status.alerts().forEach(alert -> lines.add("  ALERT      " + alert.message()));
        status.refused().ifPresent(refusal -> lines.add("  Refused    " + refusal.reason()));
        return lines.stream().map(Fault::printable).collect(Collectors.joining("\n", "", "\n"));
    }
}

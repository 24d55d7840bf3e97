package org.ballast.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ballast.formats.Fault;
import org.ballast.formats.output.Json;
import org.ballast.formats.output.NumberText;
import org.ballast.formats.output.exhibit.Exhibit;

/** Monitors and their runs, for a terminal. */
final class MonitorText {
    private static final int CHANGES_SHOWN = 12;
    private static final int TO_THE_MINUTE = "2026-01-01T00:00".length();
    private static final List<String> FIGURES = List.of("held ruin", "loss", "drift", "alerts");

    private MonitorText() {}

    static String list(JsonNode monitors) {
        return monitors.isEmpty()
                ? "There are no monitors; make one with 'ballast monitor create'.\n"
                : table(
                        List.of("monitor", "state", "runs"),
                        monitors.valueStream()
                                .map(status -> row(
                                        status,
                                        status.path("id").asText(),
                                        status.path("state").asText(),
                                        status.at("/last_run/number").asText("0"))));
    }

    static String runs(JsonNode runs) {
        return table(
                List.of("run", "started (UTC)", "state", "changes"),
                runs.valueStream()
                        .map(run -> row(
                                run,
                                run.path("number").asText(),
                                run.path("started")
                                        .asText()
                                        .substring(0, TO_THE_MINUTE)
                                        .replace('T', ' '),
                                run.path("state").asText(),
                                Integer.toString(run.at("/cause/changes").size()))));
    }

    private static String table(List<String> headings, Stream<List<String>> rows) {
        return Exhibit.ofText(
                        "",
                        "",
                        Stream.concat(headings.stream(), FIGURES.stream()).toList(),
                        rows.toList())
                .asText();
    }

    private static List<String> row(JsonNode holder, String... first) {
        JsonNode reading = holder.path("reading");
        String alerts = holder.path("alerts")
                .valueStream()
                .map(alert ->
                        alert.path("kind").asText() + " " + alert.path("state").asText())
                .collect(Collectors.joining(", "));
        return Stream.concat(
                        Stream.of(first),
                        Stream.of(
                                NumberText.percent(reading, "ruin"),
                                NumberText.amount(reading, "loss"),
                                NumberText.weight(Json.number(reading.path("drift")), 0),
                                alerts.isEmpty() ? "none" : alerts))
                .toList();
    }

    static String status(JsonNode status) {
        List<String> lines = new ArrayList<>();
        JsonNode run = status.path("last_run");
        lines.add(status.path("id").asText()
                + (run.isMissingNode()
                        ? " has not finished a run."
                        : ", run " + run.path("number") + ": "
                                + run.path("state").asText()));
        JsonNode changes = run.at("/cause/changes");
        changes.valueStream()
                .limit(CHANGES_SHOWN)
                .forEach(change ->
                        lines.add("  Changed    " + change.path("setting").asText() + " from "
                                + change.path("from").asText("nothing") + " to "
                                + change.path("to").asText("nothing")));
        if (changes.size() > CHANGES_SHOWN) {
            lines.add("  Changed    " + (changes.size() - CHANGES_SHOWN) + " more");
        }
        JsonNode reading = status.path("reading");
        if (reading.isObject()) {
            lines.add("  Held       " + NumberText.mix(Json.object().set("mix", reading.path("held"))));
            lines.add("  Optimum    " + NumberText.mix(reading.path("optimum")));
            lines.add("  Held ruin  " + NumberText.percent(reading, "ruin"));
            lines.add("  Loss       " + NumberText.amount(reading, "loss") + " against the optimum");
        }
        status.path("alerts")
                .forEach(alert ->
                        lines.add("  ALERT      " + alert.path("message").asText()));
        if (status.has("refused")) {
            lines.add("  Refused    " + status.at("/refused/reason").asText());
        }
        return lines.stream().map(Fault::printable).collect(Collectors.joining("\n", "", "\n"));
    }
}

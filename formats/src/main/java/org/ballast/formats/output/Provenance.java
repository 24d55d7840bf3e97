package org.ballast.formats.output;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ballast.formats.InputFile;
import org.ballast.formats.output.exhibit.Exhibit;
import org.ballast.formats.output.exhibit.SettingsListing;
import org.ballast.formats.output.result.ResultDocument;

/** The close of a report: what a reviewer needs to repeat it. */
final class Provenance {
    private Provenance() {}

    static List<Exhibit> exhibits(ResultDocument result) {
        JsonNode study = result.study();
        return Stream.of(
                        identity(study),
                        SettingsListing.exact(
                                "Every setting",
                                "As a study file gives them, with the defaults included. Rates are fractions: 0.05 is 5%.",
                                study),
                        SettingsListing.brief(
                                "Worked out beforehand",
                                "As result.json gives them under basis, in the study's own units.",
                                result.basis()))
                .filter(Exhibit::hasRows)
                .toList();
    }

    private static Exhibit identity(JsonNode study) {
        List<List<String>> rows = new ArrayList<>();
        // From a resource, as Quarkus does not keep a library's manifest.
        rows.add(List.of("Ballast version", Resources.text("version.txt").strip()));
        study.findValues("seed").stream()
                .filter(JsonNode::isNumber)
                .limit(1)
                .forEach(seed -> rows.add(List.of("Seed", seed.asText())));
        rows.add(List.of("SHA-256 of the assumptions", new InputFile("study", Json.write(study, false)).digest()));
        study.findParents("sha256").stream()
                .filter(file -> file.path("sha256").isTextual())
                .distinct()
                .forEach(file -> rows.add(List.of(
                        "SHA-256 of " + file.path("name").asText(),
                        file.path("sha256").asText())));
        return Exhibit.ofText(
                "To repeat this",
                "The same version, assumptions and files give the same figures on any machine.",
                List.of("item", "value"),
                rows);
    }
}

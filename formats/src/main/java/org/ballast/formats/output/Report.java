package org.ballast.formats.output;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.ballast.formats.output.exhibit.Exhibit;
import org.ballast.formats.output.exhibit.ObjectiveView;
import org.ballast.formats.output.exhibit.Picture;
import org.ballast.formats.output.exhibit.Presentation;

/** All that the page and the workbook say, gathered once for both. */
record Report(
        String name,
        String scope,
        List<String> answer,
        List<String> warnings,
        List<Picture> pictures,
        List<Exhibit> summary,
        List<ObjectiveView> views,
        List<Exhibit> detail,
        List<Exhibit> closing) {
    static Report of(JsonNode result, Presentation presentation) {
        return new Report(
                result.at("/study/name").asText(),
                presentation.scope(),
                presentation.answer(),
                result.path("warnings").valueStream().map(JsonNode::asText).toList(),
                presentation.pictures(),
                presentation.summary(),
                presentation.views(),
                presentation.detail(),
                Provenance.exhibits(result));
    }
}

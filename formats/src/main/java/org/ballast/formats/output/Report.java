package org.ballast.formats.output;

import java.util.List;
import org.ballast.formats.output.exhibit.EconomyExhibits;
import org.ballast.formats.output.exhibit.Exhibit;
import org.ballast.formats.output.exhibit.ObjectiveView;
import org.ballast.formats.output.exhibit.Picture;
import org.ballast.formats.output.exhibit.Presentation;
import org.ballast.formats.output.result.ResultDocument;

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
        EconomyExhibits economy,
        List<Exhibit> closing) {
    static Report of(ResultDocument result, Presentation presentation, EconomyExhibits economy) {
        return new Report(
                result.settings().name(),
                presentation.scope(),
                presentation.answer(),
                result.warnings(),
                presentation.pictures(),
                presentation.summary(),
                presentation.views(),
                presentation.detail(),
                economy,
                Provenance.exhibits(result));
    }
}

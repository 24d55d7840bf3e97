package org.ballast.formats.output;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ballast.formats.output.exhibit.EconomyExhibits;
import org.ballast.formats.output.exhibit.Exhibit;
import org.ballast.formats.output.exhibit.Labels;
import org.ballast.formats.output.exhibit.ObjectiveView;
import org.ballast.formats.output.exhibit.Picture;
import org.ballast.formats.output.exhibit.Presentation;
import org.ballast.formats.output.result.ResultDocument;

/** All that the page and the workbook say, gathered once for both. Each amount in its tables has its unit. */
record Report(
        String name,
        String scope,
        String context,
        Labels labels,
        List<String> answer,
        List<String> warnings,
        List<Picture> pictures,
        int openingPictures,
        List<Exhibit> summary,
        List<ObjectiveView> views,
        List<Exhibit> detail,
        EconomyExhibits economy,
        List<Exhibit> assumptions,
        List<Exhibit> closing) {
    static Report of(ResultDocument result, Presentation presentation, EconomyExhibits economy) {
        Labels labels = result.labels();
        UnaryOperator<List<Exhibit>> inMoney =
                tables -> tables.stream().map(labels.money()::show).toList();
        // A calibration has no amounts.
        boolean hasAmounts = result.study().has("liabilities");
        return new Report(
                result.settings().name(),
                presentation.scope(),
                hasAmounts ? labels.context() : "",
                labels,
                presentation.answer(),
                result.warnings().stream().map(labels::warning).toList(),
                presentation.pictures(),
                presentation.openingPictures(),
                inMoney.apply(presentation.summary()),
                presentation.views().stream()
                        .map(view -> new ObjectiveView(
                                view.name(),
                                view.words(),
                                view.pictures(),
                                inMoney.apply(view.exhibits()),
                                view.searchPictures(),
                                inMoney.apply(view.searchExhibits())))
                        .toList(),
                inMoney.apply(presentation.detail()),
                economy,
                hasAmounts ? new AssumptionTables(result).all() : List.of(),
                Provenance.exhibits(result));
    }

    /** In the order of the report, but for the raw settings. */
    List<Exhibit> tables() {
        return Stream.of(
                        summary,
                        views.stream()
                                .flatMap(view -> view.allExhibits().stream())
                                .toList(),
                        detail,
                        economy.tables(),
                        assumptions)
                .flatMap(List::stream)
                .toList();
    }

    List<Picture> allPictures() {
        return Stream.of(
                        pictures,
                        views.stream()
                                .flatMap(view -> view.allPictures().stream())
                                .toList(),
                        economy.pictures())
                .flatMap(List::stream)
                .toList();
    }

    /** The terms that it uses. */
    Exhibit glossary() {
        return Glossary.of(
                Stream.of(
                                List.of(scope),
                                answer,
                                warnings,
                                views.stream()
                                        .flatMap(view -> view.words().stream())
                                        .toList())
                        .flatMap(List::stream)
                        .toList(),
                allPictures(),
                tables());
    }
}

package org.ballast.formats.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ballast.engine.Figure;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.search.AutoSearch;
import org.ballast.engine.search.ClassicalSearch;
import org.ballast.engine.search.Grid;
import org.ballast.engine.search.ListSearch;
import org.ballast.engine.search.Point;
import org.ballast.engine.search.RacingGrid;
import org.ballast.engine.search.Region;
import org.ballast.engine.search.Search;
import org.ballast.engine.strategy.Dial;
import org.ballast.engine.strategy.Mix;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.settings.Node;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;

/** Reads {@code search}. */
record SearchSettings(Search search, boolean jackknife) {
    static SearchSettings read(Setting setting, Region region, Economy economy, StudyFiles files) {
        Section section = setting.section();
        String standard = section.has("mixes") ? "list" : section.has("step") ? "grid" : "auto";
        String method = section.get("method")
                .or(standard)
                .word(List.of("auto", "grid", "list", "powell", "conjugate_gradient", "bfgs", "min_variance", "match"));
        Search search = switch (method) {
            case "grid" -> {
                double step = section.allow("method", "step", "racing")
                        .get("step")
                        .or(0.1)
                        .rate(0.001, 1);
                Grid grid = section.get("step").build(() -> Grid.of(step, region));
                yield section.get("racing").or("false").flag() ? new RacingGrid(grid) : grid;
            }
            case "list" -> list(section.allow("method", "mixes").get("mixes"), region);
            case "min_variance" -> FrontierReader.read(section, region, economy, files);
            case "match" -> throw setting.fatal("a variation cannot be a match; make it a study of its own");
            case "auto" -> new AutoSearch();
            default -> ClassicalSearch.valueOf(method.toUpperCase(Locale.ROOT));
        };
        return new SearchSettings(
                search,
                search.isContinuous()
                        && section.allow("method", "standard_errors")
                                .get("standard_errors")
                                .isSecondOf("sandwich", "jackknife"));
    }

    static ListSearch list(Setting list, Region region) {
        region.rule().dials().stream()
                .filter(Dial::isFree)
                .forEach(dial -> list.reject("a list cannot choose the strategy's " + dial.name()
                        + "; give it one value, or use method: auto"));
        List<Point> points = new ArrayList<>();
        List<Figure.Group> labels = new ArrayList<>();
        for (Setting entry : list.sharedAs("mixes").someItems(ListSearch.MAX_POINTS)) {
            List<String> needed = region.rule().mixes();
            List<Setting> given =
                    entry.node().orElseThrow() instanceof Node.Items ? entry.someItems(100) : List.of(entry);
            if (given.size() != needed.size()) {
                entry.reject("each entry needs " + needed.size()
                        + (needed.size() == 1 ? " mix" : " mixes in a list: " + String.join(", ", needed)));
            }
            List<Section> sections =
                    given.stream().map(mix -> mix.dependent().section()).toList();
            boolean named = sections.get(0).has("name") && !region.assets().contains("name");
            labels.add(
                    named
                            ? Figure.Group.EMPTY.with(
                                    "name", sections.get(0).get("name").text())
                            : Figure.Group.EMPTY);
            List<Mix> mixes = sections.stream()
                    .map(each -> RegionReader.mix(each, region.assets(), named ? List.of("name") : List.of()))
                    .toList();
            mixes.stream()
                    .flatMap(mix -> region.brokenBy(mix).stream())
                    .distinct()
                    .forEach(broken ->
                            entry.reject("this breaks the constraint " + broken + "; change one or the other"));
            points.add(region.point(mixes, 0));
        }
        return new ListSearch(points, labels, Figure.Group.EMPTY);
    }
}

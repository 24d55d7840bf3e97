package org.ballast.formats.study;

import java.util.List;
import java.util.stream.Stream;
import org.ballast.engine.Words;
import org.ballast.engine.mortality.GompertzMakeham;
import org.ballast.engine.mortality.Mortality;
import org.ballast.engine.mortality.MortalityTable;
import org.ballast.formats.InputFile;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;

/** Reads a {@code mortality} setting: a table in a file, or a law. */
final class MortalityReader {
    private MortalityReader() {}

    static Mortality read(Setting setting, Sources sources) {
        if (!setting.isSection()) {
            throw setting.fatal(
                    "give the mortality as {file: TABLE.xml}, or as {law: gompertz_makeham, a: ..., b: ..., c: ...}");
        }
        Section section = setting.section();
        return Stream.of("law", "b", "c").anyMatch(section::has) ? law(section) : table(section, sources);
    }

    private static Mortality law(Section section) {
        section.allow("law", "a", "b", "c", "select_factors", "last_age");
        section.get("law").word(List.of("gompertz_makeham"));
        return new GompertzMakeham(
                section.get("a").or(0).number(-1, 1),
                section.get("b").number(0, 1),
                section.get("c").number(1, 2),
                section.get("select_factors").items(Mortality.OLDEST).stream()
                        .map(factor -> factor.rate(0, 100))
                        .toList(),
                section.get("last_age").or(120).integer(1, Mortality.OLDEST));
    }

    private static Mortality table(Section section, Sources sources) {
        section.allow("file", "select_age", "law");
        InputFile file = sources.file(section.get("file"));
        MortalityTable.SelectAge selectAge =
                section.get("select_age").or(MortalityTable.SelectAge.ENTRY).choice(MortalityTable.SelectAge.class);
        Xtbml rates = Xtbml.read(file);
        MortalityTable table = MortalityTable.of(rates.select(), rates.ultimate(), selectAge);
        table.suggestedSelectAge()
                .filter(suggested -> suggested != selectAge)
                .map(Words::key)
                .ifPresent(suggested -> sources.warn(
                        file.name(),
                        "the select rates are read by " + Words.key(selectAge)
                                + " age, but look as if their rows are by " + suggested
                                + " age. If so, set select_age: " + suggested + "."));
        if (rates.scaling() != 0) {
            sources.warn(
                    file.name(),
                    "the table has a ScalingFactor of " + rates.scaling()
                            + ", so its values are divided by 10 to that power.");
        }
        sources.read(file.name(), rates.description());
        return table;
    }
}

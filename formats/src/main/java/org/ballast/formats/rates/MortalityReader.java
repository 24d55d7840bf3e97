package org.ballast.formats.rates;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ballast.engine.Words;
import org.ballast.engine.mortality.GompertzMakeham;
import org.ballast.engine.mortality.ImprovedMortality;
import org.ballast.engine.mortality.Mortality;
import org.ballast.engine.mortality.MortalityTable;
import org.ballast.formats.InputFile;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;

/** Reads a {@code mortality} setting: a table in a file, or a law. */
public final class MortalityReader {
    private MortalityReader() {}

    public static Mortality read(Setting setting, StudyFiles files) {
        if (!setting.sharedAs("mortality").isSection()) {
            throw setting.fatal(
                    "give the mortality as {file: TABLE.xml}, or as {law: gompertz_makeham, a: ..., b: ..., c: ...}");
        }
        Section section = setting.section();
        if (Stream.of("law", "b", "c").anyMatch(section::has)) {
            return law(section);
        }
        section.allow("file", "sheet", "decimal", "columns", "per", "select_age", "interpolate", "improvement", "law");
        Mortality table = table(section, files);
        return section.get("improvement")
                .ifGiven(scale -> improved(table, scale, files))
                .orElse(table);
    }

    private static Mortality law(Section section) {
        section.allow("law", "a", "b", "c", "select_factors", "last_age");
        section.get("law").word(List.of("gompertz_makeham"));
        return new GompertzMakeham(
                section.get("a").or(0).number(-1, 1),
                section.get("b").number(0, 1),
                section.get("c").number(1, 2),
                section.get("select_factors").items(Mortality.OLDEST, factor -> factor.rate(0, 100)),
                section.get("last_age").or(120).integer(1, Mortality.OLDEST));
    }

    private static Mortality table(Section section, StudyFiles files) {
        InputFile file = files.file(section.get("file"));
        Map<String, String> headings = section.get("columns")
                .ifGiven(columns -> columns.section("age", "rate").each(Setting::text))
                .orElse(Map.of());
        RateFile read = RateFile.read(
                file,
                StudyFiles.options(section),
                headings,
                section.get("per").ifGiven(per -> per.number(1, 1e9)).orElse(1.0));
        RateFile.Rates rates = read.mortality();
        MortalityTable.SelectAge selectAge =
                section.get("select_age").or(MortalityTable.SelectAge.ENTRY).choice(MortalityTable.SelectAge.class);
        MortalityTable table = MortalityTable.of(rates.select(), rates.ultimate(), selectAge);
        table.suggestedSelectAge()
                .filter(suggested -> suggested != selectAge)
                .map(Words::key)
                .ifPresent(suggested -> files.warn(
                        file.name(),
                        "the select rates are read by " + Words.key(selectAge)
                                + " age, but look as if their rows are by " + suggested
                                + " age. If so, set select_age: " + suggested + "."));
        if (read.scaling() != 0) {
            files.warn(
                    file.name(),
                    "the table has a scaling factor of " + read.scaling()
                            + ", so its values are divided by 10 to that power.");
        }
        files.noteReading(
                file.name(),
                read.description() + ", with " + rates.select().size() + " select years and "
                        + (rates.ultimate().isEmpty()
                                ? "no ultimate rates"
                                : "ultimate ages "
                                        + Collections.min(rates.ultimate().keySet()) + " to "
                                        + Collections.max(rates.ultimate().keySet())));
        return section.get("interpolate").or("false").flag() ? table.interpolated() : table;
    }

    private static Mortality improved(Mortality table, Setting setting, StudyFiles files) {
        Section section = setting.section("file", "sheet", "decimal", "base_year", "start_year");
        InputFile file = files.file(section.get("file"));
        RateFile read = RateFile.read(file, StudyFiles.options(section), Map.of(), 1);
        files.noteReading(file.name(), read.description() + ", as an improvement scale");
        return new ImprovedMortality(
                table,
                read.scale(),
                section.get("base_year").integer(1800, 2200),
                section.get("start_year").integer(1800, 2200));
    }
}

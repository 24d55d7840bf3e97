package org.ballast.formats.rates;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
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
        section.allow(
                "file",
                "sheet",
                "decimal",
                "columns",
                "only",
                "table",
                "per",
                "abridged",
                "select_age",
                "ultimate_age",
                "interpolate",
                "improvement",
                "law");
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
        Consumer<String> warn = warning -> files.warn(file.name(), warning);
        RateFile read = RateFile.read(
                file,
                StudyFiles.options(section),
                new PlainRates.Options(
                        section.get("columns")
                                .ifGiven(columns ->
                                        columns.section("age", "rate").each(Setting::text))
                                .orElse(Map.of()),
                        section.get("per").ifGiven(per -> per.number(1, 1e9)).orElse(1.0),
                        section.get("only").ifGiven(Setting::section)));
        read.expectMortality();
        List<Integer> numbers = section.get("table")
                .ifGiven(given -> given.items(Mortality.OLDEST, number -> number.integer(1, 9999)))
                .orElse(List.of());
        List<RatePart> parts = TableChoice.of(read, numbers, numbers.isEmpty() ? warn : unneeded -> {});
        RatePart last = parts.get(parts.size() - 1);
        Optional<Boolean> abridged = section.get("abridged").ifGiven(Setting::flag);
        SelectRates rates = SelectRates.of(
                last.isByAgeAlone() ? parts.subList(0, parts.size() - 1) : parts,
                last.isByAgeAlone() ? YearlyRates.of(last, abridged, file, warn) : new TreeMap<>(),
                file);
        MortalityTable.SelectAge selectAge =
                section.get("select_age").or(MortalityTable.SelectAge.ENTRY).choice(MortalityTable.SelectAge.class);
        rates = rates.withUltimateBy(
                section.get("ultimate_age").ifGiven(age -> age.choice(MortalityTable.SelectAge.class)),
                selectAge,
                warn);
        MortalityTable table = rates.table(selectAge);
        table.suggestedSelectAge()
                .filter(suggested -> suggested != selectAge)
                .map(Words::key)
                .ifPresent(suggested -> warn.accept("the select rates are read by " + Words.key(selectAge)
                        + " age, but look as if their rows are by " + suggested
                        + " age. If so, set select_age: " + suggested + "."));
        if (read.scaling() != 0) {
            warn.accept("the table has a scaling factor of " + read.scaling()
                    + ", so its values are divided by 10 to that power.");
        }
        files.noteReading(
                file.name(),
                read.description() + (PlainRates.SURVIVORS.contains(last.heading) ? " as survivors" : "") + ", with "
                        + rates.description());
        return rates.warningOfLateEntry(
                section.get("interpolate").or("false").flag() ? table.interpolated() : table, warn);
    }

    private static Mortality improved(Mortality table, Setting setting, StudyFiles files) {
        Section section = setting.section("file", "sheet", "decimal", "base_year", "start_year");
        InputFile file = files.file(section.get("file"));
        RateFile read = RateFile.read(file, StudyFiles.options(section), PlainRates.Options.USUAL);
        files.noteReading(file.name(), read.description() + ", as an improvement scale");
        return new ImprovedMortality(
                table,
                read.scale(),
                section.get("base_year").integer(1800, 2200),
                section.get("start_year").integer(1800, 2200));
    }
}

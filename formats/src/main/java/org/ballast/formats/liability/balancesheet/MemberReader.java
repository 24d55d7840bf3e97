package org.ballast.formats.liability.balancesheet;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ballast.engine.Words;
import org.ballast.engine.liability.balancesheet.Increase;
import org.ballast.engine.liability.balancesheet.Member;
import org.ballast.engine.liability.balancesheet.Members;
import org.ballast.engine.mortality.Mortality;
import org.ballast.formats.Fault;
import org.ballast.formats.files.FieldTable;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.provider.Liabilities;
import org.ballast.formats.rates.MortalityReader;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;
import org.ballast.formats.table.Row;
import org.ballast.formats.table.Table;

/** Reads {@code members}: a file with a row for each member or group, and the tables that they die by. */
final class MemberReader {
    private static final List<String> FIELDS = List.of(
            "age", "sex", "class", "pension", "increases", "count", "retirement_age", "spouse_share", "spouse_age");

    /** Few draw their own pension before this age. */
    private static final int YOUNGEST_PENSIONER = 50;

    private final Members members = new Members();
    private final Map<String, Increase> increases;
    private final Map<String, Mortality> byClass = new LinkedHashMap<>();
    private final Map<String, String> classKeys = new HashMap<>();
    private final Optional<Mortality> mortality;
    private final Optional<String> assumedIncrease;
    private final int assumedRetirement;
    private final double assumedShare;
    private final FieldTable fields;

    private double lives;
    private double pensions;
    private int rounded;
    private int young;

    private MemberReader(Section section, Map<String, Increase> increases, StudyFiles files) {
        this.increases = increases;
        section.get("mortality_by_class")
                .section()
                .each(given -> MortalityReader.read(given, files))
                .forEach((name, rates) -> byClass.put(classKey(name), rates));
        mortality = byClass.isEmpty() || section.has("mortality")
                ? Optional.of(MortalityReader.read(section.get("mortality"), files))
                : Optional.empty();
        Section assume = section.get("assume").section("increases", "retirement_age", "spouse_share");
        assumedIncrease = assume.get("increases").ifGiven(name -> name.name(increases.keySet()));
        assumedRetirement = assume.get("retirement_age").or(0).integer(0, Mortality.OLDEST);
        assumedShare = assume.get("spouse_share").or(0).rate(0, 1);
        fields = new FieldTable(section, FIELDS, files);
        fields.need("age", true, "");
        fields.need("pension", true, "");
        fields.need("increases", assumedIncrease.isEmpty(), ", or give assume: {increases: KIND}");
        fields.need("sex", mortality.isEmpty() && column("class") < 0, ", or give one mortality for all");
    }

    static Members read(Setting setting, Map<String, Increase> increases, StudyFiles files) {
        Section section = setting.section(
                "file", "sheet", "decimal", "columns", "assume", "only", "ignore", "mortality", "mortality_by_class");
        MemberReader reader = new MemberReader(section, increases, files);
        reader.report(section.build(() -> reader.fields.forEach(reader::add)), files);
        return reader.members;
    }

    private int column(String field) {
        return fields.column(field);
    }

    /** "Male" and "M" name the same table. */
    private String classKey(String name) {
        return classKeys.computeIfAbsent(name, unused -> abbreviated(Table.key(name)));
    }

    private static String abbreviated(String key) {
        return key.startsWith("male")
                ? "m" + key.substring(4)
                : key.startsWith("female") ? "f" + key.substring(6) : key;
    }

    private void add(Row row) {

        String sex = classKey(row.text(column("sex")));
        Optional<Member.Life> life = life(row, "age", sex);
        double count = row.has(column("count")) ? row.number(column("count"), 0, 1e12) : 1;
        double pension = count * row.number(column("pension"), 0, Liabilities.MAX_AMOUNT);
        int retirement = row.has(column("retirement_age")) ? age(row, "retirement_age") : assumedRetirement;
        Optional<Increase> increase = increase(row);
        double share = row.has(column("spouse_share")) ? row.number(column("spouse_share"), 0, 1) : assumedShare;
        Optional<Member.Spouse> spouse = Optional.empty();
        if (share > 0 && life.isPresent()) {
            String other = sex.equals("m") ? "f" : sex.equals("f") ? "m" : "";
            spouse = life(row, row.has(column("spouse_age")) ? "spouse_age" : "age", other)
                    .map(each -> new Member.Spouse(each, share));
        } else if (row.has(column("spouse_age"))) {
            age(row, "spouse_age");
        }
        if (row.isSound()) {
            members.add(new Member(life.orElseThrow(), pension, increase.orElseThrow(), retirement, spouse));
            lives += count;
            pensions += pension;
            young += Math.max(life.orElseThrow().age(), retirement) < YOUNGEST_PENSIONER ? 1 : 0;
        }
    }

    /** To the nearest year; -1 after a fault. */
    private int age(Row row, String field) {
        double age = row.number(column(field), 0, Mortality.OLDEST - 1);
        rounded += age == Math.rint(age) ? 0 : 1;
        return Double.isNaN(age) ? -1 : (int) Math.round(age);
    }

    private Optional<Member.Life> life(Row row, String ageField, String sex) {
        int age = age(row, ageField);
        Optional<Member.Life> life =
                mortality(row, sex).filter(unused -> age >= 0).map(rates -> new Member.Life(rates, age));
        try {
            life.ifPresent(members::requireCovered);
            return life;
        } catch (IllegalArgumentException e) {
            row.reject(column(ageField), String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    /** The table for the sex and the row's class together, or for its class, or for the sex. */
    private Optional<Mortality> mortality(Row row, String sex) {
        String rating = classKey(row.text(column("class")));
        Mortality found = byClass.getOrDefault(sex + "_" + rating, byClass.getOrDefault(rating, byClass.get(sex)));
        if (found == null && (mortality.isEmpty() || !(byClass.isEmpty() || (sex + rating).isEmpty()))) {
            row.reject(
                    column(column("sex") < 0 ? "class" : "sex"),
                    "there is no mortality for " + Fault.quote((sex + " " + rating).strip())
                            + "; correct it, or add it under mortality_by_class, which has "
                            + String.join(", ", byClass.keySet()));
            return Optional.empty();
        }
        return Optional.ofNullable(found).or(() -> mortality);
    }

    private Optional<Increase> increase(Row row) {
        String name = row.has(column("increases")) ? row.text(column("increases")) : assumedIncrease.orElse("");
        Increase increase = increases.containsKey(name) ? increases.get(name) : increases.get(Table.key(name));
        if (increase == null) {
            row.reject(
                    column("increases"),
                    name.isEmpty()
                            ? "the cell is blank; give one of " + String.join(", ", increases.keySet())
                            : BenefitsReader.unknownIncrease(name, increases.keySet()));
        }
        return Optional.ofNullable(increase);
    }

    private void report(int rows, StudyFiles files) {
        Table table = fields.table();
        files.warnOfUnused(table, fields.accountedFor(FIELDS));
        if (rounded > 0) {
            files.warn(
                    table.name(),
                    Words.number(rounded)
                            + " ages are rounded to the nearest year, since the projection moves a year at a time.");
        }
        if (young > 0) {
            files.warn(
                    table.name(),
                    Words.number(young) + " rows draw a pension before age " + YOUNGEST_PENSIONER
                            + ". If they are deferred, give their retirement_age, or assume: {retirement_age: AGE}.");
        }

        files.noteReading(
                table.name(),
                table.description() + "; " + Words.number(lives) + " members in " + Phrases.count(rows, "row")
                        + ", with pensions of " + CellFormats.digits(pensions, 5) + " a year");
    }
}

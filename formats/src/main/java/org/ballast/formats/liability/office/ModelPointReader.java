package org.ballast.formats.liability.office;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.engine.Words;
import org.ballast.engine.liability.office.Business;
import org.ballast.engine.liability.office.ModelPoint;
import org.ballast.engine.liability.office.ProductType;
import org.ballast.engine.mortality.Mortality;
import org.ballast.formats.Fault;
import org.ballast.formats.Spelling;
import org.ballast.formats.files.FieldTable;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.provider.Liabilities;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;
import org.ballast.formats.table.Row;
import org.ballast.formats.table.Table;

/** Reads {@code in_force}: a file of model points, which goes straight into the office's business. */
final class ModelPointReader {
    private static final List<String> FIELDS =
            List.of("product", "age", "sex", "class", "term", "duration", "sum_assured", "annuity", "premium", "count");

    private static final Pattern FOR_LIFE = Pattern.compile(
            "(?i)(whole[ _-]?(of[ _-])?|for )?life(time)?|wo?l|#?n/?a|nan|null|none|inf|[-\\u2013\\u2014]");

    /** A whole-life policy whose term runs to this age or beyond has it only because the system needs a number. */
    private static final int PLACEHOLDER_AGE = 99;

    private final Map<String, ProductReader.Entry> catalogue;
    private final FieldTable fields;

    private final Optional<String> assumedProduct;
    private final Optional<Integer> assumedDuration;
    private final double durationsPerYear;
    private final double premiumsPerYear;

    private int rounded;

    private int future;
    private int placeholders;
    private boolean allNew = true;

    private ModelPointReader(Section section, Map<String, ProductReader.Entry> catalogue, StudyFiles files) {
        this.catalogue = catalogue;

        Section assume = section.get("assume").section("product", "duration");
        assumedProduct = assume.get("product").ifGiven(name -> name.name(productNames()));
        assumedDuration = assume.get("duration").ifGiven(duration -> duration.integer(0, Mortality.OLDEST));
        durationsPerYear = section.get("duration_in").isSecondOf("years", "months") ? 12 : 1;
        premiumsPerYear = section.get("premium_per").isSecondOf("year", "month") ? 12 : 1;
        fields = new FieldTable(section, FIELDS, files);
        fields.need("age", true, "");
        fields.need("duration", assumedDuration.isEmpty(), ", or give assume: {duration: YEARS}");
        fields.need("product", assumedProduct.isEmpty() && catalogue.size() > 1, ", or give assume: {product: NAME}");
    }

    static void read(Setting setting, Map<String, ProductReader.Entry> catalogue, Business business, StudyFiles files) {
        Section section = setting.section(
                "file", "sheet", "decimal", "columns", "assume", "duration_in", "premium_per", "only", "ignore");
        ModelPointReader reader = new ModelPointReader(section, catalogue, files);
        int rows = section.build(() -> reader.fields.forEach(row -> reader.add(row, business)));

        reader.report(rows, files);
    }

    private List<String> productNames() {
        return catalogue.values().stream().map(entry -> entry.product().name()).toList();
    }

    private int column(String field) {
        return fields.column(field);
    }

    private void add(Row row, Business business) {

        if (row.text(column("duration")).startsWith("-") && row.number(column("duration"), -1e4, 0) < 0) {
            future++;
            return;
        }
        int age = row.whole(column("age"), 0, Mortality.OLDEST - 1);
        int duration = duration(row);
        double count = column("count") < 0 ? 1 : row.number(column("count"), 0, 1e12);
        String name = row.has(column("product"))
                ? row.text(column("product"))
                : assumedProduct.orElse(catalogue.size() == 1 ? productNames().get(0) : "");
        ProductReader.Entry entry = catalogue.get(Table.key(name));
        if (entry == null) {
            row.reject(
                    column("product"),
                    "there is no product " + Fault.quote(name) + "; " + Spelling.advice(name, productNames()));
            return;
        }
        ProductType type = entry.product().type();
        int term = term(row, type, age);
        double benefit = row.number(
                fields.need(type.isAnnuity() ? "annuity" : "sum_assured", true, ""), 0, Liabilities.MAX_AMOUNT);
        OptionalDouble premium = row.has(column("premium"))
                ? OptionalDouble.of(row.number(column("premium"), 0, Liabilities.MAX_AMOUNT)
                        * (type.isAnnuity() ? 1 : premiumsPerYear))
                : OptionalDouble.empty();
        Optional<Mortality> mortality = mortality(row, entry);
        if (term != ModelPoint.FOR_LIFE && duration > term) {
            row.reject(
                    column("term"),
                    "the duration of " + duration + " years is past the term of " + term
                            + "; remove the policy, or set duration_in: months");
        }
        allNew &= duration == 0;
        if (row.isSound()) {
            try {
                business.inForce(new ModelPoint(
                        entry.product(), mortality.orElseThrow(), age, term, duration, benefit, premium, count));
            } catch (IllegalArgumentException e) {
                row.reject(column("age"), String.valueOf(e.getMessage()));
            }
        }
    }

    private int duration(Row row) {
        if (!row.has(column("duration")) && assumedDuration.isPresent()) {
            return assumedDuration.get();
        }
        double years = row.number(column("duration"), 0, Mortality.OLDEST * durationsPerYear) / durationsPerYear;
        rounded += years == Math.rint(years) ? 0 : 1;
        return (int) Math.round(years);
    }

    private int term(Row row, ProductType type, int age) {
        if (type.needsTerm()) {
            return row.whole(fields.need("term", true, ""), 1, Mortality.OLDEST);
        }
        int column = column("term");
        if (!row.has(column) || FOR_LIFE.matcher(row.text(column)).matches()) {
            return ModelPoint.FOR_LIFE;
        }
        int term = row.whole(column, -1, 999_999);
        boolean wholeLife = type == ProductType.WHOLE_LIFE;
        if (term < 0 || term > Mortality.OLDEST || (wholeLife && term > 0 && age + term >= PLACEHOLDER_AGE)) {
            placeholders++;
            return ModelPoint.FOR_LIFE;
        }
        if (wholeLife && term != ModelPoint.FOR_LIFE) {
            row.reject(column, "a whole_life policy has no term, and takes premiums for life; leave the cell blank");
        }
        return term;
    }

    /** The table for the row's sex and class together, or for its class, or for its sex. */
    private Optional<Mortality> mortality(Row row, ProductReader.Entry entry) {
        if (entry.byClass().isEmpty()) {
            return entry.mortality();
        }
        int column =
                column("class") >= 0 ? column("class") : fields.need("sex", true, ", or remove mortality_by_class");
        String sex = row.text(column("sex"));
        String rating = row.text(column("class"));
        String given = Table.key(sex + " " + rating);
        Optional<Mortality> found = Stream.of(given, Table.key(rating), Table.key(sex))
                .map(entry.byClass()::get)
                .filter(Objects::nonNull)
                .findFirst()
                .or(() -> given.isEmpty() ? entry.mortality() : Optional.empty());
        if (found.isEmpty()) {
            row.reject(
                    column,
                    entry.product().name() + " has no mortality for " + Fault.quote((sex + " " + rating).strip())
                            + "; add it under mortality_by_class, which has "
                            + String.join(", ", entry.byClass().keySet()));
        }
        return found;
    }

    private void report(int rows, StudyFiles files) {
        Table table = fields.table();
        boolean classed =
                catalogue.values().stream().anyMatch(entry -> !entry.byClass().isEmpty());
        Set<Integer> used = fields.accountedFor(FIELDS.stream()
                        .filter(field -> classed || !(field.equals("sex") || field.equals("class")))
                        .toList())
                .boxed()
                .collect(Collectors.toSet());
        List<String> unused = IntStream.range(0, table.columns().size())
                .filter(c -> !used.contains(c))
                .mapToObj(table.columns()::get)
                .toList();
        UnmodelledFeatures.among(unused).forEach(warning -> files.warn(table.name(), warning));
        if (placeholders > 0) {
            files.warn(
                    table.name(),
                    Words.number(placeholders)
                            + " terms such as 99 or 999 are taken as placeholders, and those policies as lasting for life.");
        }
        if (allNew && rows > future) {
            files.warn(
                    table.name(),
                    "every policy is new, so the office opens with no reserve and no free asset ratio to keep. It holds its opening capital and pays out only the surplus that arises.");
        }
        if (rounded > 0) {
            files.warn(
                    table.name(),
                    Words.number(rounded)
                            + " durations are rounded to the nearest year, since the office moves a year at a time.");
        }
        if (premiumsPerYear > 1) {
            files.warn(
                    table.name(),
                    "monthly premiums are not modelled: twelve are taken as paid together at the start of each year.");
        }
        if (future > 0) {
            files.warn(
                    table.name(),
                    Words.number(future)
                            + " rows have a negative duration. Policies yet to be written are not modelled one by one, so they are left out; give their product policies_per_year.");
        }

        files.noteReading(
                table.name(),
                table.description() + "; " + Words.number(rows - future) + " model points, with "
                        + FIELDS.stream()
                                .filter(field -> column(field) >= 0)
                                .map(field -> field + " from " + table.columns().get(column(field)))
                                .collect(Collectors.joining(", ")));
    }
}

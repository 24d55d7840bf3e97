package org.ballast.formats.liability.office;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.ballast.engine.Words;
import org.ballast.engine.liability.office.Business;
import org.ballast.engine.liability.office.ModelPoint;
import org.ballast.engine.liability.office.Product;
import org.ballast.engine.liability.office.ProductType;
import org.ballast.engine.mortality.Mortality;
import org.ballast.formats.Fault;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.provider.Liabilities;
import org.ballast.formats.rates.MortalityReader;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;
import org.ballast.formats.table.Table;

/** Reads an office's {@code products}, and enters those that are on sale in its business. */
final class ProductReader {
    /**
     * A product with its mortality.
     *
     * @param byClass keyed as {@link Table#key} gives the class
     */
    record Entry(Product product, Optional<Mortality> mortality, Map<String, Mortality> byClass) {}

    /** A yearly expense, as a share of the benefit. */
    private static final double MAX_USUAL_EXPENSE = 0.2;

    private final Business business;
    private final StudyFiles files;
    private final boolean stationary;
    private final Map<String, Entry> catalogue = new LinkedHashMap<>();

    /** In a stationary office, which has no in-force file, what is sold now was sold in every past year too. */
    ProductReader(Business business, StudyFiles files, boolean stationary) {
        this.business = business;
        this.files = files;
        this.stationary = stationary;
    }

    /** The products read, keyed as {@link Table#key} gives their names. */
    Map<String, Entry> catalogue() {
        return catalogue;
    }

    void read(Setting setting) {
        Section section = setting.section();
        ProductType type = section.get("type").choice(ProductType.class);
        String benefitKey = type.isAnnuity() ? "annuity" : "sum_assured";
        List<String> keys = new ArrayList<>(List.of(
                "type",
                "name",
                "age",
                benefitKey,
                "premium",
                "policies_per_year",
                "initial_expense",
                "renewal_expense",
                "initial_commission",
                "profit_criterion",
                "mortality",
                "mortality_by_class"));
        keys.addAll(type == ProductType.WHOLE_LIFE ? List.of() : List.of("term"));
        keys.addAll(type.isAnnuity() ? List.of() : List.of("renewal_commission", "lapse_rates", "surrender_value"));
        section.allow(keys);

        Product product = product(section, type);
        double perYear = section.get("policies_per_year").or(stationary ? 1 : 0).number(0, 1e9);
        Section classes = section.get("mortality_by_class").section();
        Map<String, Mortality> byClass = new LinkedHashMap<>();
        classes.keys().forEach(key -> byClass.put(Table.key(key), MortalityReader.read(classes.get(key), files)));
        if (stationary && !byClass.isEmpty()) {
            classes.whole().reject("classes apply to the rows of an in_force file; name one, or use mortality");
        }
        boolean quoted = stationary
                || perYear > 0
                || Stream.of("age", "term", benefitKey, "premium").anyMatch(section::has);
        Optional<Mortality> mortality = quoted || byClass.isEmpty() || section.has("mortality")
                ? Optional.of(MortalityReader.read(section.get("mortality"), files))
                : Optional.empty();
        catalogue.put(Table.key(product.name()), new Entry(product, mortality, byClass));
        business.list(product);
        if (quoted) {
            sell(section, product, mortality.orElseThrow(), benefitKey, perYear);
        }
    }

    private Product product(Section section, ProductType type) {
        String standardName =
                Words.key(type) + (catalogue.containsKey(Words.key(type)) ? "_" + (catalogue.size() + 1) : "");
        String name = section.get("name").dependent().or(standardName).text();
        if (catalogue.containsKey(Table.key(name))) {
            section.get("name").reject("two products are called " + Fault.quote(name) + "; rename one");
        }
        boolean annuity = type.isAnnuity();
        Product.Charges charges = new Product.Charges(
                section.get("initial_expense").or(100).number(0, 1e12),
                section.get("renewal_expense").or(30).number(0, 1e12),
                section.get("initial_commission").or(annuity ? 0.02 : 0.5).rate(0, 5, annuity ? 0.25 : 2),
                annuity ? 0 : section.get("renewal_commission").or(0.025).rate(0, 1, 0.5));
        double criterion =
                section.get("profit_criterion").or(annuity ? 0.5 : 0.4).rate(-10, 10);
        if (annuity) {
            return new Product(name, type, charges, criterion, List.of(), 0);
        }
        List<Double> lapses = section.get("lapse_rates").items(Mortality.OLDEST, rate -> rate.rate(0, 0.99));
        return new Product(
                name,
                type,
                charges,
                criterion,
                lapses,
                section.get("surrender_value")
                        .or(type == ProductType.TERM_ASSURANCE ? 0 : 1)
                        .rate(0, 2));
    }

    private void sell(Section section, Product product, Mortality mortality, String benefitKey, double perYear) {
        int age = section.get("age").integer(0, Mortality.OLDEST - 1);
        int term = product.type().needsTerm() || section.has("term")
                ? section.get("term").integer(1, Mortality.OLDEST)
                : ModelPoint.FOR_LIFE;
        double benefit = section.get(benefitKey).number(1e-9, Liabilities.MAX_AMOUNT);
        if (product.charges().renewalExpense() > MAX_USUAL_EXPENSE * benefit) {
            section.get(benefitKey)
                    .warn(Words.number(benefit) + " is small beside the renewal_expense of "
                            + Words.number(product.charges().renewalExpense())
                            + " a year. Give it, initial_expense and renewal_expense in the same units of money.");
        }
        OptionalDouble premium = section.has("premium")
                ? OptionalDouble.of(section.get("premium").number(0, Liabilities.MAX_AMOUNT))
                : OptionalDouble.empty();
        section.build(() -> {
            ModelPoint point = new ModelPoint(product, mortality, age, term, 0, benefit, premium, perYear);
            return stationary ? business.sell(point).soldInEveryPastYear(point) : business.sell(point);
        });
    }
}

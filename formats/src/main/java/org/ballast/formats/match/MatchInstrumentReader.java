package org.ballast.formats.match;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.ballast.engine.match.MatchStudy;
import org.ballast.engine.match.flow.Instrument;
import org.ballast.engine.match.flow.Security;
import org.ballast.engine.match.flow.Timeline;
import org.ballast.formats.Fault;
import org.ballast.formats.Faults;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.provider.Liabilities;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;
import org.ballast.formats.table.Table;

/** Reads {@code instruments}: a list, or a file with the same keys as its columns. */
final class MatchInstrumentReader {
    private static final List<String> TYPES = List.of("fixed_bond", "index_linked_bond", "equity");
    private static final List<String> OF_BONDS = List.of("coupon", "redemption");
    private static final List<String> OF_EQUITIES = List.of("dividend_yield", "growth_over_prices");
    private static final List<String> KEYS = Stream.of(
                    List.of("name", "type", "term", "redemption_yield", "price", "held"), OF_BONDS, OF_EQUITIES)
            .flatMap(List::stream)
            .toList();

    final List<Instrument> instruments = new ArrayList<>();
    final Set<String> names = new LinkedHashSet<>();
    /** The units actually held, by name. */
    final Map<String, Double> held = new LinkedHashMap<>();

    private final Timeline timeline;
    private final boolean dividendsInArrears;
    private boolean hasEquities;

    MatchInstrumentReader(
            Setting setting, Timeline timeline, boolean dividendsInArrears, StudyFiles files, Faults faults) {
        this.dividendsInArrears = dividendsInArrears;
        this.timeline = timeline;
        if (setting.isSection()) {
            readFile(setting.section("file", "sheet", "decimal"), files);
        } else {
            for (Setting item : setting.someItems(MatchStudy.MAX_INSTRUMENTS)) {
                faults.attempt(() -> read(new MatchFields.Keys(item.section().allow(KEYS))));
            }
        }
        if (hasEquities) {
            setting.warn(
                    "a match treats equities as riskless: their dividends follow prices exactly, and they are sold on today's dividend yield (Wise 6.4). So its S.D. and prudent value leave out the risk of the stock market. Use index_linked_bond in their place, or search for a mix against cash_flows in an economy where equities vary.");
        }
    }

    private void readFile(Section section, StudyFiles files) {
        Table table = files.table(section, KEYS);
        int rows = table.forEach(row -> {
            if (read(new MatchFields.Cells(table, row)) && instruments.size() > MatchStudy.MAX_INSTRUMENTS) {
                throw table.headerFault(
                        "there are more instruments than the limit of " + MatchStudy.MAX_INSTRUMENTS + "; remove some");
            }
        });
        if (!US_ASCII.newEncoder().canEncode(String.join("", names)) && table.isInCodePage()) {
            files.warn(table.name(), "it " + StudyFiles.NOT_UTF_8);
        }
        files.warnOfUnused(table, KEYS.stream().mapToInt(table::find));
        files.noteReading(table.name(), table.description() + "; " + rows + " instruments");
    }

    /** Returns whether it made an instrument. */
    private boolean read(MatchFields fields) {
        String type = fields.word("type", TYPES).orElse("");
        if (type.isEmpty()) {
            return false;
        }
        boolean equity = type.equals("equity");
        hasEquities |= equity;
        int term = fields.whole("term", 1, Timeline.MAX_DATES);
        String name = fields.has("name") ? fields.text("name") : type + "_" + term;
        if (!names.add(name)) {
            fields.reject("name", "another instrument is called " + Fault.quote(name) + "; give this its own name");
        }
        (equity ? OF_BONDS : OF_EQUITIES)
                .stream()
                        .filter(fields::has)
                        .forEach(key -> fields.reject(key, "this does not apply to the type " + type + "; remove it"));
        Security security = equity ? equity(fields, term) : bond(fields, term, type.equals("index_linked_bond"));
        OptionalDouble price = price(fields, security);
        if (fields.has("held")) {
            held.put(name, fields.number("held", -Liabilities.MAX_AMOUNT, Liabilities.MAX_AMOUNT));
        }
        return fields.isUsable()
                && price.isPresent()
                && instruments.add(new Instrument(name, security.payments(timeline), price.getAsDouble()));
    }

    private static Security bond(MatchFields fields, int term, boolean indexLinked) {
        return new Security.Bond(
                term,
                fields.rate("coupon", 0, 0.5),
                fields.has("redemption") ? perUnit(fields, "redemption") : 1,
                indexLinked);
    }

    private Security equity(MatchFields fields, int term) {
        return new Security.Equity(
                term,
                fields.rate("dividend_yield", 0, 0.5),
                fields.has("growth_over_prices") ? fields.rate("growth_over_prices", -0.2, 0.2) : 0,
                dividendsInArrears);
    }

    private OptionalDouble price(MatchFields fields, Security security) {
        boolean byYield = fields.has("redemption_yield");
        if (byYield && fields.has("price")) {
            fields.reject("price", "this cannot be given with redemption_yield; remove one of them");
        }
        if (byYield) {
            return OptionalDouble.of(security.priceAt(fields.rate("redemption_yield", -0.2, 0.5), timeline));
        }
        if (fields.has("price") || security instanceof Security.Equity) {
            return OptionalDouble.of(fields.has("price") ? perUnit(fields, "price") : 1);
        }
        fields.reject("redemption_yield", "the bond has no price; give its redemption_yield or its price");
        return OptionalDouble.empty();
    }

    /** Markets quote prices for 100 nominal, which must not pass for the price of 1. */
    private static double perUnit(MatchFields fields, String key) {
        double value = fields.number(key, 1e-6, 1e6);
        if (value > 5) {
            fields.reject(
                    key, "this is for a nominal amount of 1, and at most 5; for 98.5 per 100, write 98.5% or 0.985");
        }
        return value;
    }
}

package org.ballast.formats.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ballast.engine.UnusableStudyException;
import org.ballast.engine.Words;
import org.ballast.formats.Fault;
import org.ballast.formats.Faults;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.Spelling;
import org.ballast.formats.settings.SettingObserver.Request;
import org.jspecify.annotations.Nullable;

/**
 * One value, given or not, to be read as some type. A bad number or word is noted and a placeholder returned, so that
 * reading goes on and finds the other faults; {@link #build} then stops before anything is made from placeholders.
 */
public final class Setting {
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d[\\d_]{0,40}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][+-]?\\d{1,3})?");
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;
    /** A bare rate above this is more likely a percentage without its sign. */
    private static final double LARGEST_BARE_RATE = 2;

    private static final int LONGEST_LABEL = 60;

    private final @Nullable Node node;
    private final Node.Place place;
    private final String path;
    private final Faults faults;
    private final Consumer<JsonNode> echo;
    final SettingObserver observer;
    private boolean isDefault;

    private Setting(
            @Nullable Node node,
            Node.Place parent,
            String path,
            Faults faults,
            Consumer<JsonNode> echo,
            SettingObserver observer) {
        this.node = node;
        place = node == null ? parent : node.place();
        this.path = path;
        this.faults = faults;
        this.echo = echo;
        this.observer = observer;
    }

    /** A whole file. What is read of it is given to {@code echo}. */
    public static Setting root(Node node, Faults faults, Consumer<JsonNode> echo) {
        return new Setting(
                node,
                node.place(),
                "",
                faults,
                echo,
                SettingObserver.OF_FILE.get().get());
    }

    /** Says that its range, words, keys or default follow from the rest of the study, so the schema omits them. */
    public Setting dependent() {
        observer.asked(Request.DEPENDENT);
        return this;
    }

    /** Says that it is read alike in several places, so the schema defines it once, under this name. */
    public Setting sharedAs(String name) {
        observer.sharedAs(name);
        return this;
    }

    public boolean isGiven() {
        observer.asked(Request.WHETHER_GIVEN);
        return node != null;
    }

    public Optional<Setting> optional() {
        return isGiven() ? Optional.of(this) : Optional.empty();
    }

    public <T> Optional<T> ifGiven(Function<Setting, T> reader) {
        return optional().map(reader);
    }

    public Optional<Node> node() {
        return Optional.ofNullable(node);
    }

    /** The file that it was written in. */
    public String file() {
        return place.file();
    }

    /** The same setting with another value. */
    public Setting with(Node value) {
        return new Setting(value, place, path, faults, echo, observer);
    }

    public Setting or(String standard) {
        observer.defaulted(standard);
        if (isGiven()) {
            return this;
        }
        Setting defaulted = with(new Node.Scalar(place, standard));
        defaulted.isDefault = true;
        return defaulted;
    }

    public Setting or(double standard) {
        return or(Double.toString(standard));
    }

    public Setting or(Enum<?> standard) {
        return or(Words.key(standard));
    }

    /** Records a value as the one used, in place of what was written. */
    public void echo(JsonNode used) {
        echo.accept(used);
    }

    public void reject(String message) {
        faults.add(place.fault(path.isEmpty() ? message : path + ": " + message));
    }

    /** Notes that the value is probably not what was meant. The message says why, and what to change. */
    public void warn(String message) {
        faults.warn(path + ": " + message);
    }

    /** Notes a fault that reading cannot go on from. The caller throws the result. */
    public InvalidInputException fatal(String message) {
        reject(message);
        return new InvalidInputException(List.of());
    }

    /** Makes something from values already read, if all were sound. A refusal by the engine is reported here. */
    public <T> T build(Supplier<T> maker) {
        if (faults.count() > 0) {
            throw new InvalidInputException(List.of());
        }
        try {
            return maker.get();
        } catch (IllegalArgumentException | UnusableStudyException e) {
            throw fatal(String.valueOf(e.getMessage()));
        }
    }

    private Optional<String> scalar(String wanted) {
        if (node instanceof Node.Scalar scalar && !scalar.text().isEmpty()) {
            return Optional.of(scalar.text());
        }
        reject(
                node == null
                        ? "this is missing; add it, as " + wanted
                        : node instanceof Node.Scalar
                                ? "this is blank; give " + wanted
                                : "expected " + wanted + ", not a list or a set of keys");
        return Optional.empty();
    }

    public String text() {
        observer.asked(Request.TEXT);
        String text = scalar("some text").orElse("");
        if (text.length() > 1000) {
            reject("the text is longer than the limit of 1,000 characters; shorten it");
        }
        echo(JSON.textNode(text));
        return text;
    }

    /** A few words that head a row or a column. */
    public String label() {
        String label = text();
        if (label.length() > LONGEST_LABEL) {
            reject("this is longer than the limit of " + LONGEST_LABEL + " characters; shorten it");
        }
        return label;
    }

    /** A number, which may be written as a percentage. */
    public double number(double least, double most) {
        return number(least, most, false);
    }

    /** A fraction, written as {@code 15%} or {@code 0.15}. A rate of interest or growth, as its range shows it to be, is unusual in the top half of that range. */
    public double rate(double least, double most) {
        boolean isInterest = most <= 0.99 || (least < 0 && most <= 1);
        return rate(least, most, isInterest ? most / 2 : Double.POSITIVE_INFINITY);
    }

    /** The same, with a warning if it has no % sign and is at least as large as {@code unusual}. */
    public double rate(double least, double most, double unusual) {
        return warnIfBare(number(least, most, true), unusual);
    }

    /** Returns the value read, having warned if it is so large that its % sign was probably left off. */
    public double warnIfBare(double value, double unusual) {
        if (!isDefault
                && Math.abs(value) >= unusual
                && node instanceof Node.Scalar scalar
                && !scalar.text().endsWith("%")) {
            warn(scalar.text() + " is read as " + Words.percent(value) + ", which is unusual. Write " + scalar.text()
                    + "% if that is meant, or " + Words.percent(value) + " to confirm it.");
        }
        return value;
    }

    private double number(double least, double most, boolean isRate) {
        observer.askedNumber(least, most, false);
        Function<Double, String> shown = isRate ? Words::percent : Words::number;
        String wanted = (isRate ? "a rate" : "a number") + " from " + shown.apply(least) + " to " + shown.apply(most);
        Optional<String> text = scalar(most < 1e9 ? wanted : least > 0 ? "a positive number" : "a number");
        double value = text.flatMap(given -> decimal(given, wanted))
                        .map(BigDecimal::doubleValue)
                        .orElse(least)
                + 0.0;
        if (isRate
                && Double.isFinite(value)
                && text.filter(given -> !given.endsWith("%")).isPresent()
                && Math.abs(value) > Math.min(Math.max(most, -least), LARGEST_BARE_RATE)) {
            reject(text.orElseThrow() + " would be " + Words.percent(value) + "; write " + text.orElseThrow()
                    + "% if that is meant, or give " + wanted + " with its % sign");
        } else if (value < least || value > most) {
            reject(text.orElseThrow() + " is out of range; give " + wanted);
        }
        echo(isRate ? new UsedSettings.Rate(value) : JSON.numberNode(value));
        return Math.min(Math.max(value, least), most);
    }

    public long whole(long least, long most) {
        observer.askedNumber((double) least, (double) most, true);
        String wanted = "a whole number from " + Words.number((double) least) + " to " + Words.number((double) most);
        BigDecimal value =
                scalar(wanted).flatMap(given -> decimal(given, wanted)).orElse(BigDecimal.valueOf(least));
        if (value.stripTrailingZeros().scale() > 0
                || value.compareTo(BigDecimal.valueOf(least)) < 0
                || value.compareTo(BigDecimal.valueOf(most)) > 0) {
            reject(value + " will not do; give " + wanted);
            return least;
        }
        echo(JSON.numberNode(value.longValue()));
        return value.longValue();
    }

    public int integer(int least, int most) {
        return (int) whole(least, most);
    }

    private Optional<BigDecimal> decimal(String text, String wanted) {
        boolean percent = text.endsWith("%");
        String digits = (percent ? text.substring(0, text.length() - 1).strip() : text).replace('\u2212', '-');
        if (!NUMBER.matcher(digits).matches()) {
            reject(Fault.quote(text) + " is not a number; give " + wanted
                    + (text.contains(",") ? ", with a decimal point and no thousands separators" : ""));
            return Optional.empty();
        }
        return Optional.of(new BigDecimal(digits.replace("_", "")).scaleByPowerOfTen(percent ? -2 : 0));
    }

    public boolean flag() {
        observer.asked(Request.FLAG);
        String word = scalar("true or false").orElse("false").toLowerCase(Locale.ROOT);
        boolean value = Set.of("true", "yes", "on").contains(word);
        if (!value && !Set.of("false", "no", "off").contains(word)) {
            reject(Fault.quote(word) + " will not do; give true or false");
        }
        echo(JSON.booleanNode(value));
        return value;
    }

    /** One of some words. What follows usually depends on it, so any other word ends the reading of its section. */
    public String word(Collection<String> known) {
        observer.askedWord(known);
        return match(known);
    }

    private String match(Collection<String> known) {
        String given =
                scalar("one of " + String.join(", ", known)).orElseThrow(() -> new InvalidInputException(List.of()));
        String word = known.stream()
                .filter(given::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> fatal(Fault.quote(given) + " is not known; " + Spelling.advice(given, known)));
        echo(JSON.textNode(word));
        return word;
    }

    /** One of the study's own names, such as an asset's. */
    public String name(Collection<String> known) {
        observer.asked(Request.TEXT);
        return match(known);
    }

    /** Whether it is the second of two words. The first is the default. */
    public boolean isSecondOf(String standard, String other) {
        return or(standard).word(List.of(standard, other)).equals(other);
    }

    public <E extends Enum<E>> E choice(Class<E> type) {
        return Enum.valueOf(
                type,
                word(Arrays.stream(type.getEnumConstants()).map(Words::key).toList())
                        .toUpperCase(Locale.ROOT));
    }

    /** The items of a list; none if it is not given. A single value counts as a list of one. */
    public List<Setting> items(int most) {
        observer.asked(Request.LIST);
        List<Node> items =
                node instanceof Node.Items list ? list.items() : isBlank() ? List.of() : List.of(node().orElseThrow());
        if (items.size() > most) {
            throw fatal("there are " + Words.number(items.size()) + " items, and the limit is " + Words.number(most)
                    + "; remove some");
        }
        ArrayNode used = JSON.arrayNode();
        echo(used);
        return IntStream.range(0, items.size())
                .mapToObj(i -> {
                    used.addNull();
                    return new Setting(
                            items.get(i),
                            place,
                            path + "[" + i + "]",
                            faults,
                            value -> used.set(i, value),
                            observer.child(Integer.toString(i)));
                })
                .toList();
    }

    public <T> List<T> items(int most, Function<Setting, T> reader) {
        return items(most).stream().map(reader).toList();
    }

    public <T> List<T> someItems(int most, Function<Setting, T> reader) {
        return someItems(most).stream().map(reader).toList();
    }

    /** The items of a list that may not be empty. */
    public List<Setting> someItems(int most) {
        observer.asked(Request.SOME_ITEMS);
        List<Setting> items = items(most);
        if (items.isEmpty()) {
            throw fatal("this is missing or empty; list at least one");
        }
        return items;
    }

    public boolean isSection() {
        observer.asked(Request.WHETHER_SECTION);
        return node instanceof Node.Mapping;
    }

    private boolean isBlank() {
        return node == null
                || (node instanceof Node.Scalar scalar && scalar.text().isEmpty());
    }

    /** Keys and values, of which there are none if it is not given. The caller must say which keys it allows. */
    public Section section() {
        observer.asked(Request.SECTION);
        if (!(node instanceof Node.Mapping) && !isBlank()) {
            throw fatal("expected keys and values here, such as {key: value}; check for a space after each colon");
        }
        UsedSettings used = new UsedSettings();
        echo(used);
        return new Section(this, node instanceof Node.Mapping mapping ? mapping.entries() : Map.of(), used);
    }

    /** A section with only these keys. */
    public Section section(String... keys) {
        return section().allow(List.of(keys));
    }

    Setting child(String key, @Nullable Node value, Consumer<JsonNode> childEcho) {
        return new Setting(
                value, place, path.isEmpty() ? key : path + "." + key, faults, childEcho, observer.child(key));
    }
}

package org.ballast.formats.settings;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ballast.formats.Fault;
import org.ballast.formats.Spelling;

/** Settings by key. */
public final class Section {

    private final Setting whole;
    private final Map<String, Node> entries;
    private final UsedSettings used;
    private final List<String> commonKeys = new ArrayList<>();

    Section(Setting whole, Map<String, Node> entries, UsedSettings used) {
        this.whole = whole;

        this.entries = entries;
        this.used = used;
    }

    /** Adds a key that the caller reads itself to those that a later reader allows. */
    public Section alsoAllow(String key) {
        commonKeys.add(key);
        return this;
    }

    /** Reads the {@code label} that a report shows in place of this section's name. */
    public Section labelled() {
        alsoAllow("label").get("label").ifGiven(Setting::label);
        return this;
    }

    /** Notes a fault for each other key, naming the nearest of these. */
    public Section allow(Collection<String> own) {
        List<String> keys = Stream.concat(own.stream(), commonKeys.stream()).toList();
        whole.observer.allowed(keys);
        entries.forEach((key, value) -> {
            if (!keys.contains(key)) {
                boolean splitNumber = key.matches("\\d+%?");
                whole.with(value)
                        .reject("unknown key " + Fault.quote(key) + "; "
                                + (splitNumber
                                        ? "write numbers with a decimal point and no commas"
                                        : Spelling.advice(key, keys)));
            }
        });
        return this;
    }

    public Section allow(String... keys) {
        return allow(List.of(keys));
    }

    public Setting get(String key) {
        return whole.child(key, entries.get(key), value -> used.record(key, value, entries.containsKey(key)));
    }

    public boolean has(String key) {
        whole.observer.child(key).asked(SettingObserver.Request.WHETHER_GIVEN);
        return entries.containsKey(key);
    }

    /** The keys given, in order. */
    public List<String> keys() {
        return List.copyOf(entries.keySet());
    }

    /** Reads the value of each key given, in order. */
    public <T> Map<String, T> each(Function<Setting, T> reader) {
        Map<String, T> values = new LinkedHashMap<>();
        entries.keySet().forEach(key -> values.put(key, reader.apply(get(key))));
        return values;
    }

    /** Notes a fault if both keys are given. */
    public void either(String one, String other) {
        if (has(one) && has(other)) {
            get(other).reject("this cannot be given with " + one + "; remove one of them");
        }
    }

    /** Notes a fault for each of these keys that is given. */
    public void refuse(String why, String... keys) {
        Stream.of(keys).filter(this::has).forEach(key -> get(key).reject(why));
    }

    /** See {@link Setting#build}. */
    public <T> T build(Supplier<T> maker) {
        return whole.build(maker);
    }

    /** The section as one setting, to report a fault of the whole. */
    public Setting whole() {
        return whole;
    }
}

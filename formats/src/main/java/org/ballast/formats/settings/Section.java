package org.ballast.formats.settings;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.ballast.formats.Fault;
import org.ballast.formats.Spelling;

/** Settings by key. */
public final class Section {
    private static final ThreadLocal<BiConsumer<String, Collection<String>>> WATCHER =
            ThreadLocal.withInitial(() -> (path, keys) -> {});

    private final Setting whole;
    private final String path;
    private final Map<String, Node> entries;
    private final ObjectNode used;

    Section(Setting whole, String path, Map<String, Node> entries, ObjectNode used) {
        this.whole = whole;
        this.path = path;
        this.entries = entries;
        this.used = used;
    }

    /** Tells a watcher the keys allowed at each path during a reading, which is how the schema is kept true. */
    static void watching(BiConsumer<String, Collection<String>> watcher, Runnable reading) {
        WATCHER.set(watcher);
        try {
            reading.run();
        } finally {
            WATCHER.remove();
        }
    }

    /** Notes a fault for each other key, naming the nearest of these. */
    public Section allow(Collection<String> keys) {
        WATCHER.get().accept(path, keys);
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
        return whole.child(key, entries.get(key), value -> used.set(key, value));
    }

    public boolean has(String key) {
        return entries.containsKey(key);
    }

    /** The keys given, in order. */
    public List<String> keys() {
        return List.copyOf(entries.keySet());
    }

    /** Notes a fault if both keys are given. */
    public void either(String one, String other) {
        if (has(one) && has(other)) {
            get(other).reject("this cannot be given with " + one + "; remove one of them");
        }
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

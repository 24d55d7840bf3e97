package org.ballast.formats.settings;

import java.util.Collection;
import java.util.function.Supplier;

/** Hears what a reader asks of one setting. The JSON Schema is recorded from this; a run records nothing. */
interface SettingObserver {
    SettingObserver NONE = new SettingObserver() {};

    /** Gives the observer of each file that this thread reads. */
    ThreadLocal<Supplier<SettingObserver>> OF_FILE = ThreadLocal.withInitial(() -> () -> NONE);

    /** What is asked that has no details. */
    enum Request {
        TEXT,
        FLAG,
        LIST,
        SOME_ITEMS,
        SECTION,
        WHETHER_GIVEN,
        WHETHER_SECTION,
        DEPENDENT
    }

    default void asked(Request request) {}

    default void askedNumber(double least, double most, boolean whole) {}

    default void askedWord(Collection<String> known) {}

    default void allowed(Collection<String> keys) {}

    default void defaulted(String standard) {}

    default void sharedAs(String name) {}

    /** The observer of a key of this section, or of an index of this list. */
    default SettingObserver child(String key) {
        return this;
    }
}

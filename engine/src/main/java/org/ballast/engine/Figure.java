package org.ballast.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Named figures of any shape, which is how a model states its basis without the writers knowing the model. */
public sealed interface Figure {
    /** A number; NaN if it does not exist. */
    record Amount(double value) implements Figure {}

    /** A name or a word. */
    record Text(String value) implements Figure {}

    /** Figures in order. */
    record Series(List<? extends Figure> items) implements Figure {}

    /** Figures by name, in the order given. */
    record Group(Map<String, Figure> items) implements Figure {
        public static final Group EMPTY = new Group(Map.of());

        public static Group of(Map<String, Double> amounts) {
            Map<String, Figure> items = new LinkedHashMap<>();
            amounts.forEach((name, value) -> items.put(name, new Amount(value)));
            return new Group(Collections.unmodifiableMap(items));
        }

        public Group with(String name, Figure figure) {
            Map<String, Figure> more = new LinkedHashMap<>(items);
            more.put(name, figure);
            return new Group(Collections.unmodifiableMap(more));
        }

        public Group with(String name, double value) {
            return with(name, new Amount(value));
        }

        public Group with(String name, String value) {
            return with(name, new Text(value));
        }

        /** With a number at a dotted path, such as {@code hedge.interest}. */
        public Group withPath(String path, double value) {
            return withPath(path, new Amount(value));
        }

        public Group withPath(String path, Figure value) {
            int dot = path.indexOf('.');
            if (dot < 0) {
                return with(path, value);
            }
            String name = path.substring(0, dot);
            return with(
                    name,
                    (items.get(name) instanceof Group inner ? inner : EMPTY).withPath(path.substring(dot + 1), value));
        }

        public double amount(String name) {
            return items.get(name) instanceof Amount amount ? amount.value() : Double.NaN;
        }
    }
}

package org.ballast.formats.output;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ballast.formats.Fault;

/** How one kind of result is shown to people. It is made from the result as written. */
public interface Presentation {
    /** A phrase that says what was done. */
    String scope();

    /** The answer and what most bears on it, short enough for a terminal. */
    List<Exhibit> summary();

    default List<Chart> charts() {
        return List.of();
    }

    /** The tables that only the report has room for. */
    List<Exhibit> detail();

    /** The CSV files, by name. */
    Map<String, byte[]> tables();

    /** The summary, for a terminal. */
    default String asText(String name) {
        return Fault.printable(name) + ": " + scope() + "\n"
                + summary().stream()
                        .map(exhibit -> "\n" + Fault.printable(exhibit.title()) + "\n" + exhibit.asText())
                        .collect(Collectors.joining());
    }
}

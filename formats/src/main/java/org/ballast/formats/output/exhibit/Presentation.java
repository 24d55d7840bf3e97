package org.ballast.formats.output.exhibit;

import java.util.List;
import java.util.stream.Collectors;
import org.ballast.formats.Fault;

/** How one kind of result is shown to people, in the order of the report. It is made from the result as written. */
public interface Presentation {
    /** A phrase that says what was done. */
    String scope();

    /** The answer in plain words, a paragraph at a time. */
    List<String> answer();

    /** The pictures of the whole study. */
    List<Picture> pictures();

    /** The answer and what most bears on it, short enough for a terminal. */
    List<Exhibit> summary();

    default List<ObjectiveView> views() {
        return List.of();
    }

    /** The tables that only the report has room for. */
    List<Exhibit> detail();

    /** The summary, for a terminal. */
    default String asText(String name) {
        return Fault.printable(name) + ": " + scope() + "\n"
                + summary().stream()
                        .map(exhibit -> "\n" + Fault.printable(exhibit.title()) + "\n" + exhibit.asText())
                        .collect(Collectors.joining());
    }
}

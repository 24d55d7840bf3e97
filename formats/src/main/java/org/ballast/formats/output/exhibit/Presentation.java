package org.ballast.formats.output.exhibit;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.text.WordUtils;
import org.ballast.formats.Fault;

/** How one kind of result is shown to people, in the order of the report. It is made from the result as written. */
public interface Presentation {
    /** A phrase that says what was done. */
    String scope();

    /** The answer in plain words, a paragraph at a time. */
    List<String> answer();

    /** The pictures of the whole study. The first stands on the opening page. */
    List<Picture> pictures();

    /** The answer and what most bears on it, short enough for a terminal. The first stands on the opening page. */
    List<Exhibit> summary();

    default List<ObjectiveView> views() {
        return List.of();
    }

    /** The tables that only the report has room for. */
    List<Exhibit> detail();

    /** The summary's tables, for a terminal. */
    default String asText(String name) {
        return Fault.printable(name) + ": " + scope() + "\n" + tablesAsText(Money.UNNAMED);
    }

    /** The same after the answer in words. */
    default String asText(String name, Labels labels) {
        return (Fault.printable(name) + ": " + scope() + "\n" + Fault.printable(labels.context())).stripTrailing()
                + "\n\n"
                + answer().stream()
                        .map(paragraph ->
                                WordUtils.wrap(Fault.printable(paragraph), Exhibit.TERMINAL_WIDTH, "\n", false) + "\n")
                        .collect(Collectors.joining())
                + tablesAsText(labels.money());
    }

    private String tablesAsText(Money money) {
        return summary().stream()
                .map(exhibit -> "\n" + Fault.printable(exhibit.title()) + "\n"
                        + money.show(exhibit).asText())
                .collect(Collectors.joining());
    }
}

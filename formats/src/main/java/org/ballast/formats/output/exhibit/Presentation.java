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

    /** The pictures of the whole study. */
    List<Picture> pictures();

    /** How many of them stand on the opening page. */
    default int openingPictures() {
        return 1;
    }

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
                + answer().stream().map(Presentation::wrapped).collect(Collectors.joining())
                + tablesAsText(labels.money());
    }

    private String tablesAsText(Money money) {
        StringBuilder text = new StringBuilder();
        for (Exhibit exhibit : summary()) {
            boolean isFirst = text.isEmpty();
            text.append('\n')
                    .append(Fault.printable(exhibit.title()))
                    .append('\n')
                    .append(money.show(exhibit).asText());
            if (isFirst && !exhibit.note().isEmpty()) {
                text.append(wrapped(exhibit.note()));
            }
        }
        return text.toString();
    }

    private static String wrapped(String paragraph) {
        return WordUtils.wrap(Fault.printable(paragraph), Exhibit.TERMINAL_WIDTH, "\n", false) + "\n";
    }
}

package org.ballast.formats.output;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.ballast.formats.output.exhibit.Cell;
import org.ballast.formats.output.exhibit.Chart;
import org.ballast.formats.output.exhibit.Exhibit;
import org.ballast.formats.output.exhibit.Picture;

/** Explains the terms that some part of a report uses. They are in {@code glossary.txt}. */
final class Glossary {
    /** It is used wherever one of the spellings starts a word. */
    private record Term(String name, List<String> spellings, String meaning) {}

    private static final List<Term> TERMS = Resources.text("glossary.txt")
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .map(line -> line.split(" \\| ", -1))
            .map(parts -> new Term(parts[0], List.of(parts[1].split(", ", -1)), parts[2]))
            .toList();

    private Glossary() {}

    static Exhibit of(List<String> paragraphs, List<Picture> pictures, List<Exhibit> tables) {
        Set<String> texts = new HashSet<>(paragraphs);
        pictures.forEach(picture -> texts.addAll(List.of(picture.title(), picture.note())));
        for (Picture picture : pictures) {
            if (picture instanceof Chart chart) {
                texts.addAll(List.of(chart.x().label(), chart.y().label()));
            }
        }
        for (Exhibit table : tables) {
            texts.addAll(List.of(table.title(), table.note()));
            texts.addAll(table.headings());
            table.rows()
                    .forEach(row ->
                            row.stream().filter(cell -> !cell.isNumber()).forEach(cell -> texts.add(cell.text())));
        }
        String words = " " + String.join(" ", texts).toLowerCase(Locale.ROOT).replace('(', ' ') + " ";
        return Exhibit.of(
                "Terms",
                "",
                List.of("term", "meaning"),
                TERMS.stream()
                        .filter(term -> term.spellings().stream().anyMatch(spelling -> words.contains(" " + spelling)))
                        .toList(),
                term -> Exhibit.row(term.name(), Cell.of(term.meaning())));
    }
}

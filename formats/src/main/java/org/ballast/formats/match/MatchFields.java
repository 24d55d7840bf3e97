package org.ballast.formats.match;

import java.util.List;
import java.util.Optional;
import org.ballast.engine.Words;
import org.ballast.formats.Fault;
import org.ballast.formats.Spelling;
import org.ballast.formats.settings.Section;
import org.ballast.formats.table.Row;
import org.ballast.formats.table.Table;

/** One instrument's values by name, whether they are keys in the study or cells of a file. */
sealed interface MatchFields {
    boolean has(String key);

    String text(String key);

    /** Empty after a fault. */
    Optional<String> word(String key, List<String> known);

    double number(String key, double least, double most);

    double rate(String key, double least, double most);

    int whole(String key, int least, int most);

    void reject(String key, String message);

    /** Whether its numbers can be used. The study's bad values have placeholders, but a row's are NaN. */
    boolean isUsable();

    /** An item of the study's list. */
    record Keys(Section section) implements MatchFields {
        @Override
        public boolean has(String key) {
            return section.has(key);
        }

        @Override
        public String text(String key) {
            return section.get(key).text();
        }

        @Override
        public Optional<String> word(String key, List<String> known) {
            return Optional.of(section.get(key).word(known));
        }

        @Override
        public double number(String key, double least, double most) {
            return section.get(key).number(least, most);
        }

        @Override
        public double rate(String key, double least, double most) {
            return section.get(key).rate(least, most);
        }

        @Override
        public int whole(String key, int least, int most) {
            return section.get(key).integer(least, most);
        }

        @Override
        public void reject(String key, String message) {
            section.get(key).reject(message);
        }

        @Override
        public boolean isUsable() {
            return true;
        }
    }

    /** A row, in which a blank cell is a key left out. */
    record Cells(Table table, Row row) implements MatchFields {
        @Override
        public boolean has(String key) {
            return row.has(table.find(key));
        }

        @Override
        public String text(String key) {
            return row.text(table.require(key));
        }

        @Override
        public Optional<String> word(String key, List<String> known) {
            Optional<String> word = Optional.of(Table.key(text(key))).filter(known::contains);
            if (text(key).isEmpty()) {
                reject(key, "the cell is blank; give one of " + String.join(", ", known) + ", or remove the row");
            } else if (word.isEmpty()) {
                reject(key, Fault.quote(text(key)) + " is not known; " + Spelling.advice(text(key), known));
            }
            return word;
        }

        @Override
        public double number(String key, double least, double most) {
            return row.number(table.require(key), least, most);
        }

        @Override
        public double rate(String key, double least, double most) {
            double value = number(key, -Double.MAX_VALUE, Double.MAX_VALUE);
            if (value < least || value > most) {
                reject(
                        key,
                        Fault.quote(text(key)) + " would be " + Words.percent(value) + "; give a rate from "
                                + Words.percent(least) + " to " + Words.percent(most) + ", with its % sign");
            }
            return value;
        }

        @Override
        public int whole(String key, int least, int most) {
            return row.whole(table.require(key), least, most);
        }

        @Override
        public void reject(String key, String message) {
            row.reject("column " + Fault.quote(key) + ": " + message);
        }

        @Override
        public boolean isUsable() {
            return row.isSound();
        }
    }
}

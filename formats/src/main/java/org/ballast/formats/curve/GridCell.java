package org.ballast.formats.curve;

import org.ballast.formats.table.Line;

/**
 * A place in a file of curves.
 *
 * @param column counted from 0
 */
record GridCell(Line row, int column) {
    private static final int LETTERS = 26;

    String text() {
        return row.cell(column);
    }

    /** As a spreadsheet names it, such as C7. */
    String name() {
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest >= 0; rest = rest / LETTERS - 1) {
            letters.insert(0, (char) ('A' + rest % LETTERS));
        }
        return letters.toString() + row.number();
    }
}

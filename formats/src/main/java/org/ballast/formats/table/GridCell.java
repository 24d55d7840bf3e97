package org.ballast.formats.table;

/**
 * A place in a {@link CellGrid}.
 *
 * @param column counted from 0
 */
public record GridCell(Line row, int column) {
    private static final int LETTERS = 26;

    public String text() {
        return row.cell(column);
    }

    /** As a spreadsheet names it, such as C7. */
    public String name() {
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest >= 0; rest = rest / LETTERS - 1) {
            letters.insert(0, (char) ('A' + rest % LETTERS));
        }
        return letters.toString() + row.number();
    }
}

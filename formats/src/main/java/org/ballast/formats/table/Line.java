package org.ballast.formats.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A row as it stands in the file, with its cells trimmed and none empty at the end.
 *
 * @param number counted from 1
 * @param typed the cells that a workbook holds as numbers, which no decimal mark affects
 */
public record Line(int number, List<String> cells, BitSet typed) {
    private static final Pattern EDGES =
            Pattern.compile("^[\\h\\s\uFEFF\u200B]++|(?<![\\h\\s\uFEFF\u200B])[\\h\\s\uFEFF\u200B]++$");

    /** Such as #REF! and #N/A in any language, or the hashes of a column that was too narrow. */
    private static final Pattern SPREADSHEET_ERROR =
            Pattern.compile("#([¡¿]?\\p{Lu}[\\p{Lu}/0_.]{1,20}[!?]|N/?[A-Z]|#{2,})");

    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum):?");

    static Line of(int number, List<String> raw, BitSet typed) {
        List<String> cells = new ArrayList<>(raw.size());
        raw.forEach(cell -> cells.add(trimmed(cell)));
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return new Line(number, cells, typed);
    }

    static String trimmed(String cell) {
        boolean plain =
                cell.isEmpty() || (isVisibleAscii(cell.charAt(0)) && isVisibleAscii(cell.charAt(cell.length() - 1)));
        return plain ? cell : EDGES.matcher(cell).replaceAll("");
    }

    static boolean isVisibleAscii(char c) {
        return c > ' ' && c < 127;
    }

    /** Empty past the row's end. */
    public String cell(int column) {
        return column < 0 || column >= cells.size() ? "" : cells.get(column);
    }

    /** A cell's number if it can be had at once; otherwise NaN, and the cell's text must be read. */
    double simpleNumber(int column, DecimalMark mark) {
        return cells instanceof PackedCells packed && column >= 0 && column < cells.size()
                ? packed.simpleNumber(column, mark)
                : Double.NaN;
    }

    /** The row without the cells before a column. */
    public Line from(int column) {
        int end = Math.max(column, cells.size());
        return new Line(number, cells.subList(Math.min(column, cells.size()), cells.size()), typed.get(column, end));
    }

    /** Whether its first words say that it adds up the other rows. */
    boolean isTotal() {
        String first = cell(firstFilled());
        return !first.isEmpty() && first.charAt(0) > '9' && TOTAL.matcher(first).matches();
    }

    private int firstFilled() {
        int column = 0;
        while (column < cells.size() && cell(column).isEmpty()) {
            column++;
        }
        return column;
    }

    /** Whether it begins with a hash. A row of data whose first cell is a spreadsheet's error is no comment. */
    public boolean isComment() {
        return cell(0).startsWith("#")
                && !(cells.size() > 1 && SPREADSHEET_ERROR.matcher(cell(0)).matches());
    }

    /** Whether it is a remark under a table: words in one cell, or a comment. */
    boolean isRemark() {
        return isComment()
                || (firstFilled() == cells.size() - 1 && Double.isNaN(DecimalMark.POINT.parse(cell(cells.size() - 1))));
    }
}

package org.ballast.formats.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.RandomAccess;

/** A row's cells end to end in one array, so that the millions of numbers in a large file need no string each. */
final class PackedCells extends AbstractList<String> implements RandomAccess {
    private final char[] text;

    /** Where each cell starts, and where the last ends. */
    private final int[] edges;

    private PackedCells(char[] text, int[] edges) {
        this.text = text;
        this.edges = edges;
    }

    @Override
    public String get(int column) {
        return new String(text, edges[column], edges[column + 1] - edges[column]);
    }

    @Override
    public int size() {
        return edges.length - 1;
    }

    /** See {@link DecimalMark#parseSimple}. */
    double simpleNumber(int column, DecimalMark mark) {
        return mark.parseSimple(text, edges[column], edges[column + 1]);
    }

    /** Makes a {@link Line} of each record that the parser finds. */
    static final class Packer extends AbstractBaseCsvCallbackHandler<Line> {
        private static final BitSet UNTYPED = new BitSet();
        private static final int MOST_CELLS = 1 << 14;
        private static final int MOST_CHARACTERS = 1 << 26;

        private final int[] edges = new int[MOST_CELLS + 1];
        private char[] text = new char[1024];

        @Override
        protected void handleField(int column, char[] source, int from, int length, boolean quoted) {
            if (length == 0 || (Line.isVisibleAscii(source[from]) && Line.isVisibleAscii(source[from + length - 1]))) {
                append(column, source, from, length);
            } else {
                char[] trimmed = Line.trimmed(new String(source, from, length)).toCharArray();
                append(column, trimmed, 0, trimmed.length);
            }
        }

        private void append(int column, char[] source, int from, int length) {
            int end = edges[column] + length;
            if (column == MOST_CELLS || end > MOST_CHARACTERS) {
                throw new CsvParseException("the row is too long");
            }
            if (end > text.length) {
                text = Arrays.copyOf(text, 2 * end);
            }
            System.arraycopy(source, from, text, edges[column], length);
            edges[column + 1] = end;
        }

        /** The characters of the last record, with its separators. */
        int length() {
            return edges[getFieldCount()] + getFieldCount();
        }

        @Override
        protected void handleEmpty() {
            edges[1] = 0;
        }

        @Override
        protected Line buildRecord() {
            int cells = getFieldCount();
            while (cells > 0 && edges[cells] == edges[cells - 1]) {
                cells--;
            }
            return new Line(
                    (int) getStartingLineNumber(),
                    new PackedCells(Arrays.copyOf(text, edges[cells]), Arrays.copyOf(edges, cells + 1)),
                    UNTYPED);
        }
    }
}

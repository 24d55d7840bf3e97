package org.ballast.formats.table;

import org.ballast.engine.Words;
import org.ballast.formats.Fault;
import org.ballast.formats.Faults;

/** A row of a {@link Table}. A bad cell is noted and reads as NaN, so that the rest of the row is checked too. */
public final class Row {
    private final Table table;
    private final Line line;
    private final Faults faults;
    private boolean sound = true;

    Row(Table table, Line line, Faults faults) {
        this.table = table;
        this.line = line;
        this.faults = faults;
    }

    public int line() {
        return line.number();
    }

    /** Whether no fault has been found in it. */
    public boolean isSound() {
        return sound;
    }

    /** Whether it is labelled as the total of the other rows. */
    public boolean isTotal() {
        return line.isTotal();
    }

    /** Empty if the cell is blank or there is no such column. */
    public String text(int column) {
        return line.cell(column);
    }

    public boolean has(int column) {
        return !text(column).isEmpty();
    }

    /** Whether a cell holds a number, under either decimal mark. */
    public boolean isNumber(int column) {
        return DecimalMark.isNumber(text(column));
    }

    /** Notes a fault if the row has more cells than the header. */
    public boolean fitsHeader() {
        boolean fits = line.cells().size() <= table.columns().size();
        if (!fits) {
            reject("the row has " + line.cells().size() + " cells and the header "
                    + table.columns().size() + "; quote any cell that holds the separator");
        }
        return fits;
    }

    public double number(int column, double least, double most) {
        double simple = table.mark == null ? Double.NaN : line.simpleNumber(column, table.mark);
        return simple >= least && simple <= most ? simple : numberInText(column, least, most);
    }

    private double numberInText(int column, double least, double most) {
        String cell = text(column);
        if (cell.isEmpty()) {
            return reject(column, "the cell is blank; give a number");
        }
        DecimalMark mark = line.typed().get(column) ? DecimalMark.POINT : table.mark;
        double value = DecimalMark.read(cell, mark, table.commaSeparated, problem -> reject(column, problem));
        if (value < least || value > most) {
            return reject(
                    column,
                    Fault.quote(cell) + " is out of range; give a number from " + Words.number(least) + " to "
                            + Words.number(most));
        }
        return value;
    }

    /** A whole number; 0 after a fault. */
    public int whole(int column, int least, int most) {
        double value = number(column, least, most);
        return (int)
                (Double.isNaN(value) || value == Math.rint(value)
                        ? value
                        : reject(column, Fault.quote(text(column)) + " is not a whole number; round it"));
    }

    /** Notes a fault in a cell, and returns NaN. */
    public double reject(int column, String message) {
        reject("column " + Fault.quote(table.heading(column)) + ": " + message);
        return Double.NaN;
    }

    public void reject(String message) {
        sound = false;
        faults.add(new Fault(table.file.name(), line.number(), message));
    }
}

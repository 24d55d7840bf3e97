package org.ballast.engine.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Rows of one length that a thread borrows in turn and returns all at once, so that hot loops allocate nothing. */
public final class Workspace {
    private final int size;
    private final List<double[]> rows = new ArrayList<>();
    private int lent;

    public Workspace(int size) {
        this.size = size;
    }

    /** The length of each row. */
    public int size() {
        return size;
    }

    /** A row that holds whatever its last borrower left. */
    public double[] row() {
        if (lent == rows.size()) {
            rows.add(new double[size]);
        }
        return rows.get(lent++);
    }

    public double[] row(double value) {
        double[] row = row();
        Arrays.fill(row, value);
        return row;
    }

    /** Takes back every row lent. */
    public void reset() {
        lent = 0;
    }
}

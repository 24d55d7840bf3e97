package org.ballast.formats.curve;

import java.util.List;
import java.util.Optional;
import org.ballast.formats.history.DateParser;
import org.ballast.formats.table.GridCell;

/**
 * One of the curves in a file, not yet read.
 *
 * @param name its heading, unless that is its date
 * @param rates one for each of the terms
 */
record ListedCurve(String name, Optional<DateParser.Cell> date, List<GridCell> terms, List<GridCell> rates) {}

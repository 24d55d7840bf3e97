package org.ballast.formats.table;

import java.util.Optional;

/**
 * What the user has said about a table.
 *
 * @param sheet the name of the sheet, for a workbook
 */
public record TableOptions(Optional<String> sheet, Optional<DecimalMark> decimal) {}

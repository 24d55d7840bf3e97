package org.ballast.formats.liability.balancesheet;

import org.ballast.formats.output.mix.ModelExhibits;

record BalanceSheetExhibits() implements ModelExhibits {}
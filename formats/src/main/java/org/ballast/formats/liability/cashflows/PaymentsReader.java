package org.ballast.formats.liability.cashflows;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.engine.economy.Sampling;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.provider.Liabilities;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;
import org.ballast.formats.table.Table;

/** Reads payments by year, for each kind of increase, from lists in a study or from the columns of a file. */
public final class PaymentsReader {
    /** The kinds that need no definition, and that a study may list in place of a file. */
    public static final List<String> PLAIN_KINDS = List.of("fixed", "index_linked");

    private PaymentsReader() {}

    /**
     * For each kind, the payments of years 1, 2, 3...
     *
     * @param otherColumns is given a file's table, with the columns that were read
     */
    public static List<double[]> read(
            Section section, List<String> kinds, StudyFiles files, BiConsumer<Table, IntStream> otherColumns) {
        PLAIN_KINDS.forEach(kind -> section.either("file", kind));
        List<double[]> payments = section.has("file")
                ? fromFile(section, kinds, files, otherColumns)
                : kinds.stream()
                        .map(kind -> PLAIN_KINDS.contains(kind) ? listed(section.get(kind)) : new double[0])
                        .toList();
        if (payments.stream().allMatch(each -> each.length == 0)) {
            throw section.whole().fatal("there are no payments; list them under fixed or index_linked, or name a file");
        }
        return payments;
    }

    public static double[] listed(Setting list) {
        return list.items(Sampling.MAX_YEARS).stream()
                .mapToDouble(item -> item.number(-Liabilities.MAX_AMOUNT, Liabilities.MAX_AMOUNT))
                .toArray();
    }

    private static List<double[]> fromFile(
            Section section, List<String> kinds, StudyFiles files, BiConsumer<Table, IntStream> otherColumns) {
        Table table = files.table(
                section, Stream.concat(Stream.of("year"), kinds.stream()).toList());
        int yearColumn = table.require("year");
        int[] columns = kinds.stream().mapToInt(table::find).toArray();
        if (Arrays.stream(columns).allMatch(column -> column < 0)) {
            throw table.headerFault("there is no column of payments; head one " + String.join(" or ", kinds));
        }
        double[][] payments = new double[kinds.size()][Sampling.MAX_YEARS];
        BitSet seen = new BitSet();
        table.forEach(row -> {
            int year = row.whole(yearColumn, 1, Sampling.MAX_YEARS);
            if (year > 0 && seen.get(year)) {
                row.reject("there is a second row for year " + year + "; add the two together");
            }
            seen.set(year);
            for (int kind = 0; kind < columns.length && year > 0; kind++) {
                payments[kind][year - 1] = row.has(columns[kind])
                        ? row.number(columns[kind], -Liabilities.MAX_AMOUNT, Liabilities.MAX_AMOUNT)
                        : 0;
            }
        });
        int last = seen.length() - 1;
        otherColumns.accept(table, IntStream.concat(IntStream.of(yearColumn), Arrays.stream(columns)));
        if (seen.cardinality() < last) {
            files.warn(
                    table.name(),
                    "there is no row for year " + seen.nextClearBit(1) + ". Years left out have no payment.");
        }
        files.noteReading(table.name(), table.description() + "; payments in years 1 to " + last);
        return Arrays.stream(payments).map(each -> Arrays.copyOf(each, last)).toList();
    }
}

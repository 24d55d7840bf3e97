package org.ballast.engine.match.outlook;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ballast.engine.match.flow.Payment;
import org.ballast.engine.match.flow.Payment.Linkage;
import org.ballast.engine.match.flow.Timeline;

/**
 * The few flows that all of a study's flows are multiples of: for each date a fixed unit, a linked unit, and the partly
 * indexed benefits of that date taken together. They are the rows and columns of the enlarged matrix C of Wise (1984),
 * 4.23. No instrument is partly indexed, so nothing is lost by pooling those benefits.
 */
public final class Pieces {
    private record Key(int date, Linkage linkage) {
        static Key of(Payment payment) {
            return new Key(payment.date(), payment.linkage());
        }
    }

    private final Timeline timeline;
    private final int dates;
    private final Map<Key, Integer> places = new HashMap<>();
    private final List<List<Payment>> pieces = new ArrayList<>();

    /** Payments of nothing count only towards the last date. */
    public Pieces(Timeline timeline, List<Payment> payments) {
        this.timeline = timeline;
        dates = payments.stream().mapToInt(Payment::date).max().orElseThrow();
        Map<Key, List<Payment>> groups =
                new TreeMap<>(Comparator.comparingInt(Key::date).thenComparing(Key::linkage));
        groups.putAll(
                payments.stream().filter(payment -> payment.amount() != 0).collect(Collectors.groupingBy(Key::of)));
        groups.forEach((key, group) -> {
            places.put(key, pieces.size());
            pieces.add(unit(key, group));
        });
    }

    private static List<Payment> unit(Key key, List<Payment> group) {
        double size = group.stream().map(payment -> Math.abs(payment.amount())).reduce(0.0, Double::sum);
        return switch (key.linkage()) {
            case NONE -> List.of(Payment.fixed(key.date(), 1));
            case FULL -> List.of(Payment.linked(key.date(), 1));
            case PARTIAL ->
                group.stream().map(payment -> payment.times(1 / size)).toList();
        };
    }

    public Timeline timeline() {
        return timeline;
    }

    /** m, the date to which everything is accumulated. */
    public int dates() {
        return dates;
    }

    public int count() {
        return pieces.size();
    }

    List<Payment> payments(int piece) {
        return pieces.get(piece);
    }

    public boolean followPrices() {
        return places.keySet().stream().anyMatch(key -> key.linkage() != Linkage.NONE);
    }

    /** How much of each piece makes up the payments. A date's partly indexed payments may only be scaled together. */
    public double[] amounts(List<Payment> payments) {
        double[] amounts = new double[count()];
        for (Payment payment : payments) {
            if (payment.amount() != 0) {
                amounts[requireNonNull(places.get(Key.of(payment)))] +=
                        payment.linkage() == Linkage.PARTIAL ? Math.abs(payment.amount()) : payment.amount();
            }
        }
        return amounts;
    }
}

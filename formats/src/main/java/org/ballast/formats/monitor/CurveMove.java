package org.ballast.formats.monitor;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ballast.engine.Words;
import org.ballast.engine.curve.YieldCurve;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.economy.market.MarketEconomy;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.study.LoadedStudy;
import org.jspecify.annotations.Nullable;

/**
 * How one of today's curves differs between two runs.
 *
 * @param curve nominal or real
 * @param spots its annual spot rates at a few terms
 * @param summary the same in a sentence
 */
public record CurveMove(
        String curve, @Nullable String fromDate, @Nullable String toDate, List<SpotMove> spots, String summary) {
    private static final List<Integer> TERMS = List.of(1, 2, 5, 10, 20, 30, 50);
    private static final int LONGEST_TOLD = 30;
    private static final double BASIS_POINTS = 10_000;

    /** A smaller move rounds to nothing in the summary. */
    private static final double LEAST = 0.05 / BASIS_POINTS;

    /** The rate at one term, before and after. */
    public record SpotMove(int term, double from, double to) {
        private boolean rose() {
            return to > from;
        }

        private String inWords() {
            String points = Words.number(Math.rint(10 * BASIS_POINTS * Math.abs(to - from)) / 10);
            return (Math.abs(to - from) < LEAST ? "" : rose() ? "+" : "-") + points + " bp at "
                    + Phrases.count(term, "year");
        }
    }

    /** One for each curve that has other rates, another date or another file. */
    static List<CurveMove> between(LoadedStudy before, LoadedStudy after) {
        List<CurveMove> moves = new ArrayList<>();
        if (economy(before) instanceof MarketEconomy was && economy(after) instanceof MarketEconomy now) {
            of(
                            "nominal",
                            before,
                            was.parameters().nominalCurve(),
                            after,
                            now.parameters().nominalCurve())
                    .ifPresent(moves::add);
            of(
                            "real",
                            before,
                            was.parameters().realCurve(),
                            after,
                            now.parameters().realCurve())
                    .ifPresent(moves::add);
        }
        return moves;
    }

    private static Economy economy(LoadedStudy study) {
        return study.study().setups().get(0).economy();
    }

    private static Optional<CurveMove> of(
            String curve, LoadedStudy before, YieldCurve was, LoadedStudy after, YieldCurve now) {
        JsonNode from = before.settings().at("/economy/" + curve + "_curve");
        JsonNode to = after.settings().at("/economy/" + curve + "_curve");
        if (from.equals(to) && Arrays.equals(was.spots(), now.spots())) {
            return Optional.empty();
        }
        List<SpotMove> all = IntStream.rangeClosed(1, YieldCurve.MAX_TERM)
                .mapToObj(term -> new SpotMove(term, was.spot(term), now.spot(term)))
                .toList();
        String fromDate = from.path("date").textValue();
        String toDate = to.path("date").textValue();
        return Optional.of(new CurveMove(
                curve,
                fromDate,
                toDate,
                TERMS.stream().map(term -> all.get(term - 1)).toList(),
                "The " + curve + " curve" + dates(fromDate, toDate) + " " + movement(all) + "."));
    }

    private static String dates(@Nullable String from, @Nullable String to) {
        if (to == null || from == null) {
            return to == null ? "" : ", now that of " + to + ",";
        }
        return to.equals(from)
                ? ", still that of " + to + ","
                : ", from " + from + (to.compareTo(from) < 0 ? " back to " : " to ") + to + ",";
    }

    /** Past {@link #LONGEST_TOLD} a curve is often extrapolated, so a move there is told only if it is the sole one. */
    private static String movement(List<SpotMove> all) {
        List<SpotMove> moved = all.stream()
                .filter(spot -> Math.abs(spot.to - spot.from) >= LEAST)
                .toList();
        List<SpotMove> quoted =
                moved.stream().filter(spot -> spot.term <= LONGEST_TOLD).toList();
        List<SpotMove> told = quoted.isEmpty() ? moved : quoted;
        if (told.isEmpty()) {
            return "did not move";
        }
        Comparator<SpotMove> bySize =
                Comparator.comparingDouble(spot -> Math.rint(Math.abs(spot.to - spot.from) / LEAST));
        SpotMove largest = Collections.max(told, bySize);
        Optional<SpotMove> opposite =
                told.stream().filter(spot -> spot.rose() != largest.rose()).max(bySize);
        return (opposite.isPresent() ? "twisted" : largest.rose() ? "rose" : "fell") + ": "
                + IntStream.of(1, 10, LONGEST_TOLD, largest.term, opposite.orElse(largest).term)
                        .sorted()
                        .distinct()
                        .mapToObj(term -> all.get(term - 1).inWords() + (term == largest.term ? " (the most)" : ""))
                        .collect(Collectors.joining(", "));
    }
}

package org.ballast.formats.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.ballast.engine.Words;
import org.ballast.engine.calibration.DeathCounts;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.settings.Section;

/** Reads the keys deaths, exposures, ages and years. */
final class DeathCountsReader {
    static final List<String> KEYS = List.of("deaths", "exposures", "ages", "years");

    private static final int MAX_YEARS = 400;
    /** No real population loses so much of itself in a year, at the ages that are worth fitting. */
    private static final double LARGEST_CRUDE_RATE = 0.9;

    private final Section top;
    private final StudyFiles files;
    private final PopulationTable deaths;
    private final PopulationTable exposures;

    private record Range(int from, int to) {
        int size() {
            return to - from + 1;
        }
    }

    DeathCountsReader(Section top, StudyFiles files) {
        this.top = top;
        this.files = files;
        deaths = new PopulationTable(top.get("deaths"), files, List.of("deaths", "death", "dx", "dxt"));
        exposures = new PopulationTable(
                top.get("exposures"), files, List.of("exposures", "exposure", "person_years", "ext"));
    }

    DeathCounts read() {
        Range years = range("years", shared(deaths.years(), exposures.years(), "year"), Range::to);
        if (years.size() > MAX_YEARS) {
            throw top.get("years").fatal("the limit is " + MAX_YEARS + " years; give a later from");
        }
        Range ages = range("ages", shared(deaths.ages, exposures.ages, "age"), all -> lastFullAge(all, years));
        double[][] died = new double[ages.size()][years.size()];
        double[][] lived = new double[ages.size()][years.size()];
        List<String> unused = new ArrayList<>();
        for (int x = 0; x < ages.size(); x++) {
            for (int t = 0; t < years.size(); t++) {
                double count = deaths.at(ages.from() + x, years.from() + t).value();
                double exposure =
                        exposures.at(ages.from() + x, years.from() + t).value();
                if (count >= 0 && exposure > 0) {
                    died[x][t] = count;
                    lived[x][t] = exposure;
                } else {
                    unused.add("age " + (ages.from() + x) + " in " + (years.from() + t));
                }
            }
        }
        checkPairing(died, lived);
        if (!unused.isEmpty()) {
            files.warn("The fit leaves out " + Phrases.count(unused.size(), "cell")
                    + " with no exposure or a missing value, starting with " + unused.get(0) + ".");
        }
        if (deaths.openAges.contains(ages.to())) {
            files.warn("The group " + ages.to() + "+ is fitted as the single age " + ages.to()
                    + ", which overstates that age's rate; end ages before it.");
        }
        return new DeathCounts(ages.from(), years.from(), died, lived);
    }

    private Range shared(NavigableSet<Integer> one, NavigableSet<Integer> other, String noun) {
        Range both = new Range(Math.max(one.first(), other.first()), Math.min(one.last(), other.last()));
        if (both.size() < 1) {
            throw top.get("exposures").fatal("these have no " + noun + " in common with the deaths; check both files");
        }
        return both;
    }

    private Range range(String key, Range covered, ToIntFunction<Range> usualEnd) {
        Section section = top.get(key).section("from", "to");
        int from = section.get("from").or(covered.from()).integer(covered.from(), covered.to());
        int to = section.get("to")
                .or(usualEnd.applyAsInt(new Range(from, covered.to())))
                .integer(from, covered.to());
        return section.build(() -> new Range(from, to));
    }

    /** The oldest age that is no open group and has some exposure in every year, as the very oldest do not. */
    private int lastFullAge(Range ages, Range years) {
        IntPredicate full = age -> !deaths.openAges.contains(age)
                && IntStream.rangeClosed(years.from(), years.to())
                        .noneMatch(year -> exposures
                                .find(age, year)
                                .filter(each -> each.value() == 0)
                                .isPresent());
        return IntStream.rangeClosed(ages.from(), ages.to()).filter(full).max().orElse(ages.to());
    }

    private void checkPairing(double[][] died, double[][] lived) {
        double total = Arrays.stream(died).flatMapToDouble(Arrays::stream).sum();
        double exposed = Arrays.stream(lived).flatMapToDouble(Arrays::stream).sum();
        if (total > LARGEST_CRUDE_RATE * exposed) {
            throw top.get("exposures")
                    .fatal(
                            "these come to " + Words.number(exposed) + " years of life, against " + Words.number(total)
                                    + " deaths; check that the two are not swapped or the same, and that exposures are not in thousands");
        }
        if (Arrays.stream(died).flatMapToDouble(Arrays::stream).allMatch(each -> each < 1) && total > 0) {
            throw top.get("deaths").fatal("every value is below 1, as rates would be; give the numbers of deaths");
        }
        if (deaths.isOfOtherSexThan(exposures)) {
            throw top.get("exposures")
                    .fatal("these are from the column " + exposures.heading() + " and the deaths from "
                            + deaths.heading() + "; give both the same column");
        }
    }
}

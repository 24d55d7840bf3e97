package org.ballast.formats.provider;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.ballast.engine.Require;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.economy.GivenScenarios;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.study.ScenarioPlan;
import org.ballast.engine.work.Setup;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;

/** Reads {@code scenarios}. The years may be left for the liabilities to settle. */
public final class ScenarioSettings {
    private static final long LARGEST_EXACT = 1L << 53;

    private final Section section;

    private final Horizon horizon;
    private final long count;
    private final long maxCount;
    private final OptionalDouble precision;
    private final OptionalLong fresh;
    private final long seed;
    private final boolean antithetic;

    public ScenarioSettings(Setting setting, Optional<Economy> economy) {
        section = setting.section("count", "years", "seed", "antithetic", "precision", "max_count", "fresh");
        Optional<GivenScenarios> file =
                economy.filter(GivenScenarios.class::isInstance).map(GivenScenarios.class::cast);
        long supply = file.map(given -> given.supply().orElseThrow()).orElse(ScenarioPlan.MAX_COUNT);
        fresh = section.has("fresh")
                ? OptionalLong.of(section.get("fresh").dependent().whole(0, file.isPresent() ? supply - 1 : supply))
                : OptionalLong.empty();
        long usable = file.isPresent() ? supply - fresh.orElse(0) : supply;
        precision = section.has("precision")
                ? OptionalDouble.of(section.get("precision").rate(1e-4, 0.5))
                : OptionalDouble.empty();
        long standard = precision.isPresent() ? Math.min(2000, usable) : file.isPresent() ? usable : 10_000;
        count = section.get("count").dependent().or((double) standard).whole(1, usable);
        if (precision.isEmpty()) {
            section.refuse(
                    "this caps the scenarios added for a precision; give precision too, or remove it", "max_count");
        }
        maxCount = precision.isEmpty()
                ? count
                : section.get("max_count")
                        .dependent()
                        .or((double) Math.max(count, Math.min(1_000_000, usable)))
                        .whole(count, usable);
        int mostYears = file.map(GivenScenarios::years).orElse(Sampling.MAX_YEARS);
        seed = section.get("seed").or(1).whole(-LARGEST_EXACT, LARGEST_EXACT);
        horizon = new Horizon(
                section.has("years") ? OptionalInt.of(section.get("years").integer(1, mostYears)) : OptionalInt.empty(),
                file.isPresent() ? OptionalInt.of(mostYears) : OptionalInt.empty(),
                economy.map(Economy::stepsPerYear).orElse(1),
                seed);

        antithetic = section.get("antithetic").or("false").flag();
    }

    public Horizon horizon() {
        return horizon;
    }

    public Sampling sampling(int years) {
        return sampling(new Horizon.Length(years, 1));
    }

    public Sampling sampling(Horizon.Length length) {
        section.get("years")
                .dependent()
                .or((double) length.steps() / length.stepsPerYear())
                .number(0, Sampling.MAX_YEARS);
        if (length.steps() % length.stepsPerYear() == 0) {
            section.get("years").echo(JsonNodeFactory.instance.numberNode(length.steps() / length.stepsPerYear()));
        }
        return new Sampling(length.steps(), length.stepsPerYear(), seed, antithetic);
    }

    /** An economy that lists all its outcomes is run on exactly those, whatever count is given. */
    public ScenarioPlan plan(Setup setup) {
        if (setup.enumerated().isEmpty()) {
            return plan();
        }
        long all = setup.enumerated().getAsLong();
        Require.that(!antithetic, "every outcome is enumerated, so there is nothing to mirror; remove antithetic");
        section.get("count").echo(JsonNodeFactory.instance.numberNode(all));
        return new ScenarioPlan(all, OptionalDouble.empty(), all, OptionalLong.of(0));
    }

    public ScenarioPlan plan() {
        return new ScenarioPlan(count, precision, maxCount, fresh);
    }
}

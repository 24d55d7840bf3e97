package org.ballast.formats.output.exhibit;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What a report calls a study's assets, objectives and money. A name with no label is shown with spaces for its
 * underscores.
 */
public record Labels(
        Map<String, String> assets, Map<String, String> objectives, Money money, Optional<LocalDate> valuationDate) {
    private static final int MOST_IN_FULL = 8;
    private static final int MOST_NAMED = 5;

    /** From the settings of a result. */
    public static Labels of(JsonNode study) {
        Map<String, String> assets = new HashMap<>();
        study.at("/economy/assets")
                .forEachEntry((name, asset) -> text(asset, "label").ifPresent(label -> assets.put(name, label)));
        study.path("labels").forEachEntry((name, label) -> assets.put(name, label.asText()));
        Map<String, String> objectives = new HashMap<>();
        study.path("objectives")
                .forEach(each -> text(each, "name")
                        .ifPresent(
                                name -> objectives.put(name, text(each, "label").orElse(Phrases.spaced(name)))));
        return new Labels(
                distinct(assets),
                distinct(objectives),
                Money.of(
                        text(study, "currency").orElse(""), text(study, "units").orElse("")),
                text(study, "valuation_date").map(LocalDate::parse));
    }

    private static Optional<String> text(JsonNode section, String key) {
        return Optional.ofNullable(section.path(key).textValue());
    }

    /** Two things with one label are told apart by their names. */
    private static Map<String, String> distinct(Map<String, String> labels) {
        return labels.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        each -> each.getValue()
                                + (Collections.frequency(labels.values(), each.getValue()) > 1
                                        ? " (" + each.getKey() + ")"
                                        : "")));
    }

    public String asset(String name) {
        return assets.getOrDefault(name, Phrases.spaced(name));
    }

    public String objective(String name) {
        return objectives.getOrDefault(name, Phrases.spaced(name));
    }

    /** A warning about an objective starts with its name and a colon. */
    public String warning(String text) {
        return objectives.keySet().stream()
                .filter(name -> text.startsWith(name + ": "))
                .max(Comparator.comparingInt(String::length))
                .map(name -> Phrases.capital(objective(name)) + text.substring(name.length()))
                .orElse(text);
    }

    /** Such as "30% cash", for each asset that a mix holds. Of very many, the largest are named and the rest summed. */
    public List<String> holdings(Map<String, Double> mix, double standardError) {
        List<String> all = Phrases.holdings(mix, standardError, this::asset);
        if (all.size() <= MOST_IN_FULL) {
            return all;
        }
        Map<String, Double> largest = new LinkedHashMap<>();
        mix.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(MOST_NAMED)
                .forEach(each -> largest.put(each.getKey(), each.getValue()));
        double rest =
                1 - largest.values().stream().mapToDouble(Double::doubleValue).sum();
        List<String> parts = new ArrayList<>(Phrases.holdings(largest, standardError, this::asset));
        parts.add(CellFormats.weight(rest, standardError) + " in " + (all.size() - MOST_NAMED) + " other assets");
        return parts;
    }

    /** When the figures stand, and what they are measured in. */
    public String context() {
        return (valuationDate
                                .map(date -> "Valued at " + Phrases.date(date) + ". ")
                                .orElse("")
                        + money.sentence())
                .strip();
    }
}

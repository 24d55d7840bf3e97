package org.ballast.formats.liability.office;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Says what the unused columns of an in-force file seem to describe, since leaving a feature out changes the answer. */
final class UnmodelledFeatures {
    private record Feature(String name, Pattern headings) {
        Feature(String name, String headings) {
            this(name, Pattern.compile(headings));
        }
    }

    private static final Pattern LABEL = Pattern.compile("(.*_)?(id|ref|no)|policy|policy_number|");
    private static final List<Feature> FEATURES = List.of(
            new Feature("second lives", "joint|dependant|dependent|spouse|reversion|overlap"),
            new Feature(
                    "benefits that rise or fall on their own schedule", "escalat|indexation|shape|decreas|sched|fib_"),
            new Feature("guarantee periods and value protection", "guarantee|^vp_"),
            new Feature("payments other than yearly", "frequency|timing|mode$|^proportion$"),
            new Feature("waiver of premium", "wop|waiver"),
            new Feature("ratings of single lives", "rating|loading"),
            new Feature("bonuses", "bonus"));

    private UnmodelledFeatures() {}

    static List<String> among(List<String> unusedColumns) {
        List<String> left = new ArrayList<>(unusedColumns);
        left.removeIf(LABEL.asMatchPredicate());
        List<String> features = new ArrayList<>();
        for (Feature feature : FEATURES) {
            List<String> matching =
                    left.stream().filter(feature.headings().asPredicate()).toList();
            if (left.removeAll(matching)) {
                features.add(feature.name() + " (" + String.join(", ", matching) + ")");
            }
        }
        List<String> warnings = new ArrayList<>();
        if (!features.isEmpty()) {
            warnings.add("these features are not modelled, and every policy is valued without them: "
                    + String.join("; ", features)
                    + ". Pick the plain rows with 'only', or bring the flows in as cash_flows.");
        }
        if (!left.isEmpty()) {
            warnings.add("these columns are not used: " + String.join(", ", left)
                    + ". Map them under 'columns', or list them under 'ignore'.");
        }
        return warnings;
    }
}

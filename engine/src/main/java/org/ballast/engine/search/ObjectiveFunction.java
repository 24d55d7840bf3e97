package org.ballast.engine.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ballast.engine.measure.Standing;

/** What a search explores. It remembers what it is asked, and takes its best points from that. */
public interface ObjectiveFunction {
    int objectives();

    /** Whether an objective's merit has a gradient worth following. */
    boolean isSmooth(int objective);

    /** Whether its merit and its limits move without steps, so that a short difference gives their slopes. */
    default boolean isContinuous(int objective) {
        return isSmooth(objective);
    }

    /** Whether it aims at or limits figures, whose linear models then guide the search. */
    default boolean usesFigures(int objective) {
        return false;
    }

    /** For each point, its standing under each objective. A batch costs far less than its points one at a time. */
    List<List<Standing>> evaluate(List<Point> points);

    /** The standings of the points under one objective, in their order. */
    default Map<Point, Standing> evaluate(List<Point> points, int objective) {
        List<List<Standing>> standings = evaluate(points);
        Map<Point, Standing> byPoint = new LinkedHashMap<>();
        for (int i = 0; i < points.size(); i++) {
            byPoint.put(points.get(i), standings.get(i).get(objective));
        }
        return byPoint;
    }
}

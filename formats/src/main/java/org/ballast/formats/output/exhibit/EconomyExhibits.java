package org.ballast.formats.output.exhibit;

import java.util.List;

/** What a report shows of the economy itself. The economy's provider gives it. */
public record EconomyExhibits(List<Picture> pictures, List<Exhibit> tables) {
    public static final EconomyExhibits NONE = new EconomyExhibits(List.of(), List.of());
}

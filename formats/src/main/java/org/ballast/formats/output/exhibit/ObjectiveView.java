package org.ballast.formats.output.exhibit;

import java.util.List;
import java.util.stream.Stream;

/**
 * What a report says of one objective. A page shows one at a time.
 *
 * @param pictures how its optimum may turn out
 * @param searchPictures how the search found it, which a page folds away with the {@code searchExhibits}
 */
public record ObjectiveView(
        String name,
        List<String> words,
        List<Picture> pictures,
        List<Exhibit> exhibits,
        List<Picture> searchPictures,
        List<Exhibit> searchExhibits) {
    public List<Picture> allPictures() {
        return Stream.concat(pictures.stream(), searchPictures.stream()).toList();
    }

    public List<Exhibit> allExhibits() {
        return Stream.concat(exhibits.stream(), searchExhibits.stream()).toList();
    }
}

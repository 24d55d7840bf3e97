package org.ballast.formats.output.exhibit;

import java.util.List;

/** What a report says of one objective. A page shows one at a time. */
public record ObjectiveView(String name, List<String> words, List<Picture> pictures, List<Exhibit> exhibits) {}

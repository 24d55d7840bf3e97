package org.ballast.formats.output;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.ballast.formats.output.json.RecordJson;

/**
 * The colours of every chart, as six hex digits. They suit colour-blind readers: Okabe and Ito's for assets, and Paul
 * Tol's for all else.
 */
public record Palette(List<String> assets, List<String> series) {
    static final Palette STANDARD = RecordJson.read(Json.read(json().getBytes(StandardCharsets.UTF_8)), Palette.class);

    /** The definition, which the service's pages load too. */
    public static String json() {
        return Resources.text("palette.json");
    }

    /** By its place among the study's assets. */
    String asset(int place) {
        return assets.get(place % assets.size());
    }

    String series(int place) {
        return series.get(place % series.size());
    }
}

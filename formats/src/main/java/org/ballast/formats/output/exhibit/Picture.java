package org.ballast.formats.output.exhibit;

/** Something that the report's script draws. */
public sealed interface Picture permits CategoryBars, Chart, MixBars, MixCloud {
    String title();

    /** What the reader needs to know to read it. */
    String note();
}

package org.ballast.formats;

/**
 * One thing wrong with the input.
 *
 * @param line counted from 1, or 0 if the fault is the whole file's
 * @param message the cause and the remedy
 */
public record Fault(String file, int line, String message) {
    private static final int LONGEST_QUOTE = 60;

    /** A user's text, fit to appear in a message: short, and with nothing that a terminal would act on. */
    public static String quote(String text) {
        return "'" + printable(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }

    /** The text with each control character replaced by a space. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    @Override
    public String toString() {
        return printable(file + (line > 0 ? ", line " + line : "") + ": " + message);
    }
}

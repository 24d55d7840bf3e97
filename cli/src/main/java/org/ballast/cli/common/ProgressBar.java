package org.ballast.cli.common;

import java.io.PrintWriter;
import java.util.Locale;
import org.ballast.formats.Fault;

/** A line that redraws itself on a terminal. Anywhere else it writes nothing. */
public final class ProgressBar implements AutoCloseable {
    private static final int WIDTH = 30;
    private static final int LONGEST_STAGE = 40;

    private final PrintWriter err;
    private final boolean visible;
    private String shown = "";
    private boolean closed;

    public ProgressBar(PrintWriter err, boolean visible) {
        this.err = err;
        this.visible = visible;
    }

    /** Java cannot tell whether standard error is a terminal, so the launcher says. */
    public static ProgressBar on(PrintWriter err) {
        return new ProgressBar(err, Boolean.getBoolean("ballast.terminal"));
    }

    public synchronized void show(String stage, double fraction) {
        int filled = (int) (WIDTH * Math.min(Math.max(fraction, 0), 1));
        String line = String.format(
                Locale.ROOT,
                "[%s%s] %3.0f%% %." + LONGEST_STAGE + "s",
                "#".repeat(filled),
                "-".repeat(WIDTH - filled),
                Math.floor(100 * fraction),
                Fault.printable(stage));
        if (!closed && !line.equals(shown)) {
            draw(line);
        }
    }

    private void draw(String line) {
        if (visible) {
            err.print("\r" + line + " ".repeat(Math.max(shown.length() - line.length(), 0))
                    + (line.isEmpty() ? "\r" : ""));
            err.flush();
        }
        shown = line;
    }

    /** Rubs the line out. */
    @Override
    public synchronized void close() {
        draw("");
        closed = true;
    }
}

package org.ballast.formats.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.ballast.formats.output.exhibit.CellFormats;

/** Writes rows of text and numbers so that a spreadsheet takes each for what it is. */
public final class Csv {
    private final CsvWriter writer;
    private final List<String> row = new ArrayList<>();

    public Csv(Writer out) {
        writer = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .bufferSize(0)
                .build(out);
    }

    public static byte[] bytes(Consumer<Csv> rows) {
        StringWriter text = new StringWriter();
        rows.accept(new Csv(text));
        return text.toString().getBytes(UTF_8);
    }

    /** Text that a spreadsheet would run as a formula gets an apostrophe in front. */
    public Csv text(String text) {
        row.add(!text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text);
        return this;
    }

    public Csv texts(Collection<String> texts) {
        texts.forEach(this::text);
        return this;
    }

    /** With every digit; blank if it does not exist. */
    public Csv number(double value) {
        row.add(
                !Double.isFinite(value)
                        ? ""
                        : value == Math.rint(value) && Math.abs(value) < 1e15
                                ? Long.toString((long) value)
                                : NumberOutput.toString(value, true));
        return this;
    }

    /** The same, but never with an exponent. */
    public Csv decimal(double value) {
        row.add(Double.isFinite(value) ? CellFormats.plain(value) : "");
        return this;
    }

    public void endRow() {
        writer.writeRecord(row);
        row.clear();
    }
}

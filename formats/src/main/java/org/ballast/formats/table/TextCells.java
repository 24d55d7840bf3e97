package org.ballast.formats.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.ballast.formats.InputFile;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.StudyBundle;

/** Delimited text. */
record TextCells(InputFile file, Charset charset, char separator) implements CellSource {

    private static final Pattern ALIGNED_HEADER =
            Pattern.compile("^ *+Year ++Age ++\\w[^,;|\\r\\n]*+$", Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);

    /** The file under each separator in common use. */
    static List<CellSource> of(InputFile file) {
        Charset charset = file.charset();
        if (file.size() <= StudyBundle.MAX_BYTES && isAligned(file, charset)) {
            byte[] tabbed = file.text().replaceAll("[ \t]++", "\t").getBytes(StandardCharsets.UTF_8);
            return List.of(new TextCells(new InputFile(file.name(), tabbed), StandardCharsets.UTF_8, '\t'));
        }
        return Stream.of(',', ';', '\t', '|')
                .<CellSource>map(separator -> new TextCells(file, charset, separator))
                .toList();
    }

    /** The Human Mortality Database lines up its columns with spaces. */
    private static boolean isAligned(InputFile file, Charset charset) {
        try (Reader reader = file.reader(charset)) {
            char[] start = new char[4096];
            return ALIGNED_HEADER
                    .matcher(new String(start, 0, IOUtils.read(reader, start)))
                    .find();
        } catch (IOException e) {
            // Reading the rows will say so.
            return false;
        }
    }

    @Override
    public void scan(Predicate<Line> visitor) {
        int line = 0;
        PackedCells.Packer packer = new PackedCells.Packer();
        try (CsvReader<Line> reader = CsvReader.builder()
                        .fieldSeparator(separator)
                        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                        .trimWhitespacesAroundQuotes(true)
                        .maxBufferSize(1 << 20)
                        .build(packer, file.reader(charset));
                BackgroundVisitor background = new BackgroundVisitor(visitor)) {
            for (Line row : reader) {
                line = row.number();
                if (!row.cells().isEmpty() && !background.offer(row, packer.length())) {
                    return;
                }
            }
        } catch (IOException | CsvParseException e) {
            if (e.getCause() instanceof InvalidInputException fault) {
                throw fault;
            }
            throw file.fault(
                    line + 1,
                    "this is not a row of a table: look for a quotation mark that is not closed, or save the file again as CSV");
        }
    }

    @Override
    public String description() {
        String name = switch (separator) {
            case ',' -> "commas";
            case ';' -> "semicolons";
            case '\t' -> "tabs";
            default -> "bars";
        };
        return charset.name() + ", separated by " + name;
    }

    @Override
    public boolean isCommaSeparated() {
        return separator == ',';
    }
}

package org.ballast.formats.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** {@code report.xlsx}: the report's tables, a sheet each. */
final class ReportWorkbook {
    private ReportWorkbook() {}

    static byte[] render(List<Exhibit> exhibits) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            try (Workbook book = new Workbook(bytes, "Ballast", null)) {
                for (int i = 0; i < exhibits.size(); i++) {
                    Exhibit exhibit = exhibits.get(i);
                    Worksheet sheet = book.newWorksheet("Table " + (i + 1));
                    sheet.value(0, 0, exhibit.title());
                    for (int c = 0; c < exhibit.headings().size(); c++) {
                        sheet.value(2, c, exhibit.headings().get(c));
                        for (int r = 0; r < exhibit.rows().size(); r++) {
                            sheet.value(3 + r, c, exhibit.rows().get(r).get(c));
                        }
                    }
                }
            }
            return timeless(bytes.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The same bytes on any machine: without the time of writing, and not deflated, which zlib builds do unalike. */
    private static byte[] timeless(byte[] workbook) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile in = ZipFile.builder()
                        .setSeekableByteChannel(new SeekableInMemoryByteChannel(workbook))
                        .get();
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipArchiveEntry part : Collections.list(in.getEntries())) {
                byte[] content = in.getInputStream(part).readAllBytes();
                if (part.getName().equals("docProps/core.xml")) {
                    content = new String(content, UTF_8)
                            .replaceFirst("<dcterms:created.*</dcterms:created>", "")
                            .getBytes(UTF_8);
                }
                CRC32 checksum = new CRC32();
                checksum.update(content);
                ZipEntry entry = new ZipEntry(part.getName());
                entry.setMethod(ZipEntry.STORED);
                entry.setSize(content.length);
                entry.setCrc(checksum.getValue());
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                out.putNextEntry(entry);
                out.write(content);
            }
        }
        return bytes.toByteArray();
    }
}
